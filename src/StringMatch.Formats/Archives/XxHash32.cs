using System.Runtime.CompilerServices;

namespace StringMatch.Formats.Archives;

/// <summary>The checksum of LZ4 frames: XXH32 with a seed of zero.</summary>
internal sealed class XxHash32
{
    private const uint Prime1 = 2654435761;
    private const uint Prime2 = 2246822519;
    private const uint Prime3 = 3266489917;
    private const uint Prime4 = 668265263;
    private const uint Prime5 = 374761393;
    private const int StripeLength = 16;

    private readonly uint[] _lanes = [unchecked(Prime1 + Prime2), Prime2, 0, unchecked(0 - Prime1)];
    private readonly byte[] _pending = new byte[StripeLength];
    private long _length;

    public uint Value
    {
        get
        {
            uint merged = Rotate(_lanes[0], 1) + Rotate(_lanes[1], 7) + Rotate(_lanes[2], 12) + Rotate(_lanes[3], 18);
            uint hash = (_length < StripeLength ? Prime5 : merged) + (uint)_length;
            ReadOnlySpan<byte> rest = _pending.AsSpan(0, PendingLength);
            while (rest.Length >= sizeof(uint))
            {
                hash = Rotate(hash + (rest.UInt32At(0) * Prime3), 17) * Prime4;
                rest = rest[sizeof(uint)..];
            }

            foreach (byte value in rest)
            {
                hash = Rotate(hash + (value * Prime5), 11) * Prime1;
            }

            hash = (hash ^ (hash >> 15)) * Prime2;
            hash = (hash ^ (hash >> 13)) * Prime3;
            return hash ^ (hash >> 16);
        }
    }

    private int PendingLength => (int)(_length % StripeLength);

    public static uint Of(ReadOnlySpan<byte> data)
    {
        var hash = new XxHash32();
        hash.Append(data);
        return hash.Value;
    }

    public void Append(ReadOnlySpan<byte> data)
    {
        int filling = Math.Min(data.Length, StripeLength - PendingLength);
        data[..filling].CopyTo(_pending.AsSpan(PendingLength));
        if (PendingLength + filling == StripeLength)
        {
            AddStripes(_pending);
            AddStripes(data[filling..]).CopyTo(_pending);
        }

        _length += data.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Rotate(uint value, int bits) => (value << bits) | (value >> (32 - bits));

    /// <summary>Gives what is left after the last whole stripe.</summary>
    [MethodImpl(Compilation.Hot)]
    private ReadOnlySpan<byte> AddStripes(ReadOnlySpan<byte> data)
    {
        uint[] lanes = _lanes;
        while (data.Length >= StripeLength)
        {
            for (int lane = 0; lane < 4; lane++)
            {
                lanes[lane] = Rotate(lanes[lane] + (data.UInt32At(lane * sizeof(uint)) * Prime2), 13) * Prime1;
            }

            data = data[StripeLength..];
        }

        return data;
    }
}
