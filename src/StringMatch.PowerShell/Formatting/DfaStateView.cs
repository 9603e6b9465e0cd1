using System.Collections;
using System.Management.Automation;
using System.Text;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>
/// Draws an automaton as a table with a column for each character, or as lists where that would not fit a terminal.
/// </summary>
internal sealed class DfaStateView(PSObject state)
{
    // With the state's own column, this fits an 80-column terminal.
    private const int MostColumnsWidth = 68;

    // Room for the states of a pattern of up to 999 characters.
    private const int LeastColumnWidth = 3;

    private readonly string _alphabet = Get<string>(state, nameof(DfaState.Alphabet)) ?? "";

    private bool FitsTable => _alphabet.Sum(character => 1 + WidthOf(character)) <= MostColumnsWidth;

    public string Heading()
    {
        if (!FitsTable)
        {
            return "State  Transitions (any other character leads to 0)";
        }

        IEnumerable<string> labels = _alphabet.Select(character => Glyph.Label(character).PadLeft(WidthOf(character)));
        return "State  " + string.Join(" ", labels);
    }

    public string Row()
    {
        IDictionary transitions = Get<IDictionary>(state, nameof(DfaState.Transitions)) ?? new Hashtable();
        string mark = Get<bool>(state, nameof(DfaState.IsAccepting)) ? "*" : "";
        string name = mark + TextOf(state, nameof(DfaState.State));
        bool fitsTable = FitsTable;
        var row = new StringBuilder($"{name,5} ");
        foreach (char character in _alphabet)
        {
            string next = $"{transitions[character.ToString()]}";
            if (fitsTable)
            {
                row.Append(' ').Append(next.PadLeft(WidthOf(character)));
            }
            else if (next != "0")
            {
                row.Append(' ').Append(Glyph.Label(character).Text).Append('→').Append(next);
            }
        }

        return row.ToString();
    }

    private static int WidthOf(char character) => Math.Max(LeastColumnWidth, Glyph.Label(character).Width);
}
