using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>Tells in one pass that bytes are ASCII and that none is zero, as is so in most blocks of a log.</summary>
internal static class PlainAscii
{
    public static bool Is(ReadOnlySpan<byte> data) => Simd.Width switch
    {
        64 => Is<Simd512, Bytes512>(data),
        32 => Is<Simd256, Bytes256>(data),
        16 => Is<Simd128, Bytes128>(data),
        _ => Is<Simd64, ulong>(data),
    };

    /// <summary>Whether any byte is zero or beyond ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasUnplain<TSimd, TVector>(TVector bytes)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        return simd.TopBits(simd.Or(bytes, simd.Equal(bytes, default))) != 0;
    }

    [MethodImpl(Compilation.VectorLoop)]
    private static bool Is<TSimd, TVector>(ReadOnlySpan<byte> data)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        ref byte origin = ref MemoryMarshal.GetReference(data);
        nint last = data.Length - (4 * simd.Size);
        if (last < 0)
        {
            return TextPrimitives.IsAscii(data) && data.IndexOf((byte)0) < 0;
        }

        // The last step overlaps the one before.
        for (nint next = 0; next < data.Length; next += 4 * simd.Size)
        {
            nint at = next < last ? next : last;
            TVector first = simd.Load(ref origin, at);
            TVector second = simd.Load(ref origin, at + simd.Size);
            TVector third = simd.Load(ref origin, at + (2 * simd.Size));
            TVector fourth = simd.Load(ref origin, at + (3 * simd.Size));
            TVector unplain = simd.KeepUnplain(simd.KeepUnplain(first, second), simd.KeepUnplain(third, fourth));
            if (HasUnplain<TSimd, TVector>(unplain))
            {
                return false;
            }
        }

        return true;
    }
}
