using System.Globalization;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Takes one column out of the lines of a CSV file. One that is given by its number has no header: every row counts.
/// </summary>
internal sealed class CsvColumn(Origin origin, string column, bool areIndicators, IWorkHost host)
{
    // Several times the longest banner that a published feed has above its header.
    private const int HeaderSearchLines = 200;

    // Enough to recognise a table by, in a message that still fits a screen.
    private const int NamesShown = 40;
    private const int LongestNameShown = 60;

    private readonly string _name = column.Trim();
    private List<string> _names = [];
    private int _place;
    private long _rowStart;
    private bool _hasWarned;

    // A longer number, such as a year, is a name.
    private bool IsNumbered => _name is [>= '1' and <= '9', ..] && _name.Length < 4 && _name.All(char.IsAsciiDigit);

    private string ColumnsSeen
    {
        get
        {
            IEnumerable<string> shown = _names
                .Where(name => name.Length > 0)
                .Take(NamesShown)
                .Select(name => name.Length > LongestNameShown ? $"'{name[..LongestNameShown]}...'" : $"'{name}'");
            return $"Its columns are {string.Join(", ", shown)}{(_names.Count > NamesShown ? " and more" : "")}.";
        }
    }

    public IEnumerable<string> CellsIn(IEnumerable<string> lines)
    {
        using IEnumerator<string> rest = lines.GetEnumerator();
        List<string> top = [.. Remaining(rest).Take(HeaderSearchLines)];
        if ((IsNumbered ? CsvHeader.FindAny(top) : CsvHeader.Find(top, _name)) is not CsvHeader header)
        {
            yield break;
        }

        UseHeader(header.Names);
        if (!IsNumbered && header.MayBeValues(top, _name))
        {
            WarnOfHeader(header);
        }

        foreach (CsvRow row in RowsBelow(header, top, rest))
        {
            if (!IsNumbered && IsRepeatedHeader(row.Cells))
            {
                UseHeader(row.Cells);
            }
            else if (_place < row.Cells.Count)
            {
                // No indicator holds a line break, so a cell with several lines has several of them.
                string cell = row.Cells[_place];
                foreach (string entry in areIndicators ? cell.Split('\n') : [cell])
                {
                    yield return entry;
                }
            }
        }
    }

    private static IEnumerable<string> Remaining(IEnumerator<string> lines)
    {
        while (lines.MoveNext())
        {
            yield return lines.Current;
        }
    }

    // Not every # will do: a first cell may be #N/A, #1 or #include.
    private static bool IsComment(string line) => line is "#" or ['#', ' ' or '#', ..];

    private IEnumerable<CsvRow> RowsBelow(CsvHeader header, List<string> top, IEnumerator<string> rest)
    {
        bool hasComments = areIndicators || top.Take(header.LineIndex + 1).Any(IsComment);
        var row = new CsvRow(header.Delimiter);
        int skipped = IsNumbered ? 0 : header.End;
        long lineNumber = skipped;
        long rowLength = 0;
        foreach (string line in top.Skip(skipped).Concat(Remaining(rest)))
        {
            lineNumber++;
            if (!row.IsOpen)
            {
                bool isPreamble = CsvRow.IsTypeLine(line) || CsvRow.DeclaredDelimiter(line) is not null;
                if (isPreamble || (hasComments && IsComment(line)))
                {
                    continue;
                }

                _rowStart = lineNumber;
                rowLength = 0;
            }

            row.Read(line);
            rowLength += line.Length + 1;
            if (row.IsBroken || (row.IsOpen && rowLength > Limits.PatternLength))
            {
                throw UnclosedQuote();
            }

            if (!row.IsOpen)
            {
                WarnOfExtraCells(row, line);
                yield return row;
            }
        }

        if (row.IsOpen)
        {
            throw UnclosedQuote();
        }
    }

    private bool IsColumn(string name) => CsvHeader.IsName(name, _name);

    private void UseHeader(List<string> names)
    {
        _names = [.. names];
        _place = IsNumbered ? int.Parse(_name, CultureInfo.InvariantCulture) - 1 : names.FindIndex(IsColumn);
        if (_place < 0 || _place >= names.Count)
        {
            throw Invalid(
                $"has no column '{_name}'. {ColumnsSeen} Give one of them to -PatternColumn. "
                + "If those are values and no header, give the column's number, such as 1.");
        }

        if (!IsNumbered && names.FindLastIndex(IsColumn) != _place)
        {
            throw Invalid($"has more than one column '{_name}'. {ColumnsSeen} Rename all but one.");
        }
    }

    // Files that were joined end to end each bring their header, perhaps in another order.
    private bool IsRepeatedHeader(List<string> cells) =>
        cells.Count == _names.Count
        && cells.TrueForAll(cell => _names.Contains(cell, StringComparer.OrdinalIgnoreCase))
        && cells.Distinct().Count() == _names.Distinct().Count();

    private bool HasExtraCells(CsvRow row, string line)
    {
        if (row.Delimiter != CsvRow.NoDelimiter)
        {
            return row.Cells.Count > _names.Count && row.Cells.FindLastIndex(cell => cell.Length > 0) >= _names.Count;
        }

        // A lone name shows no delimiter. Where that is the semicolon, a phrase with a comma is saved without quotes.
        return row.LineCount == 1 && line.Contains(',') && CsvRow.Of(line.Replace(", ", " "), ',').Cells.Count > 1;
    }

    private void WarnOfHeader(CsvHeader header) => host.Report(Notice.Warning(
        origin.Path,
        $"Line {header.LineIndex + 1} of the list '{origin}' is taken as its header, but may be a row of values, so "
        + $"the wrong column may be searched for. {ColumnsSeen} If those are values, give -PatternColumn the name in "
        + "the real header, or the column's number."));

    private void WarnOfExtraCells(CsvRow row, string line)
    {
        if (!_hasWarned && HasExtraCells(row, line))
        {
            _hasWarned = true;
            host.Report(Notice.Warning(
                origin.Path,
                $"Line {_rowStart} of the list '{origin}' has more cells than the header, so its '{_name}' may be "
                + "misread. Name every column, and put quotes around each cell that holds the delimiter."));
        }
    }

    private StringMatchException UnclosedQuote() => Invalid(
        $"has a quote that is not closed, in the row that starts on line {_rowStart}. {ColumnsSeen} "
        + "Close the quote, and double each quote inside a cell.");

    private StringMatchException Invalid(string fault) => new(ErrorId.InvalidPattern, $"The list '{origin}' {fault}");
}
