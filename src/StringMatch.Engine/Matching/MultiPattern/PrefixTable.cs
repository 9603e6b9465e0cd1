using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// Needles hashed by their first bytes, to confirm <see cref="Candidates"/>. Bucket b has the needles whose key is
/// b + 1 letters long. A key is the whole of a short needle, so most slots have no more than one entry.
/// </summary>
internal sealed class PrefixTable
{
    /// <summary>The entries of a slot that <see cref="LookUp"/> lists without a branch.</summary>
    public const int EntriesAtOnce = 4;

    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    // Each free bit that is not folded doubles a needle's entries.
    private const int MostOpenBits = 8;

    // With four slots to a key, most false candidates meet no entry. More would only fill the cache.
    private const int SlotsPerKey = 4;

    // 16 MiB for a bucket is enough for the longest list.
    private const int MostSlotBits = 22;

    private readonly Bucket[] _buckets = new Bucket[ShiftOrTable.Buckets];

    // The entries of a slot run from its number here to that of the next slot.
    private readonly int[] _firstEntries;
    private readonly PrefixEntry[] _entries;

    [MethodImpl(Compilation.Hot)]
    public PrefixTable(List<ListedNeedle>[] buckets, PrefixShape shape, int step, CancellationToken cancellation)
    {
        int slots = 0;
        var placed = new List<Placement>();
        for (int bucket = 0; bucket < buckets.Length; bucket++)
        {
            _buckets[bucket] = NewBucket(buckets[bucket], shape.CutTo(KeyLength(bucket, step)), slots);
            slots += 1 << (64 - _buckets[bucket].Shift);
            foreach (ListedNeedle listed in buckets[bucket])
            {
                cancellation.ThrowIfCancellationRequested();
                Place(listed, _buckets[bucket], placed);
            }
        }

        // A counting sort by slot. Each number goes from the end of its slot's entries down to their start.
        _firstEntries = new int[slots + 1];
        foreach (Placement placement in placed)
        {
            _firstEntries[placement.Slot]++;
        }

        for (int slot = 1; slot <= slots; slot++)
        {
            _firstEntries[slot] += _firstEntries[slot - 1];
        }

        _entries = new PrefixEntry[placed.Count];
        foreach (Placement placement in placed)
        {
            _firstEntries[placement.Slot]--;
            _entries[_firstEntries[placement.Slot]] = new PrefixEntry(placement.Listed);
        }
    }

    [MethodImpl(Compilation.Hot)]
    public static int BucketOf(Needle needle, PrefixShape shape, int step)
    {
        int bucket = Math.Max(0, Math.Min(needle.Length / step, ShiftOrTable.Buckets) - 1);
        while (BitOperations.PopCount(shape.CutTo(KeyLength(bucket, step)).OpenBitsOf(needle)) > MostOpenBits)
        {
            bucket--;
        }

        return bucket;
    }

    /// <summary>The needles of a bucket that may fit at a start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<PrefixEntry> EntriesAt(ReadOnlySpan<byte> data, int start, int bucket)
    {
        nint slot = _buckets[bucket].SlotOf(_buckets[bucket].Shape.KeyAt(data, start));
        return _entries.AsSpan(_firstEntries[slot], _firstEntries[slot + 1] - _firstEntries[slot]);
    }

    /// <summary>
    /// Lists for each candidate the entries of its slot, and gives their number; or -1 if they need more room.
    /// Unchecked: the stretch has sixteen bytes at each start.
    /// </summary>
    [MethodImpl(Compilation.VectorLoop)]
    public int LookUp(ref byte stretch, Candidates candidates, Span<NeedleMatch> room)
    {
        // The start is the low half of a match, and the number of the entry stands in the high half for now.
        const long NextEntry = 1L << 32;
        ref long listed = ref Unsafe.As<NeedleMatch, long>(ref MemoryMarshal.GetReference(room));
        ref Bucket buckets = ref _buckets[0];
        ref int firstEntries = ref _firstEntries[0];
        nint spare = room.Length - (candidates.Count * EntriesAtOnce);
        nint written = 0;
        for (nint i = 0; i < candidates.Count; i++)
        {
            nint start = candidates.StartOf(i);
            ref Bucket bucket = ref Unsafe.Add(ref buckets, candidates.BucketOf(i));
            ulong head = EightBytes.Load(ref stretch, start);
            ulong rest = EightBytes.Load(ref stretch, start + 8);
            nint slot = bucket.SlotOf(bucket.Shape.KeyOf(head, rest));
            nint first = Unsafe.Add(ref firstEntries, slot);
            nint count = Unsafe.Add(ref firstEntries, slot + 1) - first;
            long match = (long)start + (first * NextEntry);
            Unsafe.Add(ref listed, written) = match;
            Unsafe.Add(ref listed, written + 1) = match + NextEntry;
            Unsafe.Add(ref listed, written + 2) = match + (2 * NextEntry);
            Unsafe.Add(ref listed, written + 3) = match + (3 * NextEntry);
            if (count > EntriesAtOnce)
            {
                spare -= count - EntriesAtOnce;
                if (spare < 0)
                {
                    return -1;
                }

                for (nint entry = EntriesAtOnce; entry < count; entry++)
                {
                    Unsafe.Add(ref listed, written + entry) = match + (entry * NextEntry);
                }
            }

            written += count;
        }

        return (int)written;
    }

    /// <summary>
    /// Moves the hits among what <see cref="LookUp"/> listed to the front, and gives their number. Whether one is a
    /// hit decides no branch, unless its needle is long. Unchecked: the data has sixteen bytes at each start.
    /// </summary>
    [MethodImpl(Compilation.VectorLoop)]
    public int Confirm(ReadOnlySpan<byte> data, int stretchStart, Span<NeedleMatch> listed, NeedleHits hits)
    {
        ref byte origin = ref MemoryMarshal.GetReference(data);
        ref NeedleMatch front = ref MemoryMarshal.GetReference(listed);
        ref PrefixEntry entries = ref _entries[0];
        nint kept = 0;
        foreach (NeedleMatch match in listed)
        {
            int start = stretchStart + match.Start;
            ref PrefixEntry entry = ref Unsafe.Add(ref entries, match.Index);
            ulong differences = entry.DifferencesFrom(ref Unsafe.Add(ref origin, start));
            if ((differences | entry.IsWhole) == 0)
            {
                differences = IsLongNeedleAt(data, start, entry.Listed.Needle, hits) ? 0u : 1u;
            }

            Unsafe.Add(ref front, kept) = new NeedleMatch(start, entry.Listed.Index);
            kept += differences == 0 ? 1 : 0;
        }

        return (int)kept;
    }

    [MethodImpl(Compilation.Hot | MethodImplOptions.NoInlining)]
    private static bool IsLongNeedleAt(ReadOnlySpan<byte> data, int start, Needle needle, NeedleHits hits) =>
        hits.TryPay(needle.Length >> 3) && needle.IsAt(data, start);

    // Whatever the step, some needle may have one byte, or too many free bits in two.
    private static int KeyLength(int bucket, int step) => bucket == 0 ? 1 : (bucket + 1) * step;

    [MethodImpl(Compilation.Hot)]
    private static Bucket NewBucket(List<ListedNeedle> needles, PrefixShape shape, int firstSlot)
    {
        long keys = 1;
        foreach (ListedNeedle listed in needles)
        {
            keys += 1 << BitOperations.PopCount(shape.OpenBitsOf(listed.Needle));
        }

        int slotBits = (int)Math.Ceiling(Math.Log(keys * SlotsPerKey, 2));
        return new Bucket(shape, 64 - Math.Min(slotBits, MostSlotBits), firstSlot);
    }

    /// <summary>Notes the slot of each key that fits the needle.</summary>
    [MethodImpl(Compilation.Hot)]
    private static void Place(ListedNeedle listed, Bucket bucket, List<Placement> placed)
    {
        int firstOwn = placed.Count;
        ulong key = bucket.Shape.KeyAt(listed.Needle.Values, 0);
        ulong open = bucket.Shape.OpenBitsOf(listed.Needle);
        ulong flipped = 0;
        do
        {
            // Two keys of a needle may share a slot, and it must not be reported twice.
            int slot = (int)bucket.SlotOf(key ^ flipped);
            int own = firstOwn;
            while (own < placed.Count && placed[own].Slot != slot)
            {
                own++;
            }

            if (own == placed.Count)
            {
                placed.Add(new Placement(listed, slot));
            }

            flipped = EightBytes.NextSubset(flipped, open);
        }
        while (flipped != 0);
    }

    /// <summary>Each bucket has slots of its own, so that a needle is met only through its own bucket.</summary>
    private readonly record struct Bucket(PrefixShape Shape, int Shift, int FirstSlot)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public nint SlotOf(ulong key) => FirstSlot + (nint)((key * Multiplier) >> Shift);
    }

    private readonly record struct Placement(ListedNeedle Listed, int Slot);
}
