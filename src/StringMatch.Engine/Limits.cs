namespace StringMatch.Engine;

/// <summary>Sizes that bound the work. Tests shrink them so that small inputs reach every edge.</summary>
internal sealed record Limits
{
    public const int MiB = 1 << 20;
    public const int PatternLength = 16 * MiB;
    public const int PatternCount = 2_000_000;
    public const int TotalPatternLength = 256 * MiB;
    public const int ArchiveDepth = 3;
    public const int DocumentDepth = 16;
    public const int DecompressionRatio = 1000;

    /// <summary>The shared pool would keep larger arrays alive long after a search.</summary>
    public const int LargestPooled = 4 * MiB;

    public static Limits Default { get; } = new();

    /// <summary>Bytes read at a time: enough to make the call cheap, and few enough to stay in an L2 cache.</summary>
    public int BlockSize { get; init; } = 256 * 1024;

    /// <summary>Bytes that a thread takes at a time: enough to make handing out the work cheap.</summary>
    public int ChunkSize { get; init; } = 2 * MiB;

    /// <summary>Bytes of the longest line or piece that is reported whole.</summary>
    public int LineLength { get; init; } = 64 * MiB;

    /// <summary>Decompressed bytes that any file may give, whatever its own size.</summary>
    public long DecompressedSize { get; init; } = 1024L * MiB;

    /// <summary>For work that needs no whole lines: any that is longer than a block comes in fragments.</summary>
    public Limits ForStreaming() => this with { LineLength = Math.Min(LineLength, Math.Max(BlockSize, 64 * 1024)) };

    /// <summary>Where each block's end is searched again with the next, only long blocks keep that linear.</summary>
    public Limits FittedTo(int longestOccurrence) =>
        longestOccurrence > 1024 ? this with { BlockSize = Math.Max(BlockSize, 2 * longestOccurrence) } : this;
}
