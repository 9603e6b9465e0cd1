using System.Text;

namespace StringMatch.Engine.Reading;

/// <summary>Splits one row of CSV into cells, a line at a time, since a quoted cell may hold line breaks.</summary>
internal sealed class CsvRow(char delimiter)
{
    /// <summary>No line holds this, so the whole row is one cell.</summary>
    public const char NoDelimiter = '\n';

    private readonly StringBuilder _quoted = new();

    /// <summary>The delimiters that need no <c>sep=</c> line.</summary>
    public static IReadOnlyList<char> UsualDelimiters { get; } = [',', ';', '\t', '|'];

    public char Delimiter => delimiter;

    /// <summary>Without their quotes, and trimmed.</summary>
    public List<string> Cells { get; } = [];

    public int FilledCount => Cells.Count(cell => cell.Length > 0);

    public int LineCount { get; private set; }

    /// <summary>The last line ended inside quotes, so the next one belongs to this row.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>A quote was left open, and has swallowed other cells or rows.</summary>
    public bool IsBroken { get; private set; }

    /// <summary>The row that starts on a line, with as many of the later lines as it needs.</summary>
    public static CsvRow Of(string line, char delimiter, IEnumerable<string>? laterLines = null)
    {
        var row = new CsvRow(delimiter);
        row.Read(line);
        foreach (string later in (laterLines ?? []).TakeWhile(_ => row.IsOpen))
        {
            row.Read(later);
        }

        return row;
    }

    /// <summary>Whether a line is the one that Export-Csv writes first in Windows PowerShell.</summary>
    public static bool IsTypeLine(string line) => line.StartsWith("#TYPE ", StringComparison.Ordinal);

    /// <summary>The delimiter that a line such as <c>sep=;</c> declares to Excel.</summary>
    public static char? DeclaredDelimiter(string line)
    {
        ReadOnlySpan<char> bare = line.AsSpan().Trim('"');
        bool declares = bare.Length == 5 && bare.StartsWith("sep=".AsSpan(), StringComparison.OrdinalIgnoreCase);
        return declares ? bare[4] : null;
    }

    /// <summary>Goes on with an open row, or else starts anew.</summary>
    public void Read(string line)
    {
        int end = -1;
        if (IsOpen)
        {
            LineCount++;
            _quoted.Append('\n');
            end = ReadQuoted(line, 0);
        }
        else
        {
            LineCount = 1;
            Cells.Clear();
        }

        while (end < line.Length)
        {
            end = ReadCell(line, end + 1);
        }
    }

    /// <summary>Gives the place of the delimiter after the cell, or the length of the line.</summary>
    private int ReadCell(string line, int start)
    {
        int end = EndOfCell(line, start);
        ReadOnlySpan<char> cell = line.AsSpan(start, end - start).Trim();
        if (cell is ['"', ..])
        {
            _quoted.Clear();
            return ReadQuoted(line, line.IndexOf('"', start) + 1);
        }

        Cells.Add(cell.ToString());
        return end;
    }

    private int ReadQuoted(string line, int start)
    {
        int position = start;
        int quote = line.IndexOf('"', position);
        while (quote >= 0 && quote + 1 < line.Length && line[quote + 1] == '"')
        {
            _quoted.Append(line, position, quote + 1 - position);
            position = quote + 2;
            quote = line.IndexOf('"', position);
        }

        IsOpen = quote < 0;
        _quoted.Append(line, position, (IsOpen ? line.Length : quote) - position);
        if (IsOpen)
        {
            return line.Length;
        }

        int end = EndOfCell(line, quote + 1);
        string cell = _quoted.ToString();
        if (!line.AsSpan(quote + 1, end - quote - 1).IsWhiteSpace())
        {
            // As in: "Hi" she said. Text that only starts with a quote is taken as it stands.
            IsBroken |= cell.Contains(delimiter) || cell.Contains('\n');
            cell = line[Math.Max(start - 1, 0)..end];
        }

        Cells.Add(cell.Trim());
        return end;
    }

    private int EndOfCell(string line, int start)
    {
        int end = line.IndexOf(delimiter, start);
        return end < 0 ? line.Length : end;
    }
}
