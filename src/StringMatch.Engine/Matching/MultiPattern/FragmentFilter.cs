using System.Runtime.CompilerServices;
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
    private const int LeastBloomBits = 13;

    // Up to 256 KiB, which the L2 cache holds beside a block, a sparser filter is worth its size.
    private const int RoomyBloomBits = 16;

    private readonly List<ListedNeedle> _needles;
    private readonly FragmentShape _shape;
    private readonly FragmentBloom _bloom;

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
        int bloomBits = Math.Max(LeastBloomBits, chainBits < RoomyBloomBits ? chainBits + 1 : chainBits);
        _chains = new int[1 << chainBits];
        _chainShift = 32 - chainBits;
        _bloom = new FragmentBloom(shape, bloomBits);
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
    private static uint Hash(ulong fragment) => (uint)((fragment * Multiplier) >> 32);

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
                shared += _bloom.MayHold(_shape.FragmentAt(needle.Values, start + phase)) ? 1 : 0;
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

                _bloom.Add(fragment & ~cleared);
                uint hash = Hash(fragment & ~cleared);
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
        Span<int> passed = stackalloc int[FragmentBloom.MostSamples];
        int nearMisses = 0;
        int next = from;
        while (_bloom.Sift(data, ref next, passed) is > 0 and int count)
        {
            foreach (int at in passed[..count])
            {
                if (ShouldStopAt(data, at, from, hits, ref nearMisses))
                {
                    return at;
                }
            }
        }

        return -1;
    }

    [MethodImpl(Compilation.Hot)]
    private bool ShouldStopAt(ReadOnlySpan<byte> data, int at, int from, NeedleHits? hits, ref int nearMisses)
    {
        uint hash = Hash(_shape.FragmentAt(data, at));
        for (int link = _chains[hash >> _chainShift]; link != 0; link = _entries[link].Next)
        {
            ref Entry entry = ref _entries[link];
            int start = at - entry.Offset;

            // A needle of a long list is seldom in the cache, so it is fetched only if its fragment fits.
            bool hasFragment = entry.Hash == hash;
            bool isHit = hasFragment && _needles[entry.Needle].Needle.IsAt(data, start);
            nearMisses++;
            bool shouldStop = hits is null
                ? isHit || nearMisses > MostNearMisses(at - from)
                : !(hasFragment ? hits.TryAdd(_needles[entry.Needle], start, isHit) : hits.TryPay(1));
            if (shouldStop)
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Entry(uint Hash, int Needle, int Offset, int Next);
}
