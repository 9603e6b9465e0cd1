using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>A needle, with its first sixteen bytes at hand. Past its end, all their bits are free.</summary>
internal readonly struct PrefixEntry(ListedNeedle listed)
{
    private const int Length = 16;

    public readonly ListedNeedle Listed = listed;

    /// <summary>1 if the entry holds all of the needle. A number, to be tested with the differences.</summary>
    public readonly ulong IsWhole = listed.Needle.Length <= Length ? 1u : 0u;

    private readonly ulong _head = Padded(listed.Needle.Values, 0);
    private readonly ulong _headFree = Padded(listed.Needle.FreeBits, 0);
    private readonly ulong _rest = Padded(listed.Needle.Values, 8);
    private readonly ulong _restFree = Padded(listed.Needle.FreeBits, 8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong DifferencesFrom(ref byte data) =>
        ((EightBytes.Load(ref data, 0) | _headFree) ^ _head) | ((EightBytes.Load(ref data, 8) | _restFree) ^ _rest);

    private static ulong Padded(ReadOnlySpan<byte> bytes, int start) =>
        EightBytes.Read(bytes, start) | EightBytes.Beyond(bytes.Length - start);
}
