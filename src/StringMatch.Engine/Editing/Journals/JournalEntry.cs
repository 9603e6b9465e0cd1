namespace StringMatch.Engine.Editing.Journals;

/// <summary>One replacement, which lies <paramref name="Kept"/> bytes after the one before.</summary>
internal readonly record struct Change(long Kept, ReadOnlyMemory<byte> OldBytes, ReadOnlyMemory<byte> NewBytes);

/// <summary>A file that an edit was ready to swap. Its changes stay in the journal, as they may be many.</summary>
internal sealed record JournalEntry(string Path, RecordPlace FirstChange)
{
    public long Count { get; init; }

    public long OriginalLength { get; init; }

    public long EditedLength { get; init; }

    public ulong EditedHash { get; init; }
}
