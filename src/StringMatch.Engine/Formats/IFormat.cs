namespace StringMatch.Engine.Formats;

/// <summary>A way of packing files. <see cref="KnownFormats"/> lists them all, and tells them apart.</summary>
internal interface IFormat
{
    /// <summary>
    /// Gives the members in order. Each is read, or left, before the next is asked for. What cannot be read is thrown
    /// as one of the <see cref="ArchiveErrors"/>: from a member it costs that member, and from here all the rest.
    /// </summary>
    IEnumerable<Member> MembersOf(PackedFile packed);
}
