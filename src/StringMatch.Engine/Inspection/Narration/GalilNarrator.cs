using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>Boyer-Moore with the good-suffix rule and Galil's rule as well.</summary>
internal sealed class GalilNarrator(InspectedPattern inspected) : Narrator
{
    private readonly BoyerMooreNarrator _badCharacter = new(inspected);
    private readonly int[] _goodSuffixes = GoodSuffixTable.Of(inspected.Pattern);

    public override ClassicMatcher Matcher { get; } = new BoyerMooreGalilMatcher(inspected.Pattern);

    public override void Prepare(Action<BuildStep> write)
    {
        _badCharacter.Prepare(write);
        new GoodSuffixConstruction(inspected.Pattern, write).Run();
    }

    public override string Explain(Comparison comparison, string text)
    {
        string verdict = Wording.Verdict(comparison);
        int j = comparison.PatternIndex!.Value;
        switch (comparison.Outcome)
        {
            case StepOutcome.Found:
                int period = _goodSuffixes[0];
                string known = j > 0 ? $"; the first {j} matched before (Galil's rule)" : "";
                return $"{verdict}{known}; the period is good[0] = {period}, so slide {period}";
            case StepOutcome.Mismatch:
                (string entry, string difference, int move) = _badCharacter.MoveAfter(comparison, text);
                int good = _goodSuffixes[j];
                string slide = $"max({difference}, {good}) = {Math.Max(move, good)}";
                return $"{verdict}; {entry}; good[{j}] = {good}, so slide {slide}";
            default:
                return verdict;
        }
    }

    public override Grid[] Grids(int textLength) =>
        [.. _badCharacter.Grids(textLength), .. GoodSuffixConstruction.GridsOf(inspected.Typed)];

    public override Cell[] CellsOf(Comparison comparison, string text)
    {
        if (comparison.Outcome == StepOutcome.Match)
        {
            return [];
        }

        int entry = comparison.Outcome == StepOutcome.Found ? 0 : comparison.PatternIndex!.Value;
        return [.. _badCharacter.CellsOf(comparison, text), GoodSuffixConstruction.MoveCell(entry)];
    }
}
