using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// Any number of long needles that seldom occur. Hashes fragments of the data and asks a Bloom filter whether
/// some needle has that fragment; only then is the needle looked up and compared.
/// </summary>
internal sealed class FragmentFilter : NeedleFilter
{
    private const int Stride = FragmentShape.Stride;
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    // Enough to get past a start or an end that many needles share.
    private const int WindowsTried = 8;

    // 32 KiB: it fits the L1 cache, and keeps false alarms very rare for a short list.
    private const int LeastBloomBits = 12;

    private readonly List<ListedNeedle> _needles;
    private readonly FragmentShape _shape;
    private readonly ulong[] _bloom;
    private readonly int _bloomShift;

    // Chains of entries by hash. Entry 0 is unused, so that 0 can end a chain.
    private readonly int[] _chains;
    private readonly int _chainShift;
    private Entry[] _entries;
    private int _entryCount = 1;

    public FragmentFilter(List<ListedNeedle> needles, FragmentShape shape, CancellationToken cancellation)
    {
        _needles = needles;
        _shape = shape;
        _entries = new Entry[(needles.Count * Stride) + 1];
        int chainBits = (int)Math.Ceiling(Math.Log(_entries.Length + 1, 2));
        int bloomBits = Math.Max(LeastBloomBits, chainBits - 1);
        _chains = new int[1 << chainBits];
        _chainShift = 64 - chainBits;
        _bloom = new ulong[1 << bloomBits];
        _bloomShift = 64 - bloomBits;
        for (int index = 0; index < needles.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            Add(index, LeastSharedWindow(needles[index].Needle));
        }
    }

    public override string Description => $"a filter on hashed fragments for {_needles.Count:N0} terms";

    public override int Find(ReadOnlySpan<byte> data, int from) => Scan(data, from, null);

    public override void FindAll(ReadOnlySpan<byte> data, NeedleHits hits) => Scan(data, 0, hits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Hash(ulong fragment) => fragment * Multiplier;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BloomBits(ulong hash) => (1UL << (int)(hash >> 32)) | (1UL << (int)(hash >> 38));

    private bool MayHold(ulong hash) => (BloomBits(hash) & ~_bloom[hash >> _bloomShift]) == 0;

    [MethodImpl(Compilation.Hot)]
    private int LeastSharedWindow(Needle needle)
    {
        int last = needle.Length - _shape.Window;
        int best = _shape.FirstFit(needle);
        int leastShared = int.MaxValue;
        for (int attempt = 0; attempt < WindowsTried && leastShared > 0; attempt++)
        {
            // Start in the middle: lists share their starts (URLs) and their ends (host names) most.
            int start = last * ((attempt + (WindowsTried / 2)) % WindowsTried) / (WindowsTried - 1);
            int shared = 0;
            for (int phase = 0; phase < Stride; phase++)
            {
                shared += MayHold(Hash(_shape.FragmentAt(needle.Values, start + phase))) ? 1 : 0;
            }

            if (shared < leastShared && _shape.FitsAt(needle, start))
            {
                best = start;
                leastShared = shared;
            }
        }

        return best;
    }

    [MethodImpl(Compilation.Hot)]
    private void Add(int index, int window)
    {
        Needle needle = _needles[index].Needle;
        for (int offset = window; offset < window + Stride; offset++)
        {
            ulong fragment = _shape.FragmentAt(needle.Values, offset);
            ulong open = _shape.OpenBitsAt(needle, offset);
            ulong cleared = 0;
            do
            {
                if (_entryCount == _entries.Length)
                {
                    Array.Resize(ref _entries, _entryCount * 2);
                }

                ulong hash = Hash(fragment & ~cleared);
                _bloom[hash >> _bloomShift] |= BloomBits(hash);
                ref int chain = ref _chains[hash >> _chainShift];
                _entries[_entryCount] = new Entry(hash, index, offset, chain);
                chain = _entryCount;
                _entryCount++;
                cleared = EightBytes.NextSubset(cleared, open);
            }
            while (cleared != 0);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private int Scan(ReadOnlySpan<byte> data, int from, NeedleHits? hits)
    {
        int nearMisses = 0;
        for (int at = Skip(data, from); at < data.Length; at = Skip(data, at + Stride))
        {
            ulong hash = Hash(_shape.FragmentAt(data, at));
            for (int link = _chains[hash >> _chainShift]; link != 0; link = _entries[link].Next)
            {
                ref Entry entry = ref _entries[link];
                int start = at - entry.Offset;
                bool isHit = entry.Hash == hash && _needles[entry.Needle].Needle.IsAt(data, start);
                nearMisses++;
                bool shouldStop = hits is null
                    ? isHit || nearMisses > MostNearMisses(at - from)
                    : !hits.TryAdd(_needles[entry.Needle], start, isHit);
                if (shouldStop)
                {
                    return at;
                }
            }
        }

        return -1;
    }

    /// <summary>The next sample that the Bloom filter lets through, or that is too near the end to load.</summary>
    [MethodImpl(Compilation.VectorLoop)]
    private int Skip(ReadOnlySpan<byte> data, int from)
    {
        ref byte origin = ref MemoryMarshal.GetReference(data);
        ref ulong bloom = ref _bloom[0];
        ulong ignored = _shape.IgnoredBits;
        int shift = _bloomShift;
        nint at = from;
        nint last = data.Length - 8;
        while (at <= last && (Passes(EightBytes.Load(ref origin, at) | ignored, ref bloom, shift) & 1) == 0)
        {
            at += Stride;
        }

        return (int)at;
    }

    /// <summary>The lowest bit says whether the Bloom filter has both of a sample's <see cref="BloomBits"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Passes(ulong fragment, ref ulong bloom, int shift)
    {
        ulong hash = Hash(fragment);
        ulong word = Unsafe.Add(ref bloom, (nint)(hash >> shift));
        return (word >> (int)(hash >> 32)) & (word >> (int)(hash >> 38));
    }

    private readonly record struct Entry(ulong Hash, int Needle, int Offset, int Next);
}
