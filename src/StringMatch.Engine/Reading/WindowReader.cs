namespace StringMatch.Engine.Reading;

/// <summary>Decodes all of a text into a window, a block at a time, with progress and an eye on its encoding.</summary>
internal sealed class WindowReader(StoredText text, Limits limits, bool arePatternsAscii, IWorkHost host)
{
    private readonly BlockReader _blocks = text.NewReader(limits);

    public TextWindow Window { get; } = new(text.Codec);

    public EncodingWarnings Warnings { get; } = new(text.Codec);

    /// <summary>Adds the next block to the window. False at the end of the text.</summary>
    public bool TryAppend()
    {
        host.Cancellation.ThrowIfCancellationRequested();
        Block block = _blocks.Read();
        host.Advance(text.Origin.Path, block.Bytes.Length);
        Window.Append(block);
        Warnings.NoteWidth(block);
        if (!arePatternsAscii)
        {
            Warnings.NoteStrays(block.Bytes);
        }

        return block.Kind != BlockKind.End;
    }
}
