using StringMatch.Engine;

namespace StringMatch;

/// <summary>One occurrence of a sequence of bytes.</summary>
public sealed class ByteMatch
{
    private readonly Origin _origin;

    internal ByteMatch(Origin origin, long byteOffset, string pattern, string? encoding, byte[] bytes, ByteContext? context) =>
        (_origin, ByteOffset, Pattern, Encoding, Bytes, Context) = (origin, byteOffset, pattern, encoding, bytes, context);

    public string Path => _origin.Path;

    public string Filename => _origin.Filename;

    public long ByteOffset { get; }

    public int Length => Bytes.Length;

    /// <summary>The signature or the text as given.</summary>
    public string Pattern { get; }

    /// <summary>For text, the encoding in which it was found: utf-8, utf-16LE or utf-16BE.</summary>
    public string? Encoding { get; }

    public byte[] Bytes { get; }

    /// <summary>The bytes as text, which is what <c>Export-Csv</c> keeps.</summary>
    public string Hex => HexOf(Bytes);

    public ByteContext? Context { get; }

    public override string ToString() => FormattableString.Invariant($"{Path}:{ByteOffset}:{Hex}");

    internal static string HexOf(byte[] bytes) => BitConverter.ToString(bytes).Replace('-', ' ');
}

/// <summary>The bytes around an occurrence.</summary>
public sealed class ByteContext
{
    internal ByteContext(byte[] preContext, byte[] postContext) => (PreContext, PostContext) = (preContext, postContext);

    public byte[] PreContext { get; }

    public byte[] PostContext { get; }

    /// <summary>The bytes in hex, with a <c>&gt;</c> in the place of the occurrence.</summary>
    public override string ToString() => $"{ByteMatch.HexOf(PreContext)} > {ByteMatch.HexOf(PostContext)}".Trim();
}
