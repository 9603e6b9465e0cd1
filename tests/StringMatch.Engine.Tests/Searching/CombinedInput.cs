using StringMatch.Engine.Tests.Documents;
using StringMatch.Engine.Tests.Logs;

namespace StringMatch.Engine.Tests.Searching;

internal enum InputKind
{
    Plain,
    Utf16,
    CodePage,
    Gzip,
    Zip,
    Piped,
    Rtf,
    Sheet,
    Pdf,
}

/// <summary>A log as one kind of input, searched itself or as the results of a search that gave all its lines.</summary>
internal sealed record CombinedInput(LogCase Log, InputKind Kind, bool IsChained)
{
    private const int LinesOfPart = 3;

    private static readonly Gen<string> Word = Gen.Elements("xyz", "xyz", "Cat", "catdog", "c%61t", "a.b", "x.a.b", "a.b.x", "aaa");

    public static Gen<CombinedInput> Any { get; } =
        from log in LogCase.Any
        from kind in Gen.Elements(Enum.GetValues<InputKind>())
        from isChained in Generate.Rarely
        from words in Generate.Many(Word, 7, 7)
        where log.Lines.Length > 0 || kind < InputKind.Rtf
        let lines = log.Lines.Select((line, i) => Fit(line with { Text = line.Text.Replace("xyz", words[i % words.Length]) }, kind))
        select new CombinedInput(log with { Lines = [.. lines] }, kind, isChained && kind != InputKind.Piped);

    public bool IsRecords => IsChained || Kind == InputKind.Piped;

    public string LineEnd => IsRecords || Kind >= InputKind.Rtf ? "\n" : Log.LineEnd;

    /// <summary>The lines with their ends, as the search sees them.</summary>
    public string Text => TextWith(LineEnd);

    /// <summary>Each page and each sheet has a few lines, so that entries cross them.</summary>
    public string LocationOf(int line, int column)
    {
        int cell = Log.Lines[line].Text.Take(column).Count(character => character == '\t');
        return Kind switch
        {
            InputKind.Pdf => $"page {(line / LinesOfPart) + 1}",
            InputKind.Sheet => $"S{line / LinesOfPart}!{(char)('A' + cell)}{(line % LinesOfPart * 2) + 1}",
            _ => null,
        };
    }

    public void Run(TestHost host, Query query, SearchSink sink)
    {
        var options = new ReadOptions { Limits = Log.Limits, Documents = DocumentUse.Read, Encodings = new(Kind == InputKind.CodePage ? 1252 : null, 1252) };
        var search = new Search(query, options, Log.Threads, sink, host);
        host.Notices.Clear();
        if (Kind == InputKind.Piped)
        {
            Array.ForEach(Log.Lines, line => search.Records.Add(line.Text));
        }
        else if (IsChained)
        {
            foreach (LineMatch line in host.Search(new Query(new SubstringMatcher(["absent"])) { NotMatch = true }, [host.Save(Stored())], options))
            {
                search.Records.Add(line.Line, null, new Origin(line.Path, line.Entry), line.LineNumber, false, line.Place, () => line.Time);
            }
        }
        else
        {
            search.Run([host.Save(Stored())]);
        }

        search.Finish();
    }

    public override string ToString() => $"{Kind}{(IsChained ? ", chained" : "")}: {Log}";

    // A page and a sheet keep no indent.
    private static MadeLine Fit(MadeLine line, InputKind kind) => kind < InputKind.Sheet
        ? line
        : new MadeLine(line.Text.TrimStart().Replace(' ', kind == InputKind.Sheet ? '\t' : ' '), line.Time, line.StartsEntry || line.Time is null);

    private string TextWith(string end)
    {
        bool hasLastEnd = Log.Lines.Length > 0 && (Log.EndsInLineEnd || Kind >= InputKind.Rtf);
        return string.Join(end, Log.Lines.Select(line => line.Text)) + (hasLastEnd ? end : "");
    }

    private byte[] Stored()
    {
        string text = TextWith(Log.LineEnd);
        return Kind switch
        {
            InputKind.Utf16 => Encoding.Unicode.GetBytes("\uFEFF" + text),
            InputKind.CodePage => Encoding.GetEncoding("iso-8859-1").GetBytes(text),
            InputKind.Gzip => Packing.Gzip(Encoding.UTF8.GetBytes(text)),
            InputKind.Zip => Packing.Zip(("a.log", Encoding.UTF8.GetBytes(text))),
            InputKind.Rtf => Encoding.GetEncoding("iso-8859-1").GetBytes($@"{{\rtf1\ansi {TextWith(@"\par ").Replace("\t", @"\tab ")}}}"),
            InputKind.Sheet => Workbook(),
            InputKind.Pdf => Pdf(),
            _ => Encoding.UTF8.GetBytes(text),
        };
    }

    private IEnumerable<IGrouping<int, string>> Parts() =>
        Enumerable.Range(0, Log.Lines.Length).GroupBy(i => i / LinesOfPart, i => Log.Lines[i].Text);

    private byte[] Pdf()
    {
        var writer = new PdfWriter();
        foreach (IGrouping<int, string> page in Parts())
        {
            writer.AddPage(string.Concat(page.Select((line, i) => PdfWriter.Show(72, 700 - (12 * i), line))));
        }

        return writer.ToArray();
    }

    // An empty row follows each, and is no line.
    private byte[] Workbook()
    {
        static string Cell(string text) => $"<table:table-cell><text:p>{text}</text:p></table:table-cell>";
        static string Row(string line) => $"<table:table-row>{string.Concat(line.Split('\t').Select(Cell))}</table:table-row><table:table-row/>";
        static string Space(string name) => $"xmlns:{name}='urn:oasis:names:tc:opendocument:xmlns:{name}:1.0'";
        string sheets = string.Concat(Parts().Select(sheet => $"<table:table table:name='S{sheet.Key}'>{string.Concat(sheet.Select(Row))}</table:table>"));
        string content = $"<office:document-content {Space("office")} {Space("table")} {Space("text")}><office:body><office:spreadsheet>{sheets}</office:spreadsheet></office:body></office:document-content>";
        return Packing.Zip(("mimetype", [.. "application/vnd.oasis.opendocument.spreadsheet"u8]), ("content.xml", Encoding.UTF8.GetBytes(content)), ("META-INF/manifest.xml", [.. "<manifest/>"u8]));
    }
}
