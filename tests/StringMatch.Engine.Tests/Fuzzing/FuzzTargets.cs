using StringMatch.Engine.Bytes;
using StringMatch.Engine.Editing.Journals;
using StringMatch.Engine.Formats;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Tests.Documents;
using StringMatch.Formats.Documents.Pdf;

namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>Every parser of untrusted input. A new one needs only a line here, and a sample that it reads without error.</summary>
public static class FuzzTargets
{
    private static readonly byte[] Log = "one hit\ntwo two two two two\nthree\n"u8.ToArray();

    private static readonly string[] TimedLines =
    [
        "2024-03-15T05:20:30.123456789-05:00 one\n  at e\n2024/03/15 11:20:30,978 two\n", "Mar 15 11:20:30 host e\nDec 31 23:59:60 host e\n", "[15/Mar/2024:10:20:30 +0100] e\n",
        "Fri, 15 Mar 2024 10:20:30.5 PM GMT+01:00 e\n", "20240315T102030Z e\n", "I0315 10:20:30.1 e\n", "1710498030.5 e\n", "03/04/24 1:20 AM e\n13/04/24 1:20 e\n",
        "{\"time\":\"\\/Date(1710498030000)\\/\",\"e\":1}\n{\"ts\":1710498030000}\n", "<![LOG[e]LOG]!><time=\"05:20:30.1+300\" date=\"03-15-2024\">\n", "e $$<S><03-15-2024 12:20:30.1-120>\n",
        "[15-Mar-2024 1:20:30 p. m. Europe/Berlin] e\n2024/3/15 下午 1:20 -03 [e\n", "\0\0\"e\",\"3/15/2024 10:20:30\"\n\"e\n",
    ];

    private static readonly string Bookmark = $$"""
        { "format": "StringMatch bookmark", "version": 1, "logs": [ {
          "path": "/srv/a.log.1.gz", "entry": "a\u00e9", "archive": "{{Hashes.Of([])}}", "rotatedFrom": "/srv/a.log", "length": 90, "head": "{{Hashes.Of([])}}", "tail": "{{Hashes.Of([])}}",
          "offset": 80, "lines": 7, "skip": 1, "finished": true, "written": "2024-03-15T10:20:30.1234567Z", "seen": "2024-03-15T11:20:30+01:00" } ] }
        """;

    // A low limit ends a bomb quickly.
    private static readonly ReadOptions Reading = new() { Documents = DocumentUse.Read, Limits = new Limits { DecompressedSize = Limits.MiB } };
    private static readonly Query AnyLine = new(new SubstringMatcher(["e"]));

    public static IReadOnlyList<FuzzTarget> All { get; } =
    [
        new("gzip", () => [Packing.Gzip(Log), [0x1F, 0x8B, 8, 4 | 8 | 16, 0, 0, 0, 0, 0, 3, 2, 0, 7, 7, .. "name\0note\0"u8, .. Packing.Gzip(Log).Skip(10), .. Packing.Gzip(Log)]], Search),
        new("zip", () => [Packing.Zip(("a", Log), ("b/c.gz", Packing.Gzip(Log))), [.. "MZ"u8, .. Packing.RawZip([(byte)'a'], [0x75, 0x70, 6, 0, 1, .. Packing.Crc([(byte)'a']), (byte)'b'], 0, Log)], .. ArchiveSamples.Zip], Search),
        new("tar", Tars, Search) { ToFile = Framing.Tar },
        new("xz", () => ArchiveSamples.Xz, Search) { ToFile = Framing.Xz },
        new("bzip2", () => ArchiveSamples.Bzip2, Search),
        new("zstd", () => [.. ArchiveSamples.Zstandard, [0x50, 0x2A, 0x4D, 0x18, 1, 0, 0, 0, 7, .. ArchiveSamples.Zstandard.First()]], Search),
        new("lz4", () => ArchiveSamples.Lz4, Search),
        new("7z", () => ArchiveSamples.SevenZip, Search) { ToFile = Framing.SevenZip },
        new("rar", () => [Packing.Rar(0, 0, ("a", Log), ("b", Log)), Packing.Rar(4, 0, ("a", Log))], Search) { ToFile = Framing.Rar },
        new("cab", () => [Packing.Cabinet(0, Log), .. ArchiveSamples.Cabinet], Search),
        new("docx", () => [DocumentSamples.Word], Search) { ToFile = Framing.Zip },
        new("pptx", () => [DocumentSamples.Presentation], Search) { ToFile = Framing.Zip },
        new("xlsx", () => [DocumentSamples.Workbook], Search) { ToFile = Framing.Zip },
        new("xlsb", () => [DocumentSamples.BinaryWorkbook], Search) { ToFile = Framing.Zip },
        new("xls", () => DocumentSamples.OldWorkbooks, Search),
        new("opendocument", () => DocumentSamples.OpenDocuments, Search) { ToFile = Framing.Zip },
        new("rtf", () => Texts(DocumentSamples.Rtf), Search),
        new("doc", () => DocumentSamples.BinaryWord, Search),
        new("mail", () => Texts(DocumentSamples.Mail, $"From a@example.com Fri Mar 15 10:20:30 2024\n{DocumentSamples.Mail}\nFrom - Fri Mar 15 10:20:31 2024\nFrom: b@example.com\nSubject: next\n\n>From here\n"), Search),
        new("msg", () => [DocumentSamples.OutlookMessage], Search),
        new("pdf", () => [PdfSamples.Around(PdfSamples.Page)], Search) { UsesWorker = true },
        new("pdf-page", () => [PdfSamples.Page], ReadPdfHere) { ToFile = PdfSamples.Around },
        new("evtx", () => EventLogs().Select(Framing.TrimEventLog), Search) { ToFile = Framing.EventLog },
        new("text", () => [Log, Encoding.Unicode.GetBytes("\uFEFFone\r\nжé😀"), Encoding.UTF32.GetBytes("one\rtwo"), SystemEncodings.Get(1251).GetBytes("одна строка, one line\n")], Search),
        new("xml-root", () => Texts("\uFEFF<?xml version=\"1.0\"?>\n<!-- a > b --><!DOCTYPE a>\n<w:wordDocument xmlns:w=\"/office/word/2003/\">e</w:wordDocument>"), Search),
        new("times", () => Texts(TimedLines), (host, file) => SearchByTime(host, file, format: null)),
        new("date-format", () => Texts("dd/MM/yyyy HH:mm:ss.fff zzz\n15/03/2024 10:20:30.123 +01:00 e\n", "MMM d 'at' h:mm tt\nMar 5 at 1:20 PM e\n"), SearchByFirstLine),
        new("list", () => Texts("# feed\nhxxp://a[.]example/x # note\n 192.0.2.1 \r\n\"b\",c\n", "2001:db8::1\n192.000.002.007 ; a\nbücher.example\nlocal=/a.example/\n"), (host, file) => ReadList(host, file, column: null)),
        new("csv", () => Texts("id,value\n1,\"a \"\"b\"\"\nc\"\n2,d\n", "sep=;\r\nvalue;id\r\na;1\r\n", "# id\tvalue\n1\ta\n"), (host, file) => ReadList(host, file, "value")),
        new("hex", () => Texts("DEADBEEF", "de ad ?? e?", "{0xDE,0xAD}", @"\xDE\xAD-00:01"), (_, file) => HexSignature.Parse(Encoding.UTF8.GetString(file))),
        new("git", () => GitSamples.All, GitSamples.Read),
        new("bookmark", () => Texts(Bookmark), ReadBookmark),
        new("journal", () => [Journal()], ReadJournal) { ToFile = Framing.Journal },
    ];

    private static IEnumerable<byte[]> Texts(params string[] texts) => texts.Select(Encoding.UTF8.GetBytes);

    private static byte[] Journal()
    {
        static byte[] Record(char kind, params byte[] content) => [(byte)kind, .. BitConverter.GetBytes(content.Length), 0, 0, 0, 0, .. content, 0, 0, 0, 0];
        byte[] edit = [.. Record('F', Encoding.Unicode.GetBytes("/srv/a.conf")), .. Record('C', 0x81, 1, 1, 65, 2, 66, 67, 3, 0, 1, 68), .. Record('R', [200, .. new byte[15]])];
        return [.. "StringMatch journal 1\n"u8, .. Record('T', [.. "0123abcd"u8]), .. edit, .. edit, .. Record('A'), .. Record('E')];
    }

    // This and the next are only read. A changed one may name any file, so none is acted on.
    private static void ReadBookmark(TestHost host, byte[] file)
    {
        using var bookmark = new BookmarkFile(host.Save(file).Path);
        bookmark.Read();
    }

    private static void ReadJournal(TestHost host, byte[] file)
    {
        using var journal = JournalReader.Open(host.Save(file).Path, host.Cancellation);
        _ = journal.Entries.SelectMany(journal.ChangesOf).Count();
    }

    private static void Search(TestHost host, byte[] file) =>
        new Search(AnyLine, Reading, 1, new SearchSink(result => _ = result.Location), host).Run([host.Save(file)]);

    private static void SearchByTime(TestHost host, byte[] file, string format)
    {
        Query query = AnyLine with { Times = TimeRules.Of(DateTime.FromFileTimeUtc(0), until: null, format), WholeEntry = file.Length % 2 == 0 };
        new Search(query, Reading, 1, new SearchSink(result => _ = result.Time), host).Run([host.Save(file)]);
    }

    private static void SearchByFirstLine(TestHost host, byte[] file) => SearchByTime(host, file, Encoding.UTF8.GetString(file).Split('\n')[0]);

    // A worker's branches cannot be counted. Only the page changes, so PdfPig has nothing that could end this process.
    private static void ReadPdfHere(TestHost host, byte[] file) =>
        _ = new PdfReader().Read(new MemoryStream(file), new DecompressionBudget(() => file.Length, Reading.Limits, host.Cancellation)).Count();

    private static void ReadList(TestHost host, byte[] file, string column)
    {
        IEnumerable<string> entries = ListFile.Read(host.Save(file), new ListOptions(Reading.Encodings, column, AreIndicators: true), host);
        _ = new SubstringMatcher(entries, new MatchRules { Indicator = true }, host.Cancellation);
    }

    private static IEnumerable<byte[]> Tars()
    {
        static byte[] Pax(params string[] fields) => Encoding.ASCII.GetBytes(string.Concat(fields.Select(field => $"{field.Length + 4} {field}\n")));
        byte[] end = new byte[1024];
        yield return [.. Packing.TarMember("././@LongLink", [.. "long/name\0"u8], 'L'), .. Packing.TarMember("a", Log), .. Packing.TarMember("d/", [], '5'), .. end];
        yield return [.. Packing.TarMember("pax", Pax("path=b/c.log", $"size={Log.Length}"), 'x'), .. Packing.TarMember("a", Log), .. end];
        yield return [.. Packing.TarMember("pax", Pax("GNU.sparse.size=900", "GNU.sparse.numblocks=2", $"GNU.sparse.map=0,4,600,{Log.Length - 4}"), 'x'), .. Packing.TarMember("a", Log), .. end];
        yield return
        [
            .. Packing.TarMember("pax", Pax("GNU.sparse.major=1", "GNU.sparse.minor=0", "GNU.sparse.name=b", "GNU.sparse.realsize=900"), 'x'),
            .. Packing.TarMember("a", [.. Encoding.ASCII.GetBytes($"1\n600\n{Log.Length}\n".PadRight(512, '\0')), .. Log]), .. end,
        ];
    }

    private static IEnumerable<byte[]> EventLogs()
    {
        var mixed = new EventXml(
            "<UserData><A b='{0}'>R&amp;D ©<![CDATA[x]]>{1?}<?do it?></A><Data Name='{0}'>{2}</Data><C>{3}</C></UserData>",
            "name", null, new StoredValue(0x81, 65, 0, 0, 0, 66, 0), new EventXml("<D>{0}</D>", new StoredValue(0x12, new byte[16])));
        yield return EventLogWriter.SignIns(3);
        yield return new EventLogWriter().AddData(mixed).AddData(mixed).Add(new EventXml("<Event><System><EventID>1</EventID></System></Event>")).ToArray(isDirty: true);
    }
}
