using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>A probe in every byte of a vector. As a local of a loop, it stays in two registers.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct VectorProbe<TSimd, TVector>(in Probe probe)
    where TSimd : struct, ISimd<TVector>
    where TVector : struct
{
    private readonly TVector _freeBits = default(TSimd).Repeat(probe.FreeBits);
    private readonly TVector _value = default(TSimd).Repeat(probe.Value);

    /// <summary>A zero for each byte that passes. Unchecked, as <see cref="ISimd{TVector}.Load"/> is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector Differences(ref byte data, nint at, bool isExact = false)
    {
        TSimd simd = default;
        TVector bytes = simd.Load(ref data, at);
        return simd.Xor(isExact ? bytes : simd.Or(bytes, _freeBits), _value);
    }

    /// <summary>A bit for each byte that passes. Unchecked too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Passes(ref byte data, nint at)
    {
        TSimd simd = default;
        return simd.EqualBits(simd.Or(simd.Load(ref data, at), _freeBits), _value);
    }
}
