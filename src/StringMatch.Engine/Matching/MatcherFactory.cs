using StringMatch.Engine.Matching.Classic;
using StringMatch.Engine.Matching.MultiPattern;
using StringMatch.Engine.Matching.Vectorized;

namespace StringMatch.Engine.Matching;

/// <summary>The one place that turns an algorithm's name into matchers.</summary>
internal static class MatcherFactory
{
    // A vector pass for each term beats one pass of the automaton up to about this many terms.
    private const int MostSeparatePasses = 6;

    /// <summary>Gives either one matcher for all the terms, or one for each term in order.</summary>
    public static Matcher[] Create(SearchAlgorithm algorithm, string[] terms, CancellationToken cancellation)
    {
        if (algorithm == SearchAlgorithm.AhoCorasick || (algorithm == SearchAlgorithm.Auto && terms.Length > MostSeparatePasses))
        {
            return [new AhoCorasickMatcher(terms, cancellation)];
        }

        var matchers = new Matcher[terms.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            matchers[i] = algorithm switch
            {
                SearchAlgorithm.Auto => new VectorMatcher(terms[i]),
                SearchAlgorithm.Kmp => new KmpMatcher(terms[i]),
                _ => throw new ArgumentOutOfRangeException(nameof(algorithm)),
            };
        }

        return matchers;
    }
}
