using System.Collections;
using System.Management.Automation;
using static StringMatch.PowerShell.Formatting.ViewSettings;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Draws an automaton as a table with a column for each character, or as lists where that would not fit a terminal.</summary>
internal sealed class DfaStateView
{
    private const int MostColumnsWidth = 68;
    private const int LeastColumnWidth = 3;

    private readonly PSObject _state;
    private readonly string _alphabet;

    public DfaStateView(PSObject state) => (_state, _alphabet) = (state, Get<string>(state, nameof(DfaState.Alphabet)) ?? "");

    private bool FitsTable => _alphabet.Sum(character => 1 + WidthOf(character)) <= MostColumnsWidth;

    public string Heading() => FitsTable
        ? "State " + string.Concat(_alphabet.Select(character => " " + Glyph.Label(character).PadLeft(WidthOf(character))))
        : "State  Transitions (any other character leads to 0)";

    public string Row()
    {
        IDictionary transitions = Get<IDictionary>(_state, nameof(DfaState.Transitions)) ?? new Hashtable();
        IEnumerable<(char Character, string Next)> cells = _alphabet.Select(character => (character, $"{transitions[character.ToString()]}"));
        string name = $"{(Get<bool>(_state, nameof(DfaState.IsAccepting)) ? "*" : "")}{Get<int>(_state, nameof(DfaState.State))}";
        return $"{name,5} " + string.Concat(FitsTable
            ? cells.Select(cell => " " + cell.Next.PadLeft(WidthOf(cell.Character)))
            : cells.Where(cell => cell.Next != "0").Select(cell => $" {Glyph.Label(cell.Character).Text}→{cell.Next}"));
    }

    private static int WidthOf(char character) => Math.Max(LeastColumnWidth, Glyph.Label(character).Width);
}
