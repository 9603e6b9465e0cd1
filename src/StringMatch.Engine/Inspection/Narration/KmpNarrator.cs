using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>Knuth-Morris-Pratt, in the terms of one kind of table.</summary>
internal sealed class KmpNarrator(InspectedPattern inspected, KmpTableKind kind) : Narrator
{
    private readonly KmpMatcher _matcher = new(inspected.Pattern, usesKnuthTable: kind == KmpTableKind.Knuth);
    private readonly KmpNotation _notation = new(kind);

    public override ClassicMatcher Matcher => _matcher;

    public override void Prepare(Action<BuildStep> write) => new KmpConstruction(inspected.Pattern, kind, write).Run();

    public override string Explain(Comparison comparison, string text)
    {
        string verdict = Wording.Verdict(comparison, _notation.Origin);
        if (MatchedLength(comparison) is not int length)
        {
            return verdict;
        }

        int border = _matcher.Borders[length];
        string cause = _notation.HasEntry(length) ? _notation.Entry(length, border) : "nothing has matched";
        return $"{verdict}; {cause}, so slide {length - border}";
    }

    public override Grid[] Grids(int textLength) => [_notation.GridOf(inspected.Typed)];

    public override Cell[] CellsOf(Comparison comparison, string text) =>
        MatchedLength(comparison) is int length && _notation.HasEntry(length) ? [_notation.Reading(length)] : [];

    /// <summary>The length of the prefix whose border is looked up next, if any is.</summary>
    private int? MatchedLength(Comparison comparison) => comparison.Outcome switch
    {
        StepOutcome.Match => null,
        StepOutcome.Found => inspected.Pattern.Length,
        _ => comparison.PatternIndex,
    };
}
