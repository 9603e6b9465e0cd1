namespace StringMatch.Engine.Editing.Journals;

internal enum RecordKind : byte
{
    Tag = (byte)'T',
    File = (byte)'F',
    Changes = (byte)'C',
    Ready = (byte)'R',
    Abandoned = (byte)'A',
    End = (byte)'E',
}

/// <summary>What the writer and the reader agree on. Users store journals: docs/editing.md is the contract.</summary>
internal static class JournalFormat
{
    public const int Version = 1;
    public const string Signature = "StringMatch journal ";

    /// <summary>A record's kind and the length of its content.</summary>
    public const int HeadLength = 1 + sizeof(int);
    public const int ChecksumLength = sizeof(uint);

    /// <summary>The edited file's length and its hash.</summary>
    public const int ReadyLength = sizeof(long) + sizeof(ulong);

    // A number is stored seven bits to a byte, lowest first. The high bit says that more follow.
    public const int BitsInDigit = 7;
    public const int MoreDigits = 1 << BitsInDigit;
}
