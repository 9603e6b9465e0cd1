using System.Buffers.Binary;
using System.Text;

namespace StringMatch.Engine.Text;

/// <summary>UTF-32. A unit that is no character is read as U+FFFD.</summary>
internal sealed class Utf32Codec : VariableWidthCodec
{
    private readonly bool _isBigEndian;

    private Utf32Codec(bool isBigEndian)
        : base(new UTF32Encoding(isBigEndian, byteOrderMark: true), LineEndsFor(isBigEndian))
    {
        _isBigEndian = isBigEndian;
    }

    public static Utf32Codec LittleEndian { get; } = new(isBigEndian: false);

    public static Utf32Codec BigEndian { get; } = new(isBigEndian: true);

    public override int ReadOne(ReadOnlySpan<byte> bytes, out int codePoint)
    {
        if (bytes.Length < 4)
        {
            codePoint = Replacement;
            return bytes.Length;
        }

        int unit = _isBigEndian
            ? BinaryPrimitives.ReadInt32BigEndian(bytes)
            : BinaryPrimitives.ReadInt32LittleEndian(bytes);
        bool isCharacter = unit is (>= 0 and < 0xD800) or (> 0xDFFF and <= 0x10FFFF);
        codePoint = isCharacter ? unit : Replacement;
        return 4;
    }

    public override int SafeCut(ReadOnlySpan<byte> bytes) => bytes.Length & ~3;

    private static LineEnds LineEndsFor(bool isBigEndian) =>
        isBigEndian ? new LineEnds(4, '\n' << 24, '\r' << 24) : new LineEnds(4, '\n', '\r');
}
