using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Searching;

/// <summary>What the threads of one search share.</summary>
internal sealed class SearchPlan(Query query, Limits limits, CancellationToken cancellation)
{
    private readonly Stack<BlockSearcher> _spareSearchers = new();

    public Query Query { get; } = query;

    public Limits Limits { get; } = limits;

    public CancellationToken Cancellation { get; } = cancellation;

    public PageProbe Probe { get; } = new([query.Matcher, query.Without], cancellation);

    public BlockSearcher RentBlockSearcher()
    {
        lock (_spareSearchers)
        {
            return _spareSearchers.Count > 0 ? _spareSearchers.Pop() : new BlockSearcher(Query, Cancellation);
        }
    }

    public void Return(BlockSearcher searcher)
    {
        lock (_spareSearchers)
        {
            _spareSearchers.Push(searcher);
        }
    }
}
