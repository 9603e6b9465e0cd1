using System.Numerics;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection;

/// <summary>Runs a real search for one pattern, and writes what it does as it goes.</summary>
internal sealed class Tracer(InspectedPattern spelling, HashSettings hashSettings, CancellationToken cancellation)
{
    /// <summary>A step for each comparison, each carrying at most <paramref name="excerptLength"/> characters of the text.</summary>
    public void WriteSteps(SearchAlgorithm algorithm, string text, int excerptLength, Action<SearchStep> write)
    {
        object? patternHash = null;
        ClassicMatcher matcher = algorithm == SearchAlgorithm.RabinKarp ? NewRabinKarp(out patternHash) : MatcherFactory.CreateClassic(algorithm, spelling.Pattern, cancellation);
        var pager = new ExcerptPager(spelling.Typed, text, excerptLength);
        long step = 0;
        int lastShift = 0;
        Record(matcher, text, comparison =>
        {
            int skipped = Math.Max(0, comparison.Shift - lastShift - 1);
            lastShift = comparison.Shift;
            write(new SearchStep(++step, comparison, skipped, algorithm, patternHash, pager.Around(comparison, skipped)));
        });
    }

    /// <summary>Rabin-Karp's verdict on each window.</summary>
    public void WriteWindows(string text, Action<WindowHash> write) => Record(NewRabinKarp(out object patternHash), text, comparison =>
    {
        if (comparison.Outcome is StepOutcome.HashMismatch or StepOutcome.SpuriousHit or StepOutcome.Found)
        {
            write(new WindowHash(comparison.Shift, text.Substring(comparison.Shift, spelling.Pattern.Length), comparison.Hash!, patternHash, comparison.Outcome));
        }
    });

    private RabinKarpMatcher<TextbookHash, BigInteger> NewRabinKarp(out object patternHash)
    {
        var hash = new TextbookHash(hashSettings, spelling.Alphabet, spelling.Pattern.Length, cancellation);
        var matcher = new RabinKarpMatcher<TextbookHash, BigInteger>(spelling.Pattern, hash);
        patternHash = TextbookHash.Narrow(matcher.PatternHash);
        return matcher;
    }

    private void Record(ClassicMatcher matcher, string text, Action<Comparison> write) =>
        ComparisonRecorder.Record(matcher, spelling.Pattern.Length, spelling.Respell(text), comparison =>
        {
            cancellation.ThrowIfCancellationRequested();
            write(comparison);
        });
}
