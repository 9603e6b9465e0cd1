using System.Runtime.CompilerServices;
using StringMatch.Engine.Formats;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Reading;

/// <summary>Gathers signs that a list will not match as its user means it to, and warns at its end.</summary>
internal sealed class ListWarnings(Origin origin, ListOptions options)
{
    // Enough rows to outnumber a title, and few enough to cost nothing.
    private const int SampleSize = 20;
    private const int LongestEntryShown = 60;

    // Trying every defanged spelling costs more than reading an entry. After so many, only the usual two are tried.
    private const int EntriesTriedFully = 1000;

    private static readonly NameEndings CsvExtensions = new(".csv", ".tsv");
    private static readonly char[] SignsOfCells = ['"', .. CsvRow.UsualDelimiters];

    private readonly List<string> _sample = [];
    private readonly bool _isNamedAsCsv = CsvExtensions.Fit(origin.Entry ?? origin.Path);
    private long _count;
    private bool _isCsv;
    private string? _signOfFeed;
    private string? _spoiltEntry;

    [MethodImpl(Compilation.Hot)]
    public void Note(string entry)
    {
        _count++;
        if (_sample.Count < SampleSize && options.Column is null)
        {
            Sample(entry);
        }

        // In a single column, the only quoted cell may come long after the sample.
        bool mayBeRow = _isNamedAsCsv && options.Column is null && entry[0] != '#';
        _isCsv |= mayBeRow && entry.IndexOfAny(SignsOfCells) >= 0;
        _spoiltEntry ??= IsSpoilt(entry) ? entry : null;
        if (_signOfFeed is not null || options.AreIndicators)
        {
            return;
        }

        if (options.Column is null && HasComment(entry))
        {
            _signOfFeed = $"comments, such as '{Shorten(entry)}'";
        }
        else if (entry.StartsWith("0.0.0.0 ", StringComparison.Ordinal))
        {
            _signOfFeed = $"lines of a hosts file, such as '{Shorten(entry)}'";
        }
        else if (_count <= EntriesTriedFully ? Indicators.IsDefanged(entry) : IsPlainlyDefanged(entry))
        {
            _signOfFeed = $"defanged entries, such as '{Shorten(entry)}'";
        }
    }

    public void ReportTo(IWorkHost host)
    {
        if (_spoiltEntry is not null)
        {
            host.Report(Notice.Warning(
                origin.Path,
                $"The list '{origin}' has the entry '{Shorten(_spoiltEntry)}', which may have lost letters or digits "
                + "when it was saved. Save it as UTF-8, with long numbers as text."));
        }

        bool looksLikeCsv = LooksLikeCsv();
        Notice? warning = WarningOfLayout(looksLikeCsv) ?? WarningOfOptions(looksLikeCsv);
        if (warning is not null)
        {
            host.Report(warning);
        }
    }

    // A code page puts question marks for the letters that it lacks, and Excel saves a long number as 4.42E+09.
    [MethodImpl(Compilation.Hot)]
    private static bool IsSpoilt(string entry) => entry switch
    {
        ['?', _, ..] => entry.Trim('?', ' ').Length == 0,
        [>= '1' and <= '9', '.' or ',', .., 'E', '+', >= '0' and <= '9', >= '0' and <= '9'] => true,
        _ => false,
    };

    private Notice? WarningOfLayout(bool looksLikeCsv)
    {
        bool isTable = _sample.Count > 1 && looksLikeCsv;
        if (options.Column is not null || ListLayouts.FaultOf(origin.ToString(), _sample, isTable) is not string fault)
        {
            return null;
        }

        return Notice.Warning(
            origin.Path,
            $"The list '{origin}' {fault}, but each whole line is taken as a pattern. "
            + "Put one on each line, with nothing around it.");
    }

    private Notice? WarningOfOptions(bool looksLikeCsv)
    {
        string list = $"The list '{origin}'";
        if (looksLikeCsv)
        {
            string feed = _signOfFeed is null ? "" : $" It also has {_signOfFeed}: for those, add -Indicator.";
            return Notice.Warning(
                origin.Path,
                $"{list} looks like CSV, but each whole line is taken as a pattern. "
                + "Add -PatternColumn with the name of the column that holds the patterns, "
                + $"or its number if there is no header.{feed}");
        }

        if (_signOfFeed is null)
        {
            return null;
        }

        return Notice.Warning(
            origin.Path,
            $"{list} has {_signOfFeed}, which are searched for as they are written. "
            + "To read it as a threat feed, add -Indicator.");
    }

    [MethodImpl(Compilation.Hot)]
    private static bool IsPlainlyDefanged(string entry) =>
        entry.Contains("[.]") || entry.StartsWith("hxxp", StringComparison.OrdinalIgnoreCase);

    private static string Shorten(string entry) =>
        entry.Length > LongestEntryShown ? $"{entry[..LongestEntryShown]}..." : entry;

    // "# note", "host # note" and "bad.example #note", but not "#include", "C# 12", "see #4" or "Order # 5".
    [MethodImpl(Compilation.Hot)]
    private static bool HasComment(string entry)
    {
        int mark = entry.IndexOf('#');
        if (mark < 0)
        {
            return false;
        }

        bool standsAlone = mark + 1 == entry.Length || entry[mark + 1] is ' ' or '\t' or '#';
        if (mark == 0)
        {
            return standsAlone;
        }

        string before = entry[..mark].TrimEnd();
        if (before.Length == mark)
        {
            return false;
        }

        bool isAddress = before.Contains('.') && !before.EndsWith('.') && !before.Contains(' ');
        bool isNumberSign = entry.AsSpan(mark + 1).TrimStart() is [] or [>= '0' and <= '9', ..];
        return isAddress || (standsAlone && !isNumberSign);
    }

    private static bool IsQuoted(string line) => line is ['"', .., '"'];

    // Not "f(a,b)", "CN=Ann,DC=example" or "1,000".
    private static bool CouldStartTable(string line) =>
        line.IndexOfAny(['=', '(', '{']) < 0 && line.Any(letter => char.IsLetter(letter) || letter == '.');

    private void Sample(string entry)
    {
        _isCsv |= _sample.Count == 0 && (CsvRow.IsTypeLine(entry) || CsvRow.DeclaredDelimiter(entry) is not null);
        if (entry[0] != '#')
        {
            _sample.Add(entry);
        }
    }

    private bool LooksLikeCsv()
    {
        bool isAllQuoted = _sample.Count > 1 && _sample.TrueForAll(IsQuoted);
        return _isCsv || isAllQuoted || CsvRow.UsualDelimiters.Any(SplitsMostRowsAlike);
    }

    private bool SplitsMostRowsAlike(char delimiter)
    {
        if (!_sample.Exists(line => line.Contains(delimiter)))
        {
            return false;
        }

        // In a phrase, a space follows the comma.
        bool mayBePhrases = delimiter != '\t';
        return _sample
            .Where(line => !mayBePhrases || line.Replace($"{delimiter} ", "").Contains(delimiter))
            .Select(line => (Line: line, Row: CsvRow.Of(line, delimiter)))
            .Where(split => split.Row.FilledCount > 1)
            .GroupBy(split => split.Row.Cells.Count, split => split.Line)
            .Where(alike => alike.Count() > 1 && 2 * alike.Count() >= _sample.Count)
            .Any(alike => CouldStartTable(alike.First()));
    }
}
