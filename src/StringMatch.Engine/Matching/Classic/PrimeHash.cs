using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.Classic;

/// <summary>
/// The hash of real searches: modulo the prime 2^61 - 1, with a radix drawn when the process starts.
/// Whatever the input, two different windows collide with a chance below m / 2^61.
/// </summary>
internal readonly struct PrimeHash : IWindowHash<ulong>
{
    // One less than a power of two, so a remainder takes a shift and an addition.
    public const ulong Modulus = (1UL << Bits) - 1;
    private const int Bits = 61;

    private static readonly ulong RandomRadix = DrawRadix();

    private readonly ulong _radix;

    // Minus radix^m: what the dropped character is multiplied by to take it out.
    private readonly ulong _droppedWeight;

    public PrimeHash(int windowLength)
        : this(windowLength, RandomRadix)
    {
    }

    public PrimeHash(int windowLength, ulong radix)
    {
        ulong weight = 1;
        for (int i = 0; i < windowLength; i++)
        {
            weight = Reduce(Multiply(weight, radix));
        }

        _radix = radix;
        _droppedWeight = Modulus - weight;
    }

    [MethodImpl(Compilation.Timed)]
    public ulong Of(ReadOnlySpan<char> window)
    {
        ulong hash = 0;
        foreach (char character in window)
        {
            hash = Reduce(Multiply(hash, _radix) + character);
        }

        return hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Roll(ulong previous, char dropped, ReadOnlySpan<char> window) =>
        Reduce(Multiply(previous, _radix) + (Multiply(dropped, _droppedWeight) + window[^1]));

    /// <summary>A number below 2^62 with the remainder of the product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Multiply(ulong left, ulong right)
    {
        ulong high = WideProduct.Of(left, right, out ulong low);
        return (low & Modulus) + ((high << (64 - Bits)) | (low >> Bits));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Reduce(ulong value)
    {
        value = (value & Modulus) + (value >> Bits);
        return value >= Modulus ? value - Modulus : value;
    }

    private static ulong DrawRadix()
    {
        byte[] bytes = new byte[sizeof(ulong)];
        using var source = RandomNumberGenerator.Create();
        source.GetBytes(bytes);
        return 2 + (BitConverter.ToUInt64(bytes, 0) % (Modulus - 3));
    }
}
