using StringMatch.Engine.Text;

namespace StringMatch.Engine.Sources;

internal sealed record ReadOptions
{
    public EncodingRules Encodings { get; init; } = new();

    public bool Decompress { get; init; } = true;

    public Limits Limits { get; init; } = Limits.Default;
}
