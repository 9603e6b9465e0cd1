namespace StringMatch.Engine.Reading;

internal enum BlockKind
{
    /// <summary>Whole lines. Only the last line of the text may lack its end.</summary>
    Lines,

    /// <summary>Part of a line that is too long to hold, cut between characters.</summary>
    Fragment,

    /// <summary>The rest of such a line, with its end.</summary>
    LastFragment,

    /// <summary>A live source has nothing more for now.</summary>
    Waiting,

    End,
}

/// <summary>Stored bytes of a text, and where they start in it. Valid until the next block is read.</summary>
internal readonly ref struct Block(BlockKind kind, ReadOnlySpan<byte> bytes = default, long offset = 0)
{
    public readonly BlockKind Kind = kind;
    public readonly ReadOnlySpan<byte> Bytes = bytes;
    public readonly long Offset = offset;
}
