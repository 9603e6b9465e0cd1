using System.Buffers.Binary;
using System.Text;

namespace StringMatch.Engine.Text;

internal sealed class Utf32Codec : VariableWidthCodec
{
    private readonly bool _isBigEndian;

    private Utf32Codec(bool isBigEndian)
        : base(new UTF32Encoding(isBigEndian, byteOrderMark: true), isBigEndian ? new LineEnds(4, '\n' << 24, '\r' << 24) : new LineEnds(4, '\n', '\r')) =>
        _isBigEndian = isBigEndian;

    public static Utf32Codec LittleEndian { get; } = new(isBigEndian: false);

    public static Utf32Codec BigEndian { get; } = new(isBigEndian: true);

    public override int ReadOne(ReadOnlySpan<byte> bytes, out int codePoint)
    {
        codePoint = bytes.Length < 4 ? -1 : _isBigEndian ? BinaryPrimitives.ReadInt32BigEndian(bytes) : BinaryPrimitives.ReadInt32LittleEndian(bytes);
        codePoint = codePoint is < 0 or (>= 0xD800 and <= 0xDFFF) or > 0x10FFFF ? Replacement : codePoint;
        return Math.Min(4, bytes.Length);
    }

    public override int SafeCut(ReadOnlySpan<byte> bytes) => bytes.Length & ~3;
}
