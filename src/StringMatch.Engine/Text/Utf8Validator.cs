using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>Checks UTF-8 a vector at a time. The framework's check is that quick only on ASCII.</summary>
internal static class Utf8Validator
{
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
    public static bool IsValid(ReadOnlySpan<byte> bytes) => TextPrimitives.IsAscii(bytes) || Simd.Width switch
    {
        64 => IsValid<Simd512, Bytes512>(bytes),
        32 => IsValid<Simd256, Bytes256>(bytes),
        16 => IsValid<Simd128, Bytes128>(bytes),
        _ => IsValid<Simd64, ulong>(bytes),
    };

    [MethodImpl(Compilation.VectorLoop)]
    private static bool IsValid<TSimd, TVector>(ReadOnlySpan<byte> bytes)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        TVector x01 = simd.Repeat(0x01010101);
        TVector xC1 = simd.Repeat(0xC1C1C1C1);
        TVector xE0 = simd.Repeat(0xE0E0E0E0);
        TVector xED = simd.Repeat(0xEDEDEDED);
        ref byte origin = ref MemoryMarshal.GetReference(bytes);
        ulong all = ulong.MaxValue >> (64 - simd.Size);

        // The continuation bytes that leads in the previous vector call for.
        ulong owed = 0;
        int at = 0;
        for (; at <= bytes.Length - simd.Size; at += simd.Size)
        {
            TVector vector = simd.Load(ref origin, at);
            ulong high = simd.TopBits(vector);
            if ((high | owed) == 0)
            {
                continue;
            }

            ulong leads = high & simd.TopBits(simd.ShiftLeft(vector, 1));
            ulong leadsOf3 = leads & simd.TopBits(simd.ShiftLeft(vector, 2));
            ulong leadsOf4 = leadsOf3 & simd.TopBits(simd.ShiftLeft(vector, 3));
            ulong expected = (owed | (leads << 1) | (leadsOf3 << 2) | (leadsOf4 << 3)) & all;
            if ((high & ~leads) != expected)
            {
                return false;
            }

            owed = (leads >> (simd.Size - 1)) | (leadsOf3 >> (simd.Size - 2)) | (leadsOf4 >> (simd.Size - 3));

            // Only these leads have further rules.
            TVector overlongOf2 = simd.Xor(simd.Or(vector, x01), xC1);
            TVector edgesOf3 = simd.KeepZeros(simd.Xor(vector, xE0), simd.Xor(vector, xED));
            ulong special = leadsOf4 | simd.EqualBits(simd.KeepZeros(overlongOf2, edgesOf3), default);
            for (; special != 0; special &= special - 1)
            {
                int lead = at + BitOperations.TrailingZeroCount(special);
                if (SequenceLength(bytes[lead..]) == 0)
                {
                    return false;
                }
            }
        }

        // Go back to the lead of a sequence that the last vector cut.
        if (owed != 0)
        {
            do
            {
                at--;
            }
            while (bytes[at] < 0xC0);
        }

        while (at < bytes.Length)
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
