using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// Many short needles that often occur, such as words. Like Hyperscan's FDR (Wang et al., NSDI 2019), it runs
/// shift-or on buckets of needles and confirms by hash. It takes each step for a whole stretch of starts before
/// the next, so that no branch depends on where the hits are: mispredictions would cost more than all the rest.
/// </summary>
internal sealed class ShiftOrFilter : NeedleFilter
{
    // A search for one hit starts with this many starts and doubles them, as the hit is often near.
    private const int FewestStarts = 16;

    // What may be read past the starts. The prefix table reads less.
    private const int Margin = ShiftOrTable.Reach;

    // Room for a few full slots in a stretch, as the forms of a word make.
    private const int SpareEntries = 512;

    private readonly ShiftOrTable _shiftOr;
    private readonly PrefixTable _prefixes;
    private readonly int _count;

    [MethodImpl(Compilation.Hot)]
    public ShiftOrFilter(List<ListedNeedle> needles, int step, CancellationToken cancellation)
    {
        var shape = PrefixShape.For(needles, step);
        var buckets = new List<ListedNeedle>[ShiftOrTable.Buckets];
        for (int bucket = 0; bucket < buckets.Length; bucket++)
        {
            buckets[bucket] = [];
        }

        foreach (ListedNeedle listed in needles)
        {
            buckets[PrefixTable.BucketOf(listed.Needle, shape, step)].Add(listed);
        }

        _shiftOr = new ShiftOrTable(buckets, step, cancellation);
        _prefixes = new PrefixTable(buckets, shape, step, cancellation);
        _count = needles.Count;
    }

    public override string Description => $"a shift-or filter for {_count:N0} terms";

    public override bool FindsInOrder => true;

    /// <summary>Gives the start of the first hit, unless it gives up before that.</summary>
    [MethodImpl(Compilation.Hot)]
    [SkipLocalsInit]
    public override int Find(ReadOnlySpan<byte> data, int from)
    {
        Span<byte> scratch = stackalloc byte[Candidates.ScratchLength];
        int nearMisses = 0;
        int wanted = FewestStarts;
        int at = from;
        while (at < data.Length)
        {
            Candidates candidates = CandidatesAt(data[at..], wanted, scratch, out int starts);
            for (int i = 0; i < candidates.Count; i++)
            {
                int start = at + candidates.StartOf(i);
                foreach (ref readonly PrefixEntry entry in _prefixes.EntriesAt(data, start, candidates.BucketOf(i)))
                {
                    nearMisses++;
                    if (entry.Listed.Needle.IsAt(data, start) || nearMisses > MostNearMisses(start - from))
                    {
                        return start;
                    }
                }
            }

            at += starts;
            wanted = Math.Min(2 * wanted, ShiftOrTable.MostStarts);
        }

        return -1;
    }

    [MethodImpl(Compilation.Hot)]
    [SkipLocalsInit]
    public override void FindAll(ReadOnlySpan<byte> data, NeedleHits hits)
    {
        Span<byte> scratch = stackalloc byte[Candidates.ScratchLength];
        int at = 0;
        while (at < data.Length && !hits.IsOverBudget)
        {
            Candidates candidates = CandidatesAt(data[at..], ShiftOrTable.MostStarts, scratch, out int starts);
            bool isNearEnd = data.Length - at <= Margin;
            if (isNearEnd || !TryConfirmAtOnce(data, at, candidates, hits))
            {
                ConfirmOneByOne(data, at, candidates, hits);
            }

            at += starts;
        }
    }

    /// <summary>Takes as many of the wanted starts as it can without a read past the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Candidates CandidatesAt(ReadOnlySpan<byte> rest, int wanted, Span<byte> scratch, out int starts)
    {
        if (rest.Length <= Margin)
        {
            starts = rest.Length;
            return CandidatesNearEnd(rest, scratch);
        }

        starts = Math.Min(wanted, rest.Length - Margin);
        return new Candidates(_shiftOr, rest, starts, scratch);
    }

    [MethodImpl(Compilation.Hot)]
    private Candidates CandidatesNearEnd(ReadOnlySpan<byte> rest, Span<byte> scratch)
    {
        Span<byte> padded = stackalloc byte[2 * Margin];
        rest.CopyTo(padded);
        return new Candidates(_shiftOr, padded, rest.Length, scratch);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryConfirmAtOnce(ReadOnlySpan<byte> data, int at, Candidates candidates, NeedleHits hits)
    {
        Span<NeedleMatch> room = hits.Room((candidates.Count * PrefixTable.EntriesAtOnce) + SpareEntries);
        int listed = _prefixes.LookUp(ref Unsafe.AsRef(in data[at]), candidates, room);
        if (listed < 0)
        {
            return false;
        }

        if (hits.TryPay(listed))
        {
            hits.Keep(_prefixes.Confirm(data, at, room[..listed], hits));
        }

        return true;
    }

    [MethodImpl(Compilation.Hot)]
    private void ConfirmOneByOne(ReadOnlySpan<byte> data, int at, Candidates candidates, NeedleHits hits)
    {
        for (int i = 0; i < candidates.Count; i++)
        {
            int start = at + candidates.StartOf(i);
            foreach (ref readonly PrefixEntry entry in _prefixes.EntriesAt(data, start, candidates.BucketOf(i)))
            {
                if (!hits.TryAdd(entry.Listed, start, entry.Listed.Needle.IsAt(data, start)))
                {
                    return;
                }
            }
        }
    }
}
