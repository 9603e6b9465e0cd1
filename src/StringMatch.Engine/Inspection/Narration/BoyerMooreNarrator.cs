using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>Boyer-Moore with the bad-character rule alone.</summary>
internal sealed class BoyerMooreNarrator(InspectedPattern inspected) : Narrator
{
    private const string Table = "BadCharacter";

    private readonly BadCharacterTable _table = new(inspected.Pattern);
    private readonly string _characters = new([.. inspected.Pattern.Distinct()]);

    public override ClassicMatcher Matcher { get; } = new BoyerMooreMatcher(inspected.Pattern);

    public override void Prepare(Action<BuildStep> write)
    {
        var earlier = new Dictionary<int, int>();
        var watcher = new TableWatcher
        {
            OnWrote = (column, index) =>
            {
                write(Writing(index, earlier.TryGetValue(column, out int replaced) ? replaced : null));
                earlier[column] = index;
            },
        };
        BadCharacterTable.EntriesOf(inspected.Pattern, new CharacterColumns(inspected.Pattern), watcher);
    }

    public override string Explain(Comparison comparison, string text)
    {
        string verdict = Wording.Verdict(comparison);
        if (comparison.Outcome != StepOutcome.Mismatch)
        {
            return comparison.Outcome == StepOutcome.Found ? $"{verdict}; slide 1" : verdict;
        }

        (string entry, string difference, int move) = MoveAfter(comparison, text);
        string slide = move >= 1 ? $"{difference} = {move}" : $"max(1, {difference}) = 1";
        return $"{verdict}; {entry}, so slide {slide}";
    }

    /// <summary>The entry that the rule reads after a mismatch, and the move j - last(c) that it offers.</summary>
    public (string Entry, string Difference, int Move) MoveAfter(Comparison mismatch, string text)
    {
        char character = text[mismatch.TextIndex];
        int j = mismatch.PatternIndex!.Value;
        int last = _table.Last(character);
        string subtracted = last < 0 ? $"({last})" : $"{last}";
        return ($"last({Wording.Quote(character)}) = {last}", $"{j} - {subtracted}", j - last);
    }

    public override Grid[] Grids(int textLength)
    {
        GridRow characters = GridRow.Characters("char", _characters).Append("other");
        return [new Grid("Bad character", characters, GridRow.Blank("last", _characters.Length + 1))];
    }

    public override Cell[] CellsOf(Comparison comparison, string text) =>
        comparison.Outcome == StepOutcome.Mismatch ? [CellOf(text[comparison.TextIndex])] : [];

    private BuildStep Writing(int index, int? replaced)
    {
        if (index < 0)
        {
            return new BuildStep(Table, $"last(c) = {index} for any c that is not in the pattern")
            {
                Value = index,
                Cells = [new Cell(0, 1, _characters.Length, $"{index}")],
            };
        }

        char character = inspected.Pattern[index];
        string quoted = Wording.Quote(character);
        string instead = replaced is null ? "" : $" in place of {replaced}";
        return new BuildStep(Table, $"P[{index}] = {quoted}, so last({quoted}) = {index}{instead}")
        {
            Index = index,
            Character = character,
            Value = index,
            Place = index,
            Cells = [CellOf(character) with { Value = $"{index}" }],
        };
    }

    private Cell CellOf(char character)
    {
        int index = _characters.IndexOf(character);
        return new Cell(0, 1, index < 0 ? _characters.Length : index);
    }
}
