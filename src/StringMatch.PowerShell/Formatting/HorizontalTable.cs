using System.Text;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Gives the lines of a table lying down, as textbooks print it: a column for each entry.</summary>
internal static class HorizontalTable
{
    // The last column of an 80-column terminal stays free, or some would wrap.
    private const int LineWidth = 79;

    // Room for -1, so that the tables of one pattern line up.
    private const int LeastCellWidth = 2;

    public static IEnumerable<string> Of(IEnumerable<KmpTableEntry> entries) => Draw(
        [Word("Index"), Word("Character"), Word("Value")],
        entries.Select(Glyph[] (entry) => [Word(entry.Index), Character(entry.Character), Word(entry.Value)]));

    public static IEnumerable<string> Of(IEnumerable<GoodSuffixEntry> entries) => Draw(
        [Word("Index"), Word("Character"), Word("Value")],
        entries.Select(Glyph[] (entry) => [Word(entry.Index), Character(entry.Character), Word(entry.Value)]));

    public static IEnumerable<string> Of(IEnumerable<BadCharacterEntry> entries) => Draw(
        [Word("Character"), Word("Value")],
        entries.Select(Glyph[] (entry) => [Character(entry.Character), Word(entry.Value)]));

    public static IEnumerable<string> Of(IEnumerable<DfaState> states) =>
        Draw([Word("State"), .. states.First().Alphabet.Select(Glyph.Label)], states.Select(ColumnOf));

    private static Glyph[] ColumnOf(DfaState state) =>
    [
        Word(state.IsAccepting ? $"*{state.State}" : state.State),
        .. state.Alphabet.Select(character => Word(state.Transitions[character.ToString()])),
    ];

    private static Glyph Word(object value)
    {
        string text = $"{value}";
        return new Glyph(text, text.Length);
    }

    private static Glyph Character(string? text) => text is [char character] ? Glyph.Label(character) : Word("");

    /// <summary>A table that is too wide goes on in another block below.</summary>
    private static IEnumerable<string> Draw(Glyph[] labels, IEnumerable<Glyph[]> columns)
    {
        int labelWidth = labels.Max(label => label.Width);
        var blocks = new List<StringBuilder[]>();
        int usedWidth = LineWidth;
        foreach (Glyph[] column in columns)
        {
            int width = 1 + Math.Max(LeastCellWidth, column.Max(cell => cell.Width));
            if (usedWidth + width > LineWidth)
            {
                blocks.Add([.. labels.Select(label => new StringBuilder(label.PadRight(labelWidth)))]);
                usedWidth = labelWidth;
            }

            for (int row = 0; row < column.Length; row++)
            {
                blocks[^1][row].Append(column[row].PadLeft(width));
            }

            usedWidth += width;
        }

        return blocks.SelectMany(block => block.Select(row => row.ToString().TrimEnd()).Prepend("")).Skip(1);
    }
}
