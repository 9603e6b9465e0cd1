namespace StringMatch.Formats.Documents;

/// <summary>
/// The cells of one sheet of xls. They may come in any order, so they are held until the sheet ends. It has at most
/// 65,536 rows.
/// </summary>
internal sealed class BiffSheet(
    string name, BiffRecords records, CellValues values, SharedStrings strings, DecompressionBudget budget)
{
    private readonly SortedDictionary<int, List<(int Column, string Text)>> _rows = [];
    private readonly BiffDrawings _drawings = new(name, records);
    private (int Row, int Column) _formula;
    private long _size;

    /// <summary>A chart's sheet has no cells, but keeps its values in the same records.</summary>
    private bool _isChart;

    public bool HasLostText { get; private set; }

    private SheetRecord Record => records.Record;

    public void ReadRecord(bool isInChart)
    {
        const int ChartRecord = 0x1002;
        _isChart |= !isInChart && Record.Type == ChartRecord;
        if (isInChart || _isChart)
        {
            _drawings.ReadRecord(isInChart: true);
            return;
        }

        switch (records.Kind)
        {
            case BiffKind.Integer2 or BiffKind.Number2 or BiffKind.Label2 or BiffKind.TruthOrError2:
            case BiffKind.Number or BiffKind.Label or BiffKind.TruthOrError or BiffKind.RichLabel:
            case BiffKind.PackedNumber or BiffKind.SharedLabel:
                Add(TakePlace(), TakeCell());
                break;
            case BiffKind.Formula or BiffKind.Formula3 or BiffKind.Formula4:
                _formula = TakePlace();
                Add(_formula, TakeCell());
                break;
            case BiffKind.FormulaText2:
                Add(_formula, records.TakeShortText());
                break;
            case BiffKind.FormulaText:
                Add(_formula, records.TakeLongText());
                break;
            case BiffKind.PackedNumbers:
                for ((int Row, int Column) place = TakePlace(); Record.Remaining >= 6; place.Column++)
                {
                    Add(place, TakeCell());
                }

                break;
            default:
                _drawings.ReadRecord(isInChart: false);
                break;
        }
    }

    public IEnumerable<DocumentLine> Lines()
    {
        var row = new SheetRow(name, budget);
        foreach (KeyValuePair<int, List<(int Column, string Text)>> cells in _rows)
        {
            cells.Value.ForEach(cell => row.Set(cell.Column, cell.Text));
            yield return row.Take(cells.Key + 1);
        }

        foreach (DocumentLine line in _drawings.Lines())
        {
            yield return line;
        }
    }

    private (int Row, int Column) TakePlace() => (Record.TakeUInt16(), Record.TakeUInt16());

    private string TakeCell()
    {
        // A cell of Excel 2 names its format, and later ones name a style.
        bool isOldest = records.Kind < BiffKind.Formula || (records.Kind == BiffKind.Formula && records.Version == 2);
        int look = isOldest ? Record.Take(3)[1] & 0x3F : Record.TakeUInt16();
        string Show(double number) => isOldest ? values.InFormat(number, look) : values.InStyle(number, look);
        switch (records.Kind)
        {
            case BiffKind.Integer2:
                return Show(Record.TakeUInt16());
            case BiffKind.Number2 or BiffKind.Number:
                return Show(Record.TakeDouble());
            case BiffKind.PackedNumber or BiffKind.PackedNumbers:
                return Show(CellValues.Unpack(Record.TakeInt32()));
            case BiffKind.Label2:
                return records.TakeShortText();
            case BiffKind.Label or BiffKind.RichLabel:
                return records.TakeLongText();
            case BiffKind.SharedLabel:
                string? text = strings.Find(Record.TakeInt32());
                HasLostText |= text is null;
                return text ?? "";
            case BiffKind.TruthOrError2 or BiffKind.TruthOrError:
                byte value = Record.TakeByte();
                return Record.TakeByte() == 0 ? CellValues.Truth(value != 0) : CellValues.Error(value);
            default:
                // A formula's result that is no number looks like a NaN. Text follows in a record of its own.
                return Record.Take(8) switch
                {
                    [1, _, byte truth, .., 0xFF, 0xFF] => CellValues.Truth(truth != 0),
                    [2, _, byte error, .., 0xFF, 0xFF] => CellValues.Error(error),
                    [.., 0xFF, 0xFF] => "",
                    ReadOnlySpan<byte> number => Show(BitConverter.ToDouble(number.ToArray(), 0)),
                };
        }
    }

    private void Add((int Row, int Column) place, string text)
    {
        const int Overhead = 40;
        if (text.Length == 0)
        {
            return;
        }

        _size += Overhead + (2L * text.Length);
        if (_size > DocumentErrors.ReaderMemory)
        {
            throw DocumentErrors.TooLarge();
        }

        if (!_rows.TryGetValue(place.Row, out List<(int, string)>? cells))
        {
            cells = [];
            _rows.Add(place.Row, cells);
        }

        cells.Add((place.Column, text));
    }
}
