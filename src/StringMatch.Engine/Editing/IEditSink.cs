namespace StringMatch.Engine.Editing;

/// <summary>Takes an edit as it is made: every byte of the text in order, each either kept or replaced.</summary>
internal interface IEditSink
{
    /// <summary>Whether it needs no more of the text.</summary>
    bool IsSatisfied { get; }

    void Keep(ReadOnlySpan<byte> bytes);

    void Replace(ReadOnlySpan<byte> oldBytes, ReadOnlySpan<byte> newBytes);
}
