using System.Runtime.CompilerServices;
using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>UTF-8, with each stray byte (one that is not valid UTF-8) read in a fallback code page.</summary>
internal sealed class Utf8Codec(int fallbackCodePage) : VariableWidthCodec(Encoding.UTF8, LineEnds.Ascii)
{
    // Longer lines may arrive in pieces, so they cannot be judged as a whole.
    private const int LongestJudgedLine = 32 * 1024;

    private TextCodec? _fallback;

    /// <summary>Loaded on first use, as most files never need it.</summary>
    public TextCodec Fallback => _fallback ??= Codecs.ForCodePage(fallbackCodePage);

    /// <summary>The user named the fallback as the encoding, so a line with any stray byte is wholly in it.</summary>
    public bool TrustsFallback { get; init; }

    [MethodImpl(Compilation.Hot)]
    public override int ReadOne(ReadOnlySpan<byte> bytes, out int codePoint)
    {
        codePoint = bytes[0];
        if (codePoint < 0x80)
        {
            return 1;
        }

        int length = Utf8Validator.SequenceLength(bytes);
        if (length == 0)
        {
            return ReadStray(bytes, out codePoint);
        }

        codePoint = Utf8Validator.CodePointOf(bytes[..length]);
        return length;
    }

    [MethodImpl(Compilation.Hot)]
    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars)
    {
        if (TextPrimitives.CanDecodeValidUtf8)
        {
            int written = TextPrimitives.DecodeValidUtf8(bytes, chars, out int read);
            return read == bytes.Length ? written : written + DecodeWithStrays(bytes[read..], chars[written..]);
        }

        bool isValid = !bytes.IsEmpty && Utf8Validator.IsValid(bytes);
        return isValid ? Encoding.GetChars(bytes, chars) : DecodeWithStrays(bytes, chars);
    }

    public override int Spell(int codePoint, Span<byte> bytes)
    {
        bytes[0] = (byte)codePoint;
        return codePoint < 0x80 ? 1 : base.Spell(codePoint, bytes);
    }

    public override bool IsUniform(ReadOnlySpan<byte> lines) => Utf8Validator.IsValid(lines);

    [MethodImpl(Compilation.Hot)]
    public override TextCodec ReadingOf(ReadOnlySpan<byte> line)
    {
        if (line.Length > LongestJudgedLine || Utf8Validator.IsValid(line))
        {
            return this;
        }

        return LegacyText.IsWhollyLegacy(line, this) ? Fallback : this;
    }

    [MethodImpl(Compilation.Hot)]
    public override int DecodeLine(ReadOnlySpan<byte> line, Span<char> chars, out TextCodec reading)
    {
        // Nearly every line is valid, and decoding it shows that.
        if (TextPrimitives.CanDecodeValidUtf8)
        {
            int written = TextPrimitives.DecodeValidUtf8(line, chars, out int read);
            if (read == line.Length)
            {
                reading = this;
                return written;
            }
        }

        return base.DecodeLine(line, chars, out reading);
    }

    /// <summary>As the base class decodes, but a run of ASCII at once.</summary>
    [MethodImpl(Compilation.Hot)]
    private int DecodeWithStrays(ReadOnlySpan<byte> bytes, Span<char> chars)
    {
        int count = 0;
        int at = 0;
        while (at < bytes.Length)
        {
            if (bytes[at] < 0x80)
            {
                int run = TextPrimitives.CountLeadingAscii(bytes[at..]);
                count += Encoding.ASCII.GetChars(bytes.Slice(at, run), chars[count..]);
                at += run;
            }
            else
            {
                at += ReadOne(bytes[at..], out int codePoint);
                count += Write(codePoint, chars[count..]);
            }
        }

        return count;
    }

    private int ReadStray(ReadOnlySpan<byte> bytes, out int codePoint)
    {
        if (Fallback is not SingleByteCodec singleByte)
        {
            return ((VariableWidthCodec)Fallback).ReadOne(bytes, out codePoint);
        }

        codePoint = singleByte.CharacterOf(bytes[0]);
        return 1;
    }
}
