using StringMatch.Engine.Editing.Journals;

namespace StringMatch.Engine.Editing;

/// <summary>Writes an edit to the new file, and its changes to the journal if there is one.</summary>
internal sealed class DraftSink(BackgroundWriter content, JournalWriter? journal) : IEditSink
{
    private long _keptSinceChange;

    public bool IsSatisfied => false;

    /// <summary>The length of the new file so far.</summary>
    public long Length { get; private set; }

    public void Keep(ReadOnlySpan<byte> bytes)
    {
        content.Write(bytes);
        Length += bytes.Length;
        _keptSinceChange += bytes.Length;
    }

    public void Replace(ReadOnlySpan<byte> oldBytes, ReadOnlySpan<byte> newBytes)
    {
        journal?.AddChange(_keptSinceChange, oldBytes, newBytes);
        content.Write(newBytes);
        Length += newBytes.Length;
        _keptSinceChange = 0;
    }
}
