using System.Numerics;
using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>The bits of sixteen bytes that the keys of a <see cref="PrefixTable"/> leave out.</summary>
internal readonly record struct PrefixShape(ulong IgnoredInHead, ulong IgnoredInRest)
{
    private const ulong CaseBits = Needle.CaseBit * EightBytes.Each;
    private const ulong LeadCaseBits = Needle.LeadCaseBit * EightBytes.Each;

    /// <summary>Leaves out case at each place where some needle does.</summary>
    [MethodImpl(Compilation.Hot)]
    public static PrefixShape For(List<ListedNeedle> needles, int step)
    {
        ulong freeInHead = 0;
        ulong freeInRest = 0;
        foreach (ListedNeedle listed in needles)
        {
            freeInHead |= EightBytes.Read(listed.Needle.FreeBits, 0);
            freeInRest |= EightBytes.Read(listed.Needle.FreeBits, 8);
        }

        ulong caseBits = step == 1 ? CaseBits : CaseBits | LeadCaseBits;
        return new PrefixShape(freeInHead & caseBits, freeInRest & caseBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PrefixShape CutTo(int length) =>
        new(IgnoredInHead | EightBytes.Beyond(length), IgnoredInRest | EightBytes.Beyond(length - 8));

    /// <summary>Where every second byte says little, those of the rest that say much take their places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong KeyOf(ulong head, ulong rest) =>
        (head | IgnoredInHead) ^ BitOperations.RotateLeft(rest | IgnoredInRest, 8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong KeyAt(ReadOnlySpan<byte> bytes, int start) =>
        KeyOf(EightBytes.Read(bytes, start), EightBytes.Read(bytes, start + 8));

    /// <summary>The bits in which the keys of the bytes that fit a needle may differ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong OpenBitsOf(Needle needle)
    {
        ulong inHead = EightBytes.Read(needle.FreeBits, 0) & ~IgnoredInHead;
        ulong inRest = EightBytes.Read(needle.FreeBits, 8) & ~IgnoredInRest;
        return inHead | BitOperations.RotateLeft(inRest, 8);
    }
}
