namespace StringMatch.Engine.Formats;

/// <summary>A way of packing files. <see cref="KnownFormats"/> lists them all.</summary>
internal interface IFormat
{
    /// <summary>As users know it, for messages.</summary>
    string Name { get; }

    /// <summary>Judges by the first 4 KiB, or by all the bytes of a shorter file.</summary>
    bool Recognizes(ReadOnlySpan<byte> head);

    /// <summary>
    /// Gives the members in order. Each is read, or left, before the next is asked for. Damage is thrown as an
    /// <see cref="InvalidDataException"/>: from a member it costs that member, and from here all the rest.
    /// </summary>
    IEnumerable<Member> MembersOf(PackedFile packed);
}
