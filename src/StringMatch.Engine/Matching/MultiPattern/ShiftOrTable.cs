using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// Tells for each start which of eight buckets of needles may fit there. A trigram of the data picks an entry,
/// which has a byte for each of the first offsets of a needle, and in it a bit for each bucket: set if no needle
/// of the bucket has that trigram at that offset. Shifted into line and ORed, the entries rule buckets out.
/// </summary>
internal sealed class ShiftOrTable
{
    public const int Buckets = 8;

    /// <summary>In one call of <see cref="Mark"/>, so that a start fits in a byte.</summary>
    public const int MostStarts = 256;

    /// <summary>How far past the starts the table reads: the offsets, the widest vector, and a trigram.</summary>
    public const int Reach = 1 + LaterTrigrams + 64 + 4;

    // Five bytes leave three of an entry's eight zero. So a load that begins up to three bytes early gives the
    // entry already shifted, and four starts are judged at once.
    private const int Offsets = 5;

    // The starts are rounded up to eight, and the last needs the trigrams at its other offsets.
    private const int LaterTrigrams = 8 + (Offsets - 1);

    // The low five bits tell the letters of an alphabet apart, and leave out their case.
    private const int LetterBits = 5;
    private const int LetterMask = (1 << LetterBits) - 1;

    // The third byte gives two bits less. That keeps the table at 64 KiB, which makes up for the extra candidates.
    private const int ThirdMask = LetterMask >> 2;
    private const int TrigramMask = (ThirdMask << (2 * LetterBits)) | (LetterMask << LetterBits) | LetterMask;

    // Trigrams take two bytes, so those at even places and those at odd places each have a list.
    private const int OddList = MostStarts + Reach - 1;

    // Enough needles of a bucket to tell their encoding.
    private const int SampleSize = 64;

    // Entry 0 only supplies the zeros before that of the first trigram.
    private readonly ulong[] _entries = new ulong[1 + TrigramMask + 1];
    private readonly int _step;

    // 1 where a letter's first byte says little, so that the offsets take in three of the others.
    private readonly int _firstOffset;

    /// <summary>The bytes of a trigram lie <paramref name="step"/> apart, which is 1 or 2.</summary>
    [MethodImpl(Compilation.Hot)]
    public ShiftOrTable(List<ListedNeedle>[] buckets, int step, CancellationToken cancellation)
    {
        _step = step;
        _firstOffset = step == 2 && CommonnessAt(0, buckets) > CommonnessAt(1, buckets) ? 1 : 0;
        ulong allowedEverywhere = 0;
        for (int bucket = 0; bucket < Buckets; bucket++)
        {
            foreach (ListedNeedle listed in buckets[bucket])
            {
                cancellation.ThrowIfCancellationRequested();
                allowedEverywhere |= Allow(listed.Needle, bucket);
            }
        }

        // Until now a set bit has meant that a bucket may fit.
        foreach (ref ulong entry in _entries.AsSpan(1))
        {
            entry = ~(entry | allowedEverywhere | EightBytes.Beyond(Offsets));
        }
    }

    /// <summary>
    /// Writes a byte for each start, with a bit set for each bucket that may fit. Unchecked: it reads
    /// <see cref="Reach"/> bytes past the starts, and writes marks up to a multiple of eight.
    /// </summary>
    [MethodImpl(Compilation.VectorLoop)]
    [SkipLocalsInit]
    public void Mark<TSimd, TVector>(ref byte data, nint starts, ref byte marks)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        TSimd simd = default;
        Span<byte> lists = stackalloc byte[2 * OddList];
        ref byte trigrams = ref lists[0];
        ref byte origin = ref Unsafe.Add(ref data, _firstOffset);
        nint step = _step;
        for (nint at = 0; at < starts + LaterTrigrams; at += simd.Size)
        {
            simd.Store(EverySecondTrigram<TSimd, TVector>(ref origin, at, step), ref trigrams, at);
            simd.Store(EverySecondTrigram<TSimd, TVector>(ref origin, at + 1, step), ref trigrams, OddList + at);
        }

        ref byte entries = ref Unsafe.As<ulong, byte>(ref _entries[1]);
        ulong state = FourEntries(ref entries, ref trigrams, 0);
        for (nint at = 0; at < starts; at += 8)
        {
            ulong firstFour = (state >> 32) | FourEntries(ref entries, ref trigrams, at + 4);
            state = (firstFour >> 32) | FourEntries(ref entries, ref trigrams, at + 8);
            EightBytes.Store(ref marks, at, ~((uint)firstFour | (state << 32)));
        }
    }

    private static long CommonnessAt(int index, List<ListedNeedle>[] buckets) => buckets
        .SelectMany(bucket => bucket.Take(SampleSize))
        .Sum(listed => listed.Needle.Length > 1 ? (long)listed.Needle.CommonnessAt(index) : 0);

    /// <summary>What <see cref="TrigramOf"/> gives, in each pair of bytes of a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector EverySecondTrigram<TSimd, TVector>(ref byte data, nint at, nint step)
        where TSimd : struct, ISimd<TVector>
        where TVector : struct
    {
        const uint EachPair = 0x00010001;
        TSimd simd = default;
        TVector first = simd.And(simd.Load(ref data, at), simd.Repeat(LetterMask * EachPair));
        TVector second = simd.And(simd.Load(ref data, at + step), simd.Repeat(LetterMask * EachPair));
        TVector third = simd.And(simd.Load(ref data, at + (2 * step)), simd.Repeat(ThirdMask * EachPair));
        return simd.Or(first, simd.Or(simd.ShiftLeft(second, LetterBits), simd.ShiftLeft(third, 2 * LetterBits)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FourEntries(ref byte entries, ref byte trigrams, nint at) =>
        ShiftedEntry(ref entries, ref Unsafe.Add(ref trigrams, at), 0)
        | ShiftedEntry(ref entries, ref Unsafe.Add(ref trigrams, at + OddList), 1)
        | ShiftedEntry(ref entries, ref Unsafe.Add(ref trigrams, at + 2), 2)
        | ShiftedEntry(ref entries, ref Unsafe.Add(ref trigrams, at + OddList + 2), 3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ShiftedEntry(ref byte entries, ref byte trigram, nint bytes) =>
        EightBytes.Load(ref entries, ((nint)Unsafe.ReadUnaligned<ushort>(ref trigram) * sizeof(ulong)) - bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong TrigramOf(ulong bytes)
    {
        ulong second = (bytes >> (8 * _step)) & LetterMask;
        ulong third = (bytes >> (16 * _step)) & ThirdMask;
        return (bytes & LetterMask) | (second << LetterBits) | (third << (2 * LetterBits));
    }

    /// <summary>
    /// Sets the bucket's bit for each trigram that fits the needle. Gives back the bits for which all do.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    private ulong Allow(Needle needle, int bucket)
    {
        ulong allowedEverywhere = 0;
        for (int offset = 0; offset < Offsets; offset++)
        {
            ulong bit = 1UL << ((8 * (Offsets - 1 - offset)) + bucket);
            int at = _firstOffset + offset;
            ulong free = EightBytes.Read(needle.FreeBits, at) | EightBytes.Beyond(needle.Length - at);
            ulong open = TrigramOf(free);
            if (open == TrigramMask)
            {
                allowedEverywhere |= bit;
                continue;
            }

            ulong trigram = TrigramOf(EightBytes.Read(needle.Values, at)) & ~open;
            ulong subset = 0;
            do
            {
                _entries[1 + (trigram | subset)] |= bit;
                subset = EightBytes.NextSubset(subset, open);
            }
            while (subset != 0);
        }

        return allowedEverywhere;
    }
}
