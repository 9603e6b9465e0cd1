using StringMatch.Engine.Inspection.Narration;

namespace StringMatch.Engine.Inspection;

/// <summary>Runs a real search for one pattern, or its preparation, and writes what it does as it goes.</summary>
internal sealed class Tracer(InspectedPattern inspected, HashSettings hashSettings, CancellationToken cancellation)
{
    public InspectedPattern Inspected => inspected;

    /// <summary>The table that KMP searches with, and in whose terms it is explained.</summary>
    public KmpTableKind KmpKind { get; init; } = KmpTableKind.MorrisPratt;

    /// <summary>
    /// A step for each comparison, each carrying at most <paramref name="excerptLength"/> characters of the text.
    /// </summary>
    public void WriteSteps(SearchAlgorithm algorithm, string text, int excerptLength, Action<SearchStep> write)
    {
        Narrator narrator = NarratorOf(algorithm);
        object? patternHash = (narrator as HashNarrator)?.PatternHash;
        string scanned = inspected.UnifyCase(text);

        // A reason costs more than its step, so it is worded only when it is read.
        Func<Comparison, string> explain = comparison => narrator.Explain(comparison, scanned);
        var pager = new ExcerptPager(inspected.Typed, text, excerptLength);
        long step = 0;
        int lastShift = 0;
        Record(narrator, scanned, comparison =>
        {
            int skipped = Math.Max(0, comparison.Shift - lastShift - 1);
            lastShift = comparison.Shift;
            step++;
            Excerpt excerpt = pager.Around(comparison, skipped);
            write(new SearchStep(step, comparison, skipped, algorithm, patternHash, excerpt, explain));
        });
    }

    /// <summary>Rabin-Karp's verdict on each window.</summary>
    public void WriteWindows(string text, Action<WindowHash> write)
    {
        var narrator = new HashNarrator(inspected, hashSettings, cancellation);
        Record(narrator, inspected.UnifyCase(text), comparison =>
        {
            if (comparison.Outcome is StepOutcome.HashMismatch or StepOutcome.SpuriousHit or StepOutcome.Found)
            {
                int shift = comparison.Shift;
                string window = text.Substring(shift, inspected.Pattern.Length);
                write(new WindowHash(shift, window, comparison.Hash!, narrator.PatternHash, comparison.Outcome));
            }
        });
    }

    /// <summary>The steps that build an algorithm's tables.</summary>
    public void WriteConstruction(SearchAlgorithm algorithm, Action<ConstructionStep> write) =>
        NarratorOf(algorithm).Prepare(Numbering(write));

    /// <summary>The steps that build the good-suffix table alone.</summary>
    public void WriteGoodSuffixConstruction(Action<ConstructionStep> write) =>
        new GoodSuffixConstruction(inspected.Pattern, Numbering(write)).Run();

    /// <summary>The steps that hash the pattern, and then each window.</summary>
    public void WriteHashing(string text, Action<ConstructionStep> write)
    {
        var narrator = new HashNarrator(inspected, hashSettings, cancellation);
        string scanned = inspected.UnifyCase(text);
        Action<BuildStep> tell = Numbering(write);
        narrator.Prepare(tell);
        Record(narrator, scanned, comparison =>
        {
            if (comparison.PatternIndex is null)
            {
                narrator.TellWindow(comparison, scanned, tell);
            }
        });
    }

    public Narrator NarratorOf(SearchAlgorithm algorithm) => algorithm switch
    {
        SearchAlgorithm.Naive => new NaiveNarrator(inspected),
        SearchAlgorithm.RabinKarp => new HashNarrator(inspected, hashSettings, cancellation),
        SearchAlgorithm.Dfa => new DfaNarrator(inspected, cancellation),
        SearchAlgorithm.Kmp => new KmpNarrator(inspected, KmpKind),
        SearchAlgorithm.BoyerMoore => new BoyerMooreNarrator(inspected),
        SearchAlgorithm.BoyerMooreGalil => new GalilNarrator(inspected),
        _ => throw new ArgumentOutOfRangeException(nameof(algorithm)),
    };

    /// <summary>Searches a text whose case has been unified.</summary>
    public void Record(Narrator narrator, string scanned, Action<Comparison> write) =>
        ComparisonRecorder.Record(narrator.Matcher, inspected.Pattern.Length, scanned, comparison =>
        {
            cancellation.ThrowIfCancellationRequested();
            write(comparison);
        });

    private Action<BuildStep> Numbering(Action<ConstructionStep> write)
    {
        long step = 0;
        return build =>
        {
            cancellation.ThrowIfCancellationRequested();
            step++;
            write(new ConstructionStep(step, build));
        };
    }
}
