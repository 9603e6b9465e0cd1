using System.Text;
using StringMatch.Engine.Reading;

namespace StringMatch.Formats.Documents;

/// <summary>Puts the cells of a sheet's rows together, one row at a time.</summary>
internal sealed class SheetRow(string sheet, DecompressionBudget budget)
{
    /// <summary>Far more than a spreadsheet program has.</summary>
    public const int MostColumns = 1 << 16;

    private readonly List<string?> _cells = [];
    private readonly StringBuilder _text = new();

    public bool IsEmpty => _cells.Count == 0;

    /// <summary>Such as "Sheet1!C2". Both numbers count from zero.</summary>
    public static string LocationOf(string sheet, int row, int column) =>
        $"{sheet}!{DocumentPlace.ColumnName(column)}{row + 1L}";

    /// <param name="column">From zero.</param>
    /// <param name="text">What the cell holds.</param>
    public void Set(long column, string text)
    {
        if (text.Length == 0)
        {
            return;
        }

        if (column is < 0 or >= MostColumns)
        {
            throw DocumentErrors.Damaged();
        }

        while (_cells.Count <= column)
        {
            _cells.Add(null);
        }

        // A few bytes can name a long text that the workbook has once.
        budget.Spend(text.Length);
        _cells[(int)column] = text;
    }

    /// <summary>Gives the row, and starts another.</summary>
    /// <param name="number">From one.</param>
    public DocumentLine Take(int number)
    {
        budget.Spend(_cells.Count);
        _text.Clear();
        foreach (string? cell in _cells)
        {
            _text.AppendBounded(cell?.Replace('\t', ' ') ?? "");
            _text.Append('\t');
        }

        _cells.Clear();
        return new DocumentLine(OfficeText.AsSeen(_text.ToString(0, _text.Length - 1)), sheet) { Row = number };
    }
}
