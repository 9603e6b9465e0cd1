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
    private readonly NeedleFilter[] _solidFilters;
    private readonly NeedleFilter[] _wildFilters;
    private readonly Lazy<Matcher[]> _linear;

    public NeedleSet(IEnumerable<Needle> needles, CancellationToken cancellation)
    {
        ILookup<bool, Needle> bySolidity = needles.ToLookup(IsSolid);
        _solid = [.. bySolidity[true]];
        _solidFilters = FilterChoice.For(_solid, cancellation);
        _wildFilters = FilterChoice.For([.. bySolidity[false]], cancellation);
        _linear = new Lazy<Matcher[]>(
            () => MatcherFactory.Create(SearchAlgorithm.Auto, [.. _solid.Select(TermOf)], cancellation));
    }

    /// <summary>For <c>-Verbose</c>.</summary>
    public string Description =>
        string.Join(" and ", _solidFilters.Concat(_wildFilters).Select(filter => filter.Description).Distinct());

    /// <summary>In any order.</summary>
    public List<NeedleHit> FindAll(ReadOnlySpan<byte> data, CancellationToken cancellation)
    {
        // The linear matcher takes about a step for each byte.
        NeedleHits solid = Filter(_solidFilters, data, data.Length, cancellation);
        List<NeedleHit> hits = solid.IsOverBudget ? FindInLinearTime(data, cancellation) : solid.Found;
        hits.AddRange(Filter(_wildFilters, data, long.MaxValue, cancellation).Found);
        return hits;
    }

    private static NeedleHits Filter(
        NeedleFilter[] filters, ReadOnlySpan<byte> data, long budget, CancellationToken cancellation)
    {
        var hits = new NeedleHits(budget, cancellation);
        for (int i = 0; i < filters.Length && !hits.IsOverBudget; i++)
        {
            filters[i].FindAll(data, hits);
        }

        return hits;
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
