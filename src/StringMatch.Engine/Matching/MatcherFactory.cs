using StringMatch.Engine.Matching.Classic;
using StringMatch.Engine.Matching.MultiPattern;
using StringMatch.Engine.Matching.Vectorized;

namespace StringMatch.Engine.Matching;

/// <summary>The one place that turns an algorithm's name into matchers.</summary>
internal static class MatcherFactory
{
    // A vector pass for each term beats one pass of the automaton up to about this many terms.
    private const int MostSeparatePasses = 6;

    // Up to about this many characters, the automaton is built in a few milliseconds.
    private const int LongestBuiltAtOnce = 200_000;

    /// <summary>Gives either one matcher for all the terms, or one for each term in order.</summary>
    public static Matcher[] Create(SearchAlgorithm algorithm, string[] terms, CancellationToken cancellation)
    {
        if (algorithm == SearchAlgorithm.AhoCorasick)
        {
            return [new AhoCorasickMatcher(terms, cancellation)];
        }

        if (algorithm == SearchAlgorithm.Auto && terms.Length > MostSeparatePasses)
        {
            return [NewForMany(terms, cancellation)];
        }

        if (algorithm == SearchAlgorithm.Dfa)
        {
            DfaMatcher.CheckSize(terms, cancellation);
        }

        var matchers = new Matcher[terms.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            matchers[i] = NewForOne(algorithm, terms[i]);
        }

        return matchers;
    }

    /// <summary>The matcher that a search for one term uses under a classic algorithm.</summary>
    public static ClassicMatcher CreateClassic(
        SearchAlgorithm algorithm, string term, CancellationToken cancellation) =>
        (ClassicMatcher)Create(algorithm, [term], cancellation)[0];

    private static Matcher NewForMany(string[] terms, CancellationToken cancellation)
    {
        long totalLength = terms.Sum(term => (long)term.Length);
        return totalLength > LongestBuiltAtOnce
            ? new DeferredAhoCorasick(terms, totalLength)
            : new AhoCorasickMatcher(terms, cancellation);
    }

    private static Matcher NewForOne(SearchAlgorithm algorithm, string term) => algorithm switch
    {
        SearchAlgorithm.Auto => new VectorMatcher(term),
        SearchAlgorithm.Naive => new NaiveMatcher(term),
        SearchAlgorithm.RabinKarp => new RabinKarpMatcher<PrimeHash, ulong>(term, new PrimeHash(term.Length)),
        SearchAlgorithm.Dfa => new DfaMatcher(term),
        SearchAlgorithm.Kmp => new KmpMatcher(term),
        SearchAlgorithm.BoyerMoore => new BoyerMooreMatcher(term),
        SearchAlgorithm.BoyerMooreGalil => new BoyerMooreGalilMatcher(term),
        _ => throw new ArgumentOutOfRangeException(nameof(algorithm)),
    };
}
