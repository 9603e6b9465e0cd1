using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>The row that names the columns of a CSV file. Titles, comments and blank rows may stand above it.</summary>
internal sealed class CsvHeader
{
    // A title and a subtitle. A row that names the column and is further than this above another is the header.
    private const int TitleRows = 2;

    private readonly CsvRow _row;

    private CsvHeader(CsvRow row, int lineIndex, bool isCommented)
    {
        _row = row;
        LineIndex = lineIndex;
        IsCommented = isCommented;
    }

    public int LineIndex { get; }

    /// <summary>The index of the line below it. A name may hold line breaks.</summary>
    public int End => LineIndex + _row.LineCount;

    /// <summary>It has a <c>#</c> in front, which is no part of the first name.</summary>
    public bool IsCommented { get; }

    public char Delimiter => _row.Delimiter;

    public List<string> Names => _row.Cells;

    private bool IsWide => _row.FilledCount > 1;

    /// <summary>Finds the header among a file's first lines. If none has the column, it gives the likeliest.</summary>
    public static CsvHeader? Find(List<string> lines, string column)
    {
        List<CsvHeader> rows = RowsIn(lines, column);
        List<CsvHeader> naming = rows.FindAll(row => row.Has(column) && !row.IsData(rows, lines));
        if (naming.Find(row => !row.IsCommented) is CsvHeader first)
        {
            naming.RemoveAll(row => rows.IndexOf(row) > rows.IndexOf(first) + TitleRows);
        }

        return Likeliest(naming, lines) ?? Likeliest(rows.FindAll(row => !row.Has(column)), lines);
    }

    /// <summary>The row that best shows how a file is split, for a column that is given by its number.</summary>
    public static CsvHeader? FindAny(List<string> lines) => Likeliest(RowsIn(lines, column: null), lines);

    public static bool IsName(string cell, string column) =>
        InvisibleMarks.Trim(cell).Equals(column, StringComparison.OrdinalIgnoreCase);

    public bool Has(string column) => Names.Exists(name => IsName(name, column));

    /// <summary>
    /// Whether this may be the first row of values, below a commented header or none, in which the column's name
    /// is only a value.
    /// </summary>
    public bool MayBeValues(List<string> lines, string column) =>
        !IsCommented && (Names.Exists(LooksLikeValue) || FollowsCommentedHeader(lines) || Recurs(lines, column));

    // A date, an IP address or a URL. A year or a month may well be a name.
    private static bool LooksLikeValue(string cell) =>
        cell.Contains("://") || (cell is [>= '0' and <= '9', ..] && cell.Count(".-/:".Contains) > 1);

    /// <summary>Each line that is not blank, split as it would be if it were the header.</summary>
    private static List<CsvHeader> RowsIn(List<string> lines, string? column)
    {
        IReadOnlyList<char> delimiters = [CsvRow.NoDelimiter, .. CsvRow.UsualDelimiters];
        var rows = new List<CsvHeader>();
        for (int index = 0; index < lines.Count; index++)
        {
            if (CsvRow.DeclaredDelimiter(lines[index]) is char declared)
            {
                delimiters = [declared];
            }
            else if (!IsBlank(lines[index]) && !CsvRow.IsTypeLine(lines[index]))
            {
                rows.Add(BestSplit(lines, index, delimiters, column));
            }
        }

        return rows;
    }

    private static CsvHeader BestSplit(List<string> lines, int index, IReadOnlyList<char> delimiters, string? column)
    {
        string line = lines[index];
        bool isCommented = line.StartsWith('#') && column is not ['#', ..];
        string bare = isCommented ? line.TrimStart('#') : line;
        return delimiters
            .Select(delimiter => new CsvHeader(CsvRow.Of(bare, delimiter, lines.Skip(index + 1)), index, isCommented))
            .OrderByDescending(row => column is not null && row.Has(column))
            .ThenByDescending(row => row.Names.Count)
            .First();
    }

    // A title or a comment may hold a column's name too, but seldom has as many cells as the row below it.
    private static CsvHeader? Likeliest(List<CsvHeader> rows, List<string> lines) =>
        rows.Find(row => row.IsWide && row.FitsNextRow(lines))
        ?? rows.OrderByDescending(row => row._row.FilledCount).FirstOrDefault();

    // A spreadsheet saves an empty row as its delimiters.
    private static bool IsBlank(string line) =>
        line.All(letter => letter == '"' || char.IsWhiteSpace(letter) || CsvRow.UsualDelimiters.Contains(letter));

    private bool FollowsCommentedHeader(List<string> lines)
    {
        if (!IsWide || LineIndex == 0 || !lines[LineIndex - 1].StartsWith('#'))
        {
            return false;
        }

        // A comment that has as many commas by chance has phrases between them.
        List<string> above = CsvRow.Of(lines[LineIndex - 1].TrimStart('#'), Delimiter).Cells;
        return above.Count == Names.Count && above.TrueForAll(cell => cell.Length > 0 && !cell.Contains(' '));
    }

    /// <summary>Whether a later row, which is not the header again, has the name in the same place.</summary>
    private bool Recurs(List<string> lines, string column)
    {
        int place = Names.FindIndex(name => IsName(name, column));
        return lines
            .Skip(End)
            .Select(line => CsvRow.Of(line, Delimiter).Cells)
            .Any(cells => place < cells.Count && IsName(cells[place], column) && !cells.TrueForAll(Has));
    }

    private bool FitsNextRow(List<string> lines)
    {
        int next = lines.FindIndex(End, line => !IsBlank(line) && !line.StartsWith('#'));
        return next < 0 || CsvRow.Of(lines[next], Delimiter, lines.Skip(next + 1)).Cells.Count == Names.Count;
    }

    /// <summary>
    /// Whether a row that is as full stands above this one in the same table. Then the column's name is only a
    /// value here, as <c>domain</c> is in a column of types.
    /// </summary>
    private bool IsData(List<CsvHeader> rows, List<string> lines)
    {
        bool isSetApart = LineIndex > 0 && IsBlank(lines[LineIndex - 1]);
        bool hasRowBelow = End < lines.Count && !IsBlank(lines[End]);
        if (isSetApart && hasRowBelow)
        {
            return false;
        }

        return rows
            .TakeWhile(row => row != this)
            .Where(row => !row.IsCommented && row.IsWide && row.Delimiter == Delimiter)
            .Any(row => row._row.FilledCount >= _row.FilledCount);
    }
}
