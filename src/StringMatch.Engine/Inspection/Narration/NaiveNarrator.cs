using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>The naive search, which has no table.</summary>
internal sealed class NaiveNarrator(InspectedPattern inspected) : Narrator
{
    public override ClassicMatcher Matcher { get; } = new NaiveMatcher(inspected.Pattern);

    public override void Prepare(Action<BuildStep> write)
    {
    }

    public override string Explain(Comparison comparison, string text)
    {
        string verdict = Wording.Verdict(comparison);
        return comparison.Outcome == StepOutcome.Match ? verdict : $"{verdict}; slide 1";
    }

    public override Grid[] Grids(int textLength) => [];

    public override Cell[] CellsOf(Comparison comparison, string text) => [];
}
