using System.Numerics;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection;

/// <summary>Runs a real search for one pattern, and writes what it does as it goes.</summary>
internal sealed class Tracer(InspectedPattern inspected, HashSettings hashSettings, CancellationToken cancellation)
{
    /// <summary>
    /// A step for each comparison, each carrying at most <paramref name="excerptLength"/> characters of the text.
    /// </summary>
    public void WriteSteps(SearchAlgorithm algorithm, string text, int excerptLength, Action<SearchStep> write)
    {
        object? patternHash = null;
        ClassicMatcher matcher = algorithm == SearchAlgorithm.RabinKarp
            ? NewRabinKarp(out patternHash)
            : MatcherFactory.CreateClassic(algorithm, inspected.Pattern, cancellation);
        var pager = new ExcerptPager(inspected.Typed, text, excerptLength);
        long step = 0;
        int lastShift = 0;
        Record(matcher, text, comparison =>
        {
            int skipped = Math.Max(0, comparison.Shift - lastShift - 1);
            lastShift = comparison.Shift;
            step++;
            write(new SearchStep(step, comparison, skipped, algorithm, patternHash, pager.Around(comparison, skipped)));
        });
    }

    /// <summary>Rabin-Karp's verdict on each window.</summary>
    public void WriteWindows(string text, Action<WindowHash> write)
    {
        ClassicMatcher matcher = NewRabinKarp(out object patternHash);
        Record(matcher, text, comparison =>
        {
            if (comparison.Outcome is StepOutcome.HashMismatch or StepOutcome.SpuriousHit or StepOutcome.Found)
            {
                string window = text.Substring(comparison.Shift, inspected.Pattern.Length);
                write(new WindowHash(comparison.Shift, window, comparison.Hash!, patternHash, comparison.Outcome));
            }
        });
    }

    private RabinKarpMatcher<TextbookHash, BigInteger> NewRabinKarp(out object patternHash)
    {
        var hash = new TextbookHash(hashSettings, inspected.Alphabet, inspected.Pattern.Length, cancellation);
        var matcher = new RabinKarpMatcher<TextbookHash, BigInteger>(inspected.Pattern, hash);
        patternHash = TextbookHash.Narrow(matcher.PatternHash);
        return matcher;
    }

    private void Record(ClassicMatcher matcher, string text, Action<Comparison> write) =>
        ComparisonRecorder.Record(matcher, inspected.Pattern.Length, inspected.UnifyCase(text), comparison =>
        {
            cancellation.ThrowIfCancellationRequested();
            write(comparison);
        });
}
