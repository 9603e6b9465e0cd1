using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>Checks UTF-8 a vector at a time. The framework's check is that quick only on ASCII.</summary>
internal static class Utf8Validator
{
    /// <summary>So many bytes before one decide whether it is in its place.</summary>
    public const int LookBack = 3;

    /// <summary>The length of the valid sequence that starts the bytes, or 0.</summary>
    [MethodImpl(Compilation.Hot)]
    public static int SequenceLength(ReadOnlySpan<byte> bytes)
    {
        byte lead = bytes[0];
        int length = lead switch
        {
            < 0x80 => 1,
            < 0xC2 => 0,
            < 0xE0 => 2,
            < 0xF0 => 3,
            < 0xF5 => 4,
            _ => 0,
        };
        if (length > bytes.Length)
        {
            return 0;
        }

        for (int i = 1; i < length; i++)
        {
            if ((bytes[i] & 0xC0) != 0x80)
            {
                return 0;
            }
        }

        // Overlong forms, surrogates, and code points past U+10FFFF.
        bool isOutOfRange = lead switch
        {
            0xE0 => bytes[1] < 0xA0,
            0xED => bytes[1] >= 0xA0,
            0xF0 => bytes[1] < 0x90,
            0xF4 => bytes[1] >= 0x90,
            _ => false,
        };
        return isOutOfRange ? 0 : length;
    }

    public static int CodePointOf(ReadOnlySpan<byte> sequence)
    {
        int codePoint = sequence.Length == 1 ? sequence[0] : sequence[0] & (0x7F >> sequence.Length);
        for (int i = 1; i < sequence.Length; i++)
        {
            codePoint = (codePoint << 6) | (sequence[i] & 0x3F);
        }

        return codePoint;
    }

    [MethodImpl(Compilation.Hot)]
    public static bool IsValid(ReadOnlySpan<byte> bytes)
    {
        if (TextPrimitives.IsAscii(bytes))
        {
            return true;
        }

        if (bytes.Length < LookBack + Simd.Width)
        {
            return StartsValid(bytes, bytes.Length);
        }

        bool isCutShort = bytes[^1] >= 0xC0 || bytes[^2] >= 0xE0 || bytes[^3] >= 0xF0;
        return !isCutShort && StartsValid(bytes, LookBack) && Simd.Width switch
        {
            64 => Utf8Vectors.FollowRules<Simd512, Bytes512>(bytes),
            32 => Utf8Vectors.FollowRules<Simd256, Bytes256>(bytes),
            16 => Utf8Vectors.FollowRules<Simd128, Bytes128>(bytes),
            _ => Utf8Words.FollowRules(bytes),
        };
    }

    /// <summary>Checks the sequences that start in the first so many bytes.</summary>
    [MethodImpl(Compilation.Hot)]
    private static bool StartsValid(ReadOnlySpan<byte> bytes, int count)
    {
        int at = 0;
        while (at < count)
        {
            int length = bytes[at] < 0x80 ? 1 : SequenceLength(bytes[at..]);
            if (length == 0)
            {
                return false;
            }

            at += length;
        }

        return true;
    }
}
