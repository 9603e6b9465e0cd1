using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Vectorized;

/// <summary>One byte of a needle, repeated four times so that it loads straight into a vector.</summary>
internal readonly struct Probe(Needle needle, int offset)
{
    public readonly int Offset = offset;
    public readonly uint Value = needle.Values[offset] * Simd.EachByte;
    public readonly uint FreeBits = needle.FreeBits[offset] * Simd.EachByte;

    public bool Passes(ReadOnlySpan<byte> data, int start) => (byte)(data[start + Offset] | FreeBits) == (byte)Value;
}
