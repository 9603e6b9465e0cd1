using System.Globalization;
using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The rows of a sheet of ods, which writes equal cells and rows once, with a count.</summary>
internal sealed class OpenDocumentSheet(string name, DecompressionBudget budget)
{
    /// <summary>The most that LibreOffice has.</summary>
    private const int MostRows = 1 << 24;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly SheetRow _row = new(name, budget);
    private readonly StringBuilder _shown = new();
    private string? _plain;
    private string _stored = "";
    private long _rowIndex;
    private int _rowCount;
    private long _column;
    private int _cellCount;

    /// <summary>Of the element of the open row. -1 between rows.</summary>
    public int RowDepth { get; private set; } = -1;

    public string CellLocation =>
        SheetRow.LocationOf(name, (int)Math.Min(_rowIndex, MostRows), (int)Math.Min(_column, SheetRow.MostColumns));

    public void StartRow(XmlPart xml)
    {
        RowDepth = xml.Depth;
        _rowCount = Math.Max(1, xml.Number("number-rows-repeated") ?? 1);
        _column = 0;
    }

    public void StartCell(XmlPart xml)
    {
        _cellCount = Math.Max(1, xml.Number("number-columns-repeated") ?? 1);
        _plain = PlainValueOf(xml);
        _stored = xml.Attribute("string-value") ?? "";
        _shown.Clear();
    }

    public void AddParagraph(string text)
    {
        _shown.Append(_shown.Length > 0 ? "\n" : "");
        _shown.AppendBounded(text);
    }

    public void EndCell()
    {
        string text = _shown.Length > 0 ? _shown.ToString() : _stored;
        text = _plain is null ? text : CellValues.Both(text, _plain);
        for (int index = 0; index < _cellCount && text.Length > 0; index++)
        {
            _row.Set(_column + index, text);
        }

        _column += _cellCount;
    }

    public IEnumerable<DocumentLine> EndRow()
    {
        long first = _rowIndex;
        _rowIndex += _rowCount;
        RowDepth = -1;
        if (_row.IsEmpty)
        {
            yield break;
        }

        DocumentLine line = _row.Take(0);
        for (long index = first; index < _rowIndex; index++)
        {
            budget.Spend(line.Text.Length);
            yield return line with { Row = index < MostRows ? (int)index + 1 : throw DocumentErrors.Damaged() };
        }
    }

    private static string? PlainValueOf(XmlPart xml)
    {
        if (xml.Attribute("value-type") is null or "string")
        {
            return null;
        }

        if (double.TryParse(xml.Attribute("value"), NumberStyles.Float, Invariant, out double number))
        {
            return CellValues.Plain(number);
        }

        if (DateTime.TryParse(xml.Attribute("date-value"), Invariant, DateTimeStyles.AdjustToUniversal, out var time))
        {
            return CellValues.Plain(time);
        }

        // Such as PT14H30M00S.
        return xml.Attribute("time-value") is ['P', 'T', .. string parts, 'S']
            ? parts.Replace('H', ':').Replace('M', ':')
            : null;
    }
}
