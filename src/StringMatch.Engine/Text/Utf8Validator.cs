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
    public static bool IsValid(ReadOnlySpan<byte> bytes) => Simd.Width switch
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
        TVector x80 = simd.Repeat(0x80808080);
        TVector xC0 = simd.Repeat(0xC0C0C0C0);
        TVector xE0 = simd.Repeat(0xE0E0E0E0);
        TVector xED = simd.Repeat(0xEDEDEDED);
        TVector xF0 = simd.Repeat(0xF0F0F0F0);
        TVector xFE = simd.Repeat(0xFEFEFEFE);
        ref byte origin = ref MemoryMarshal.GetReference(bytes);
        ulong all = ulong.MaxValue >> (64 - simd.Size);

        // The continuation bytes that leads in the previous vector call for.
        ulong owed = 0;
        int at = 0;
        for (; at <= bytes.Length - simd.Size; at += simd.Size)
        {
            TVector vector = simd.Load(ref origin, at);
            ulong continuations = simd.EqualBits(simd.And(vector, xC0), x80);
            ulong leads = simd.EqualBits(simd.And(vector, xC0), xC0);
            if ((continuations | leads | owed) == 0)
            {
                continue;
            }

            ulong leadsOf3 = simd.EqualBits(simd.And(vector, xE0), xE0);
            ulong leadsOf4 = simd.EqualBits(simd.And(vector, xF0), xF0);
            ulong expected = (owed | (leads << 1) | (leadsOf3 << 2) | (leadsOf4 << 3)) & all;
            if (continuations != expected)
            {
                return false;
            }

            owed = (leads >> (simd.Size - 1)) | (leadsOf3 >> (simd.Size - 2)) | (leadsOf4 >> (simd.Size - 3));

            // Only these leads have further rules.
            ulong overlongOf2 = simd.EqualBits(simd.And(vector, xFE), xC0);
            ulong special = leadsOf4 | overlongOf2 | simd.EqualBits(vector, xE0) | simd.EqualBits(vector, xED);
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
