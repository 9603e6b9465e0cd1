using System.Management.Automation;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>
/// One result as a row of a table, and that table's heading. PowerShell's own tables cut or wrap at the width of
/// the window, even in a file. Here a cell that is too long moves the later ones along.
/// </summary>
internal sealed class TextTable
{
    // The longest NetBIOS name.
    private const int ComputerWidth = 15;

    private readonly PSObject _result;
    private readonly List<Column> _columns = [];

    public TextTable(PSObject result)
    {
        _result = result;
        if (ComputerOf(result) is string computer)
        {
            Text("PSComputerName", computer, ComputerWidth);
        }
    }

    /// <summary>Adds a column for a property, aligned to the right.</summary>
    public TextTable Value(string property, int width = 0) => Right(property, TextOf(_result, property), width);

    /// <summary>Adds a column of text that is safe to show, aligned to the right.</summary>
    public TextTable Right(string label, string text, int width = 0)
    {
        _columns.Add(new Column(label, text, Math.Max(width, label.Length), IsLeftAligned: false));
        return this;
    }

    /// <summary>Adds a column for one character, which may be wider or narrower than its text is long.</summary>
    public TextTable Right(string label, Glyph glyph)
    {
        _columns.Add(new Column(label, glyph.PadLeft(label.Length), Width: 0, IsLeftAligned: false));
        return this;
    }

    /// <summary>Adds a column for a flag that is seldom set, and would otherwise only widen the table.</summary>
    public TextTable ValueIfTrue(string property) => Get<bool>(_result, property) ? Value(property) : this;

    /// <summary>Adds a column of text that is safe to show, aligned to the left.</summary>
    public TextTable Text(string label, string text, int width = 0)
    {
        _columns.Add(new Column(label, text, Math.Max(width, label.Length), IsLeftAligned: true));
        return this;
    }

    public string Heading()
    {
        string? style = ViewSettings.Current.TableHeaderStyle;
        string labels = Join(column => column.Label);
        string rules = Join(column => new string('-', column.Label.Length));
        return Styles.Paint(labels, style) + "\n" + Styles.Paint(rules, style);
    }

    public string Row() => Join(column => column.Cell);

    private string Join(Func<Column, string> textOf)
    {
        var cells = new string[_columns.Count];
        for (int i = 0; i < cells.Length; i++)
        {
            Column column = _columns[i];
            string text = textOf(column);
            int paddedWidth = i == cells.Length - 1 ? 0 : column.Width;
            cells[i] = column.IsLeftAligned ? text.PadRight(paddedWidth) : text.PadLeft(column.Width);
        }

        return string.Join(" ", cells);
    }

    private sealed record Column(string Label, string Cell, int Width, bool IsLeftAligned);
}
