using System.Text;

namespace StringMatch.Engine.Text;

/// <summary>
/// An encoding that can also say where each character is stored. It keeps no state between calls, and
/// never gives more characters than it is given bytes.
/// </summary>
internal abstract class TextCodec
{
    /// <summary>From <see cref="Spell"/>: no bytes decode to this character.</summary>
    public const int NoSpelling = 0;

    /// <summary>From <see cref="Spell"/>: several byte sequences may decode to this character.</summary>
    public const int ManySpellings = -1;

    public const int LongestCharacter = 4;

    protected const char Replacement = '\uFFFD';

    // 8 KiB of stack, which holds nearly every line.
    private const int LongestOnStack = 4096;

    protected TextCodec(Encoding encoding, LineEnds lineEnds)
    {
        Encoding = encoding;
        LineEnds = lineEnds;
    }

    public Encoding Encoding { get; }

    public LineEnds LineEnds { get; }

    public string Name => Encoding.WebName;

    /// <summary>What a byte means depends on those before it, so a line can be read only from its start.</summary>
    public virtual bool HasShifts => false;

    public abstract int Decode(ReadOnlySpan<byte> bytes, Span<char> chars);

    /// <summary>
    /// The bytes that hold the first <paramref name="chars"/> characters. A count that would split a
    /// surrogate pair may be lowered by one.
    /// </summary>
    public abstract int ByteCountOf(ReadOnlySpan<byte> bytes, ref int chars);

    /// <summary>A length near the end at which the bytes can be cut, whatever follows them.</summary>
    public abstract int SafeCut(ReadOnlySpan<byte> bytes);

    /// <summary>Writes the one way in which a code point is stored, and gives its length.</summary>
    public virtual int Spell(int codePoint, Span<byte> bytes)
    {
        bool mayStandForBadBytes = codePoint is Replacement or (>= 0xD800 and <= 0xDFFF);
        if (mayStandForBadBytes)
        {
            return ManySpellings;
        }

        return Encoding.GetBytes(char.ConvertFromUtf32(codePoint).AsSpan(), bytes);
    }

    /// <summary>Whether this codec itself reads all these lines, spelled as <see cref="Spell"/> says.</summary>
    public virtual bool IsUniform(ReadOnlySpan<byte> lines) => true;

    /// <summary>The codec that reads one whole line.</summary>
    public virtual TextCodec ReadingOf(ReadOnlySpan<byte> line) => this;

    /// <summary>Decodes one whole line, and gives the codec that read it.</summary>
    public virtual int DecodeLine(ReadOnlySpan<byte> line, Span<char> chars, out TextCodec reading)
    {
        reading = ReadingOf(line);
        return reading.Decode(line, chars);
    }

    public string GetString(ReadOnlySpan<byte> bytes)
    {
        Span<char> chars = bytes.Length <= LongestOnStack ? stackalloc char[bytes.Length] : new char[bytes.Length];
        return chars[..Decode(bytes, chars)].ToString();
    }

    /// <summary>The bytes for a text, or null if the encoding cannot spell all of it.</summary>
    public virtual byte[]? TryEncode(string text)
    {
        var strict = (Encoding)Encoding.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        try
        {
            return strict.GetBytes(text);
        }
        catch (EncoderFallbackException)
        {
            return null;
        }
    }

    /// <summary>Writes a code point as one character or a surrogate pair.</summary>
    protected static int Write(int codePoint, Span<char> chars)
    {
        if (codePoint <= char.MaxValue)
        {
            chars[0] = (char)codePoint;
            return 1;
        }

        chars[0] = (char)(0xD7C0 + (codePoint >> 10));
        chars[1] = (char)(0xDC00 + (codePoint & 0x3FF));
        return 2;
    }
}
