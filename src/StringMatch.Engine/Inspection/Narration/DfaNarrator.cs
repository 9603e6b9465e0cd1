using StringMatch.Engine.Matching;
using StringMatch.Engine.Matching.Classic;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>The automaton. Its grid has a column for each state, and a row for each character.</summary>
internal sealed class DfaNarrator : Narrator
{
    private const string Table = "Dfa";

    // The table grows with the length times the alphabet, and a page makes an element for each entry.
    private const int MostCells = 100_000;

    private readonly string _pattern;
    private readonly DfaMatcher _dfa;
    private readonly string _alphabet;

    public DfaNarrator(InspectedPattern inspected, CancellationToken cancellation)
    {
        _pattern = inspected.Pattern;
        _dfa = (DfaMatcher)MatcherFactory.CreateClassic(SearchAlgorithm.Dfa, _pattern, cancellation);
        _alphabet = inspected.Alphabet ?? _dfa.Columns.Characters.ToString();
    }

    public override ClassicMatcher Matcher => _dfa;

    public override void Prepare(Action<BuildStep> write)
    {
        int width = _dfa.Columns.Count;
        int lastRestart = 0;
        var watcher = new TableWatcher
        {
            OnCopied = (row, restartRow, _) =>
            {
                write(Copying(row / width, restartRow / width, lastRestart));
                lastRestart = restartRow / width;
            },
            OnWrote = (place, nextRow) => write(Advancing(place / width, nextRow / width)),
        };
        DfaMatcher.TableOf(_pattern, _dfa.Columns, watcher);
    }

    public override string Explain(Comparison comparison, string text)
    {
        char character = text[comparison.TextIndex];
        string move = _alphabet.Contains(character)
            ? $"{Entry(comparison.PreviousState, character)} = state {comparison.State}"
            : $"no {Wording.Quote(character)} in P, so state {comparison.State}";
        return comparison.Outcome == StepOutcome.Found ? $"{move}; found at shift {comparison.Shift}" : move;
    }

    public override Grid[] Grids(int textLength)
    {
        int states = _pattern.Length + 1;
        if ((long)states * _alphabet.Length > MostCells)
        {
            throw new StringMatchException(
                ErrorId.TooManySteps,
                $"The automaton has more than {MostCells:N0} entries, which is the limit for a page. "
                + "Give a shorter pattern, or leave Dfa out.");
        }

        GridRow[] rows =
        [
            GridRow.Numbers("state", 0, states),
            .. _alphabet.Select(character => GridRow.Blank(character.ToString(), states)),
            GridRow.Blank("other", states),
        ];
        return [new Grid("The next state", rows)];
    }

    public override Cell[] CellsOf(Comparison comparison, string text) =>
        [CellAt(comparison.PreviousState, text[comparison.TextIndex])];

    private static string Entry(int state, char character) => $"table[{state}, {Wording.Quote(character)}]";

    private BuildStep Copying(int state, int restart, int lastRestart)
    {
        // The restart state comes before this one, so its entries are already the final ones.
        IEnumerable<int> targets = _alphabet.Select(character => state == 0 ? 0 : _dfa.Next(restart, character));
        Cell[] written = [.. targets.Append(0).Select((target, i) => new Cell(0, i + 1, state, $"{target}"))];
        if (state == 0)
        {
            return new BuildStep(Table, "at first, every character leads from state 0 to 0")
            {
                Index = state,
                Cells = written,
            };
        }

        string cause = state == 1 ? "0" : $"{Entry(lastRestart, _pattern[state - 1])} = {restart}";
        return new BuildStep(Table, $"state {state} copies its restart state, which is {cause}")
        {
            Index = state,
            Source = restart,
            Shift = state - restart,
            Cells = [.. written.Select(cell => cell with { Column = restart, Value = null }), .. written],
        };
    }

    private BuildStep Advancing(int state, int next)
    {
        char character = _pattern[state];
        string reason = $"P[{state}] = {Wording.Quote(character)} leads on, so {Entry(state, character)} = {next}";
        return new BuildStep(Table, reason)
        {
            Index = state,
            Character = character,
            Value = next,
            Place = state,
            Cells = [CellAt(state, character) with { Value = $"{next}" }],
        };
    }

    private Cell CellAt(int state, char character)
    {
        int index = _alphabet.IndexOf(character);
        return new Cell(0, 1 + (index < 0 ? _alphabet.Length : index), state);
    }
}
