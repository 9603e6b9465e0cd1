using System.Numerics;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>Ranks bytes by how often logs and prose hold them. A wrong guess costs time, never a hit.</summary>
internal static class ByteCommonness
{
    private const string MostCommonFirst = " e0t1ao2nirs:.-c3l4d5m6p8u97h_/,fgb=wyv[]k()\\x\"'";

    public static int Of(byte value, byte freeBits)
    {
        // One free bit is a letter's case; each further one doubles the bytes that fit.
        int extraBits = Math.Max(0, BitOperations.PopCount(freeBits) - 1);
        int commonest = Math.Max(Of(value), Of((byte)(value & ~freeBits)));
        return Math.Min(255, commonest + (extraBits * 40));
    }

    private static int Of(byte value) => value switch
    {
        // Padding, and the high halves of UTF-16 in the alphabetic scripts.
        <= 0x06 or 0xFF => 250,

        // In UTF-8 a whole script shares one or two lead bytes.
        >= 0xC0 => 240,
        >= 0x80 => 100,
        _ => OfAscii((char)value),
    };

    private static int OfAscii(char character)
    {
        int rank = MostCommonFirst.IndexOf(character);
        return rank < 0 ? 30 : 230 - (rank * 4);
    }
}
