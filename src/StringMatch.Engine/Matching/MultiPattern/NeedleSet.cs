using System.Buffers;
using System.Text;
using StringMatch.Engine.Matching.Vectorized;

namespace StringMatch.Engine.Matching.MultiPattern;

/// <summary>
/// Finds exactly the occurrences of needles in bytes. Where the filters meet too many candidates, a linear matcher
/// takes over. No such matcher knows free bits, so needles that have them are always left to their filters.
/// </summary>
internal sealed class NeedleSet
{
    // It gives each byte the character of the same number.
    private static readonly Encoding Latin1 = Encoding.GetEncoding("iso-8859-1");

    private readonly List<Needle> _solid;
    private readonly List<Needle> _wild;
    private readonly NeedleFilter[] _solidFilters;
    private readonly NeedleFilter[] _wildFilters;
    private readonly Lazy<Matcher[]> _linear;

    public NeedleSet(IEnumerable<Needle> needles, CancellationToken cancellation)
    {
        ILookup<bool, Needle> bySolidity = needles.ToLookup(IsSolid);
        _solid = [.. bySolidity[true]];
        _wild = [.. bySolidity[false]];
        _solidFilters = FilterChoice.For(_solid, cancellation);
        _wildFilters = FilterChoice.For(_wild, cancellation);
        _linear = new Lazy<Matcher[]>(
            () => MatcherFactory.Create(SearchAlgorithm.Auto, [.. _solid.Select(TermOf)], cancellation));
    }

    /// <summary>For <c>-Verbose</c>.</summary>
    public string Description =>
        string.Join(" and ", _solidFilters.Concat(_wildFilters).Select(filter => filter.Description).Distinct());

    /// <summary>In any order.</summary>
    public List<NeedleHit> FindAll(ReadOnlySpan<byte> data, CancellationToken cancellation)
    {
        var found = new List<NeedleHit>();
        var hits = new NeedleHits(cancellation);

        // The linear matcher takes about a step for each byte.
        hits.Reset(data.Length);
        if (!TryFilter(_solidFilters, _solid, data, hits, found))
        {
            found = FindInLinearTime(data, cancellation);
        }

        hits.Reset(long.MaxValue);
        TryFilter(_wildFilters, _wild, data, hits, found);
        return found;
    }

    private static bool TryFilter(
        NeedleFilter[] filters, List<Needle> needles, ReadOnlySpan<byte> data, NeedleHits hits, List<NeedleHit> found)
    {
        foreach (NeedleFilter filter in filters)
        {
            filter.FindAll(data, hits);
            if (hits.IsOverBudget)
            {
                return false;
            }
        }

        foreach (NeedleMatch match in hits.Found)
        {
            found.Add(new NeedleHit(match.Start, needles[match.Index]));
        }

        return true;
    }

    private static bool IsSolid(Needle needle) => needle.FreeBits.IndexOfAnyExcept((byte)0) < 0;

    private static string TermOf(Needle needle) => Latin1.GetString(needle.Values);

    private List<NeedleHit> FindInLinearTime(ReadOnlySpan<byte> data, CancellationToken cancellation)
    {
        char[] chars = ArrayPool<char>.Shared.Rent(data.Length);
        ReadOnlySpan<char> text = chars.AsSpan(0, Latin1.GetChars(data, chars));
        var sink = new Sink(_solid) { Cancellation = cancellation };
        foreach (Matcher matcher in _linear.Value)
        {
            int state = 0;
            matcher.Scan(text, ref state, sink);
            sink.FirstTerm++;
        }

        ArrayPool<char>.Shared.Return(chars);
        return sink.Hits;
    }

    private sealed class Sink(List<Needle> needles) : MatchSink
    {
        public List<NeedleHit> Hits { get; } = [];

        public int FirstTerm { get; set; }

        public override void Add(int end, int term = 0)
        {
            Needle needle = needles[FirstTerm + term];
            Hits.Add(new NeedleHit(end - needle.Length, needle));
        }
    }
}
