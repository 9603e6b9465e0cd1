using System.Runtime.CompilerServices;
using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>A codec defined by how it reads one character, so that decoding and byte offsets always agree.</summary>
internal abstract class VariableWidthCodec(Encoding encoding, LineEnds lineEnds) : TextCodec(encoding, lineEnds)
{
    /// <summary>Reads the first character, or a stand-in for a bad byte, and gives the bytes that it took.</summary>
    public abstract int ReadOne(ReadOnlySpan<byte> bytes, out int codePoint);

    [MethodImpl(Compilation.Hot)]
    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars)
    {
        int count = 0;
        int at = 0;
        while (at < bytes.Length)
        {
            at += ReadOne(bytes[at..], out int codePoint);
            count += Write(codePoint, chars[count..]);
        }

        return count;
    }

    [MethodImpl(Compilation.Hot)]
    public override int ByteCountOf(ReadOnlySpan<byte> bytes, ref int chars)
    {
        int at = 0;
        int count = 0;
        while (count < chars)
        {
            int length = ReadOne(bytes[at..], out int codePoint);
            count += codePoint > char.MaxValue ? 2 : 1;
            if (count > chars)
            {
                chars--;
                break;
            }

            at += length;
        }

        return at;
    }

    public override int SafeCut(ReadOnlySpan<byte> bytes)
    {
        // An ASCII byte may end a longer character, but the second of two in a row stands alone.
        int at = bytes.Length;
        while (at > 0 && !FollowsTwoAsciiBytes(bytes, at))
        {
            at--;
        }

        while (bytes.Length - at >= LongestCharacter)
        {
            at += ReadOne(bytes[at..], out _);
        }

        return at;
    }

    private static bool FollowsTwoAsciiBytes(ReadOnlySpan<byte> bytes, int position) =>
        position >= 2 && bytes[position - 1] < 0x80 && bytes[position - 2] < 0x80;
}
