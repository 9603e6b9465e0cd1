using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

internal sealed record ReadOptions
{
    public EncodingRules Encodings { get; init; } = new();

    public bool Decompress { get; init; } = true;

    public DocumentUse Documents { get; init; }

    /// <summary>
    /// Only the members of archives whose names pass are read. Archives among the others are still looked into.
    /// </summary>
    public Func<string, bool>? EntryInclude { get; init; }

    /// <summary>Leaves out the members whose names pass, and what such folders and archives hold.</summary>
    public Func<string, bool>? EntryExclude { get; init; }

    /// <summary>Leaves out the files and members that start as binary ones do.</summary>
    public bool SkipsBinary { get; init; }

    /// <summary>The bytes are not text: no encoding is looked for, and a byte-order mark is data.</summary>
    public bool IsRaw { get; init; }

    public Limits Limits { get; init; } = Limits.Default;
}
