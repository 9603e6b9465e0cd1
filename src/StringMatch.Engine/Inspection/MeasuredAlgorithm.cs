using System.Diagnostics;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection;

/// <summary>
/// One algorithm in an <see cref="AlgorithmComparison"/>. It scans each piece twice: against the clock, and then
/// counting.
/// </summary>
internal sealed class MeasuredAlgorithm : MatchSink
{
    private readonly SearchAlgorithm _algorithm;
    private readonly Matcher[] _matchers;
    private readonly int[] _states;
    private readonly Stopwatch _preparation = new();
    private readonly Stopwatch _search = new();
    private long _count;

    public MeasuredAlgorithm(SearchAlgorithm algorithm, string[] terms, CancellationToken cancellation)
    {
        _algorithm = algorithm;
        _states = new int[terms.Length];
        Cancellation = cancellation;

        // The clock must not see the code being compiled.
        int state = 0;
        ClassicMatcher warmUp = MatcherFactory.CreateClassic(algorithm, "aa\u0400", cancellation);
        warmUp.Scan("a\u0400aa\u0400".AsSpan(), ref state, this);
        _count = 0;

        _preparation.Start();
        _matchers = MatcherFactory.Create(algorithm, terms, cancellation);
        _preparation.Stop();
    }

    public long Comparisons { get; private set; }

    public void StartText() => _states.AsSpan().Clear();

    /// <summary>
    /// Searches for one term in a piece whose first <paramref name="repeated"/> characters ended the previous
    /// piece.
    /// </summary>
    public void Scan(int term, ReadOnlySpan<char> piece, int repeated)
    {
        var matcher = (ClassicMatcher)_matchers[term];
        ReadOnlySpan<char> text = matcher.Lookback == 0 ? piece[repeated..] : piece;
        int stateForCounting = _states[term];

        Cancellation.ThrowIfCancellationRequested();
        _search.Start();
        matcher.Scan(text, ref _states[term], this);
        _search.Stop();

        Cancellation.ThrowIfCancellationRequested();
        long count = _count;
        matcher.Scan(text, ref stateForCounting, this, new Counter(this));
        _count = count;
    }

    public override void Add(int end, int term = 0) => _count++;

    public AlgorithmCost CostBeside(long mostComparisons)
    {
        double relative = (double)Comparisons / Math.Max(1, mostComparisons);
        return new AlgorithmCost(_algorithm, _count, Comparisons, _preparation.Elapsed, _search.Elapsed, relative);
    }

    private readonly struct Counter(MeasuredAlgorithm measured) : ISearchObserver
    {
        public bool Compared(int shift, int patternIndex, bool isEqual)
        {
            measured.Comparisons++;
            return isEqual;
        }

        public bool ComparedHash<TValue>(int shift, TValue hash, bool isEqual)
            where TValue : struct => Compared(shift, 0, isEqual);

        public void Read(int textIndex, int rowStart, int rowLength) => measured.Comparisons++;
    }
}
