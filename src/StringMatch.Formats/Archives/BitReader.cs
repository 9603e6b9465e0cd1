using System.Runtime.CompilerServices;

namespace StringMatch.Formats.Archives;

/// <summary>Gives bits, the highest of each byte first.</summary>
internal sealed class BitReader(InputBuffer packed)
{
    // The next bit is the top one, and those past the count are zeros.
    private ulong _bits;
    private int _count;

    public bool IsAtEnd
    {
        get
        {
            Refill();
            return _count == 0 && packed.Failure is null;
        }
    }

    /// <summary>From 1 to 32 bits. Those past the end are zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Peek(int count)
    {
        if (_count < count)
        {
            Refill();
        }

        return (uint)(_bits >> (64 - count));
    }

    /// <summary>Moves past bits that have been peeked at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip(int count)
    {
        if (_count < count)
        {
            ThrowAtEnd();
        }

        _bits <<= count;
        _count -= count;
    }

    public int Take(int count)
    {
        uint value = Peek(count);
        Skip(count);
        return (int)value;
    }

    public void SkipToByte() => Skip(_count % 8);

    [MethodImpl(Compilation.Hot)]
    private void Refill()
    {
        packed.TryFill(sizeof(ulong));
        ReadOnlySpan<byte> bytes = packed.Data[..Math.Min(packed.Count, (64 - _count) / 8)];
        foreach (byte value in bytes)
        {
            _count += 8;
            _bits |= (ulong)value << (64 - _count);
        }

        packed.Consume(bytes.Length);
    }

    private void ThrowAtEnd()
    {
        packed.ThrowIfFailed();
        throw ArchiveErrors.CutShort();
    }
}
