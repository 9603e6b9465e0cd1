using StringMatch.Engine.Inspection.Narration;

namespace StringMatch.Engine.Inspection.Playback;

/// <summary>Records the preparation and the search of several algorithms on one text.</summary>
internal sealed class Recorder(Tracer tracer, string text)
{
    public const int MostSteps = 20_000;

    // Exact hashes of a long pattern make reasons of any length.
    private const int MostCharacters = 16 * Limits.MiB;

    private readonly string _scanned = tracer.Inspected.UnifyCase(text);
    private int _steps;
    private long _characters;

    public Recording Record(IEnumerable<SearchAlgorithm> algorithms) =>
        new(tracer.Inspected.Typed, text, [.. algorithms.Select(Record)]);

    private static string? OutcomeOf(BuildStep step) => step.IsEqual switch
    {
        true => nameof(StepOutcome.Match),
        false => nameof(StepOutcome.Mismatch),
        null => null,
    };

    private static StringMatchException TooLarge(string limit) => new(
        ErrorId.TooManySteps,
        $"The page would pass the limit of {limit}. Give a shorter text or pattern, or fewer algorithms. "
        + "Trace-SubstringSearch has no limit.");

    private Run Record(SearchAlgorithm algorithm)
    {
        Narrator narrator = tracer.NarratorOf(algorithm);

        // A table with a column for each window needs no more of them than there can be steps.
        Grid[] grids = narrator.Grids(Math.Min(text.Length, tracer.Inspected.Pattern.Length + MostSteps));
        Frame[] preparation = RecordPreparation(narrator);
        Frame[] search = RecordSearch(narrator, algorithm);
        return new Run(algorithm.ToString(), grids, preparation, search);
    }

    private Frame[] RecordPreparation(Narrator narrator)
    {
        var frames = new List<Frame>();
        int comparisons = 0;
        narrator.Prepare(step =>
        {
            comparisons += step.IsEqual is null ? 0 : 1;
            Add(frames, new Frame(step.Reason, step.Cells)
            {
                Outcome = OutcomeOf(step),
                Shift = step.Shift,
                Marked = step.Place is int place ? [place, place + 1] : [0, 0],
                Comparisons = comparisons,
            });
        });
        return [.. frames];
    }

    private Frame[] RecordSearch(Narrator narrator, SearchAlgorithm algorithm)
    {
        var frames = new List<Frame>();
        bool goesLeft = algorithm is SearchAlgorithm.BoyerMoore or SearchAlgorithm.BoyerMooreGalil;
        tracer.Record(narrator, _scanned, comparison =>
        {
            int index = comparison.TextIndex;
            int start = comparison.Shift;
            int end = start + tracer.Inspected.Pattern.Length;
            bool marksAll = comparison.PatternIndex is null || comparison.Outcome == StepOutcome.Found;
            int[] matched = goesLeft ? [index + 1, end] : [start, index];
            Add(frames, new Frame(narrator.Explain(comparison, _scanned), narrator.CellsOf(comparison, _scanned))
            {
                Outcome = comparison.Outcome.ToString(),
                Shift = start,
                Marked = marksAll ? [start, end] : [index, index + 1],
                Matched = marksAll ? [0, 0] : matched,
                Comparisons = frames.Count + 1,
            });
        });
        return [.. frames];
    }

    private void Add(List<Frame> frames, Frame frame)
    {
        _steps++;
        if (_steps > MostSteps)
        {
            throw TooLarge($"{MostSteps:N0} steps");
        }

        _characters += frame.Reason.Length + frame.Cells.Sum(cell => 1 + (cell.Value?.Length ?? 0));
        if (_characters > MostCharacters)
        {
            throw TooLarge("16 Mi characters in its steps");
        }

        frames.Add(frame);
    }
}
