using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing;

/// <summary>
/// XXH64 with seed 0, which tells an undo whether a file has changed. The framework's SHA-256 would cost nearly as
/// much as the edit, and whoever could forge a match could write the file anyway.
/// </summary>
internal sealed class XxHash64
{
    private const ulong Prime1 = 0x9E3779B185EBCA87;
    private const ulong Prime2 = 0xC2B2AE3D27D4EB4F;
    private const ulong Prime3 = 0x165667B19E3779F9;
    private const ulong Prime4 = 0x85EBCA77C2B2AE63;
    private const ulong Prime5 = 0x27D4EB2F165667C5;
    private const int StripeLength = 4 * sizeof(ulong);

    private readonly ulong[] _lanes = [unchecked(Prime1 + Prime2), Prime2, 0, unchecked(0 - Prime1)];
    private readonly byte[] _pending = new byte[StripeLength];
    private long _length;

    private int PendingCount => (int)(_length % StripeLength);

    [MethodImpl(Compilation.Hot)]
    public void Append(ReadOnlySpan<byte> bytes)
    {
        int pending = PendingCount;
        _length += bytes.Length;
        if (pending + bytes.Length < StripeLength)
        {
            bytes.CopyTo(_pending.AsSpan(pending));
            return;
        }

        int room = StripeLength - pending;
        bytes[..room].CopyTo(_pending.AsSpan(pending));
        AddStripes(_pending);
        AddStripes(bytes[room..]);
        bytes[^PendingCount..].CopyTo(_pending);
    }

    public ulong Finish()
    {
        ulong hash = (_length < StripeLength ? Prime5 : MergeLanes()) + (ulong)_length;
        ReadOnlySpan<byte> rest = _pending.AsSpan(0, PendingCount);
        while (rest.Length >= sizeof(ulong))
        {
            hash ^= Round(0, BinaryPrimitives.ReadUInt64LittleEndian(rest));
            hash = (BitOperations.RotateLeft(hash, 27) * Prime1) + Prime4;
            rest = rest[sizeof(ulong)..];
        }

        if (rest.Length >= sizeof(uint))
        {
            hash ^= BinaryPrimitives.ReadUInt32LittleEndian(rest) * Prime1;
            hash = (BitOperations.RotateLeft(hash, 23) * Prime2) + Prime3;
            rest = rest[sizeof(uint)..];
        }

        foreach (byte value in rest)
        {
            hash = BitOperations.RotateLeft(hash ^ (value * Prime5), 11) * Prime1;
        }

        hash = (hash ^ (hash >> 33)) * Prime2;
        hash = (hash ^ (hash >> 29)) * Prime3;
        return hash ^ (hash >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Round(ulong lane, ulong input) =>
        BitOperations.RotateLeft(lane + (input * Prime2), 31) * Prime1;

    /// <summary>Leaves out what does not fill a stripe.</summary>
    [MethodImpl(Compilation.Hot)]
    private void AddStripes(ReadOnlySpan<byte> bytes)
    {
        ulong first = _lanes[0];
        ulong second = _lanes[1];
        ulong third = _lanes[2];
        ulong fourth = _lanes[3];
        while (bytes.Length >= StripeLength)
        {
            first = Round(first, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
            second = Round(second, BinaryPrimitives.ReadUInt64LittleEndian(bytes[8..]));
            third = Round(third, BinaryPrimitives.ReadUInt64LittleEndian(bytes[16..]));
            fourth = Round(fourth, BinaryPrimitives.ReadUInt64LittleEndian(bytes[24..]));
            bytes = bytes[StripeLength..];
        }

        _lanes[0] = first;
        _lanes[1] = second;
        _lanes[2] = third;
        _lanes[3] = fourth;
    }

    private ulong MergeLanes()
    {
        ulong hash = BitOperations.RotateLeft(_lanes[0], 1) + BitOperations.RotateLeft(_lanes[1], 7);
        hash += BitOperations.RotateLeft(_lanes[2], 12) + BitOperations.RotateLeft(_lanes[3], 18);
        foreach (ulong lane in _lanes)
        {
            hash = ((hash ^ Round(0, lane)) * Prime1) + Prime4;
        }

        return hash;
    }
}
