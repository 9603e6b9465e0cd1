using System.Runtime.InteropServices;
using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>UTF-16. A lone surrogate is kept, as a .NET string can hold it.</summary>
internal sealed class Utf16Codec : TextCodec
{
    private readonly bool _isBigEndian;

    private Utf16Codec(Encoding encoding, bool isBigEndian)
        : base(encoding, isBigEndian ? new LineEnds(2, '\n' << 8, '\r' << 8) : new LineEnds(2, '\n', '\r'))
    {
        _isBigEndian = isBigEndian;
    }

    public static Utf16Codec LittleEndian { get; } = new(Encoding.Unicode, isBigEndian: false);

    public static Utf16Codec BigEndian { get; } = new(Encoding.BigEndianUnicode, isBigEndian: true);

    public char FirstUnitOf(ReadOnlySpan<byte> bytes) =>
        (char)(_isBigEndian ? (bytes[0] << 8) | bytes[1] : bytes[0] | (bytes[1] << 8));

    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars)
    {
        int count = bytes.Length / 2;
        MemoryMarshal.Cast<byte, char>(bytes).CopyTo(chars);
        if (_isBigEndian)
        {
            TextPrimitives.SwapBytes(MemoryMarshal.Cast<char, ushort>(chars[..count]));
        }

        if (bytes.Length % 2 == 1)
        {
            chars[count] = Replacement;
            count++;
        }

        return count;
    }

    public override int ByteCountOf(ReadOnlySpan<byte> bytes, ref int chars) => Math.Min(bytes.Length, chars * 2);

    public override int SafeCut(ReadOnlySpan<byte> bytes)
    {
        int length = bytes.Length & ~1;
        int lastHighHalf = _isBigEndian ? length - 2 : length - 1;
        bool endsInHighSurrogate = length > 0 && (bytes[lastHighHalf] & 0xFC) == 0xD8;
        return endsInHighSurrogate ? length - 2 : length;
    }
}
