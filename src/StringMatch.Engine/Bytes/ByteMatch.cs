using StringMatch.Engine;

namespace StringMatch;

/// <summary>One occurrence of a sequence of bytes.</summary>
public sealed class ByteMatch
{
    private readonly Origin _origin;

    internal ByteMatch(
        Origin origin, long byteOffset, string pattern, string? encoding, byte[] bytes, ByteContext? context)
    {
        _origin = origin;
        ByteOffset = byteOffset;
        Pattern = pattern;
        Encoding = encoding;
        Bytes = bytes;
        Context = context;
    }

    /// <summary>The full path of the file, or <c>InputStream</c> for piped bytes.</summary>
    public string Path => _origin.Path;

    /// <summary>The last part of <see cref="Path"/>.</summary>
    public string Filename => _origin.Filename;

    /// <summary>Where the occurrence starts, from 0.</summary>
    public long ByteOffset { get; }

    /// <summary>The number of bytes that it takes.</summary>
    public int Length => Bytes.Length;

    /// <summary>The signature or the text as given.</summary>
    public string Pattern { get; }

    /// <summary>For text, the encoding in which it was found: utf-8, utf-16LE or utf-16BE.</summary>
    public string? Encoding { get; }

    /// <summary>The bytes as found.</summary>
    public byte[] Bytes { get; }

    /// <summary>The bytes as text, which is what <c>Export-Csv</c> keeps.</summary>
    public string Hex => HexOf(Bytes);

    /// <summary>The bytes around the occurrence, if they were asked for.</summary>
    public ByteContext? Context { get; }

    /// <summary>The path, the offset and the bytes in hex, with colons between them.</summary>
    public override string ToString() => FormattableString.Invariant($"{Path}:{ByteOffset}:{Hex}");

    internal static string HexOf(byte[] bytes) => BitConverter.ToString(bytes).Replace('-', ' ');
}
