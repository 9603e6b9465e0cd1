using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Finds the places where a needle of a <see cref="LooseAnchor"/> fits and a head may go on. One letter fits often, so
/// each is judged within the loop.
/// </summary>
internal sealed class AnchorFilter(Needle letter, LooseHeads heads)
{
    /// <summary>The next place from <paramref name="from"/> on, or -1.</summary>
    public int Find(ReadOnlySpan<byte> data, int from) => Simd.Width switch
    {
        64 => Find<Simd512, Bytes512>(data, from),
        32 => Find<Simd256, Bytes256>(data, from),
        16 => Find<Simd128, Bytes128>(data, from),
        _ => Find<Simd64, ulong>(data, from),
    };

    [MethodImpl(Compilation.VectorLoop)]
    private int Find<TSimd, TVector>(ReadOnlySpan<byte> data, int from)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        int length = letter.Length;
        var first = new VectorProbe<TSimd, TVector>(new Probe(letter, length - 2));
        var second = new VectorProbe<TSimd, TVector>(new Probe(letter, length - 1));
        ref byte origin = ref Unsafe.Add(ref MemoryMarshal.GetReference(data), length - 2);
        int at = from;
        for (; at <= data.Length - length - simd.Size; at += simd.Size)
        {
            TVector difference1 = first.Differences(ref origin, at);
            TVector difference2 = second.Differences(ref origin, at + 1);
            for (ulong fits = simd.EqualBits(simd.Or(difference1, difference2), default); fits != 0; fits &= fits - 1)
            {
                int place = at + BitOperations.TrailingZeroCount(fits);
                if (heads.MayBeSecond(data, place + length) && MayStartAt(data, place))
                {
                    return place;
                }
            }
        }

        while (at < data.Length && !MayStartAt(data, at))
        {
            at++;
        }

        return at < data.Length ? at : -1;
    }

    private bool MayStartAt(ReadOnlySpan<byte> data, int place) =>
        letter.IsAt(data, place) && heads.MayHave(data, place, out _);
}
