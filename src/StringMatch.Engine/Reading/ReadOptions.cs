using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

internal sealed record ReadOptions
{
    public EncodingRules Encodings { get; init; } = new();

    public bool Decompress { get; init; } = true;

    /// <summary>The bytes are not text: no encoding is looked for, and a byte-order mark is data.</summary>
    public bool IsRaw { get; init; }

    public Limits Limits { get; init; } = Limits.Default;
}
