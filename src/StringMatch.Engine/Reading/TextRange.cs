using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Reading;

/// <summary>Reads the lines that start in a range of a text's file, while other threads read others.</summary>
internal sealed class TextRange : IDisposable
{
    /// <summary>For a range that starts where a line does.</summary>
    public TextRange(StoredText text, long start, long end, Limits limits)
    {
        Buffer = new InputBuffer(new FileSource(text.File!, start), limits, start) { ExpectedEnd = end };
        Reader = new BlockReader(Buffer, text.Codec, limits, end);
    }

    public InputBuffer Buffer { get; }

    public BlockReader Reader { get; }

    /// <summary>For a range that starts anywhere. The line that it cuts belongs to the range before.</summary>
    public static TextRange From(StoredText text, long start, long end, Limits limits)
    {
        if (start <= text.Encoding.MarkLength)
        {
            return new TextRange(text, text.Encoding.MarkLength, end, limits);
        }

        // The first line follows the first line end from the code unit before the range.
        var range = new TextRange(text, text.Codec.LineEnds.RoundDown(start - 1), end, limits);
        range.Reader.SkipLine();
        return range;
    }

    public void Dispose() => Buffer.Dispose();
}
