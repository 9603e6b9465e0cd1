using StringMatch.Engine.Text;

namespace StringMatch.Engine.Formats;

/// <summary>The one list of documents. As with <see cref="KnownFormats"/>, telling them loads no reader.</summary>
internal static class KnownDocuments
{
    // Acrobat looks this far for the signature.
    private const int MostBeforePdf = 1024;

    private static readonly DocumentKind Pdf = new("a PDF", "PdfFormat") { HasWrappedLines = true };
    private static readonly DocumentKind Workbook = new("a workbook", "WorkbookFormat");

    // The compound files that are most often met, besides documents.
    private static readonly NameEndings OtherCompoundFiles = new(".msi", ".msm", ".msp", ".mst", ".db", ".suo", "-ms");

    // Not doc or xls, under which programs export text and HTML.
    private static readonly NameEndings BinaryDocuments =
        new(".docx", ".docm", ".xlsx", ".xlsm", ".xlsb", ".pptx", ".pptm", ".odt", ".ods", ".odp", ".pdf");

    /// <summary>A file that only its name shows to be a document, as it is zeroed, scrambled or cut short.</summary>
    public static DocumentKind Damaged { get; } = new("a damaged document");

    public static DocumentKind Mail { get; } = new("a mail", "MailFormat") { IsText = true };

    /// <summary>Null for any other file. A zip file is read through if it can be read only once.</summary>
    public static DocumentKind? Find(PackedFile file)
    {
        ReadOnlySpan<byte> head = file.Bytes.Data;
        bool isZip = head.StartsWith(ZipEntry.LocalSignature) && !TarHeader.IsAtStartOf(head);
        return isZip ? OfPackage(file) : Find(file.Name, head);
    }

    /// <summary>By the name and the first bytes alone, which cannot tell a package from another zip file.</summary>
    public static DocumentKind? Find(string name, ReadOnlySpan<byte> head)
    {
        DocumentKind? kind = OfSignature(head) ?? (IsPdfAfterOtherBytes(name, head) ? Pdf : null);
        kind ??= OfMailName(name, head);
        kind ??= StartsAsNoText(head) && IsNamedAsBinaryDocument(name) ? Damaged : null;
        return kind is not null && KnownFormats.NameOf(head) is null ? kind : null;
    }

    /// <summary>Packages aside, which start as zip files do.</summary>
    public static bool HasSignature(ReadOnlySpan<byte> head) => OfSignature(head) is not null;

    /// <summary>Spares a warning where only the reader could tell that the file is no document.</summary>
    public static bool IsNamedAsNone(string name) => OtherCompoundFiles.Fit(name);

    private static DocumentKind? OfSignature(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'%', ..] when head.StartsWith("%PDF-"u8) => Pdf,
        [(byte)'{', ..] when head.StartsWith(@"{\rtf"u8) => new("an RTF document", "RtfFormat") { IsText = true },
        [(byte)'E', ..] when head.StartsWith("ElfFile\0"u8) => new("an event log", "EventLogFormat"),
        [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, ..] => new("a compound file", "CompoundFormat"),

        // Excel 2 to 4 start with a record that gives the kind of sheet.
        [9, 0 or 2 or 4, 4 or 6, 0, _, _, 0x10 or 0x40, 0, ..] or [9, 4, 6, 0, _, _, 0, 1, ..] => Workbook,

        // Programs that export sheets write the later records bare, too.
        [9, 8, 6 or 8 or 16, 0, _, _, 5 or 0x10, 0, ..] => Workbook,

        // These are known only so that a search can say that it has not read them.
        [(byte)'!', (byte)'B', (byte)'D', (byte)'N', _, _, _, _, (byte)'S', ..] => new("an Outlook data file"),
        [0xE4, 0x52, 0x5C, 0x7B, 0x8C, 0xD8, 0xA7, 0x4D, ..] => new("a OneNote section"),
        [0xFF, (byte)'W', (byte)'P', (byte)'C', ..] => new("a WordPerfect document"),
        [0xDB, 0xA5, 0x2D, 0, ..] => new("a Word 2 document"),
        [0x30, 0, 0, 0, (byte)'L', (byte)'f', (byte)'L', (byte)'e', ..] => new("an event log of Windows XP or 2003"),
        [(byte)'A', ..] when head.StartsWith("AT&TFORM"u8) => new("a DjVu document"),
        [(byte)'<', ..] or [0xEF, 0xBB, 0xBF, (byte)'<', ..] => FlatDocuments.Find(head),

        _ when MailSignature.IsAtStartOf(head) => Mail,
        _ => null,
    };

    private static DocumentKind? OfMailName(string name, ReadOnlySpan<byte> head) => head switch
    {
        _ when !MailSignature.IsNamedAsMail(name) => null,
        _ when MailSignature.StartsWithHeader(head) => Mail,

        // Their bodies may be encoded, but the reader would find no headers to say so.
        [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => new("a mail in UTF-16"),
        [(byte)'\r' or (byte)'\n', ..] => new("a mail that starts with an empty line"),
        _ => null,
    };

    // Random bytes nearly always have a zero this soon.
    private static bool StartsAsNoText(ReadOnlySpan<byte> head) =>
        head[..Math.Min(head.Length, EncodingRules.HeadLength)].IndexOf((byte)0) >= 0;

    // Office's lock files and macOS's resource files have the names of their documents.
    private static bool IsNamedAsBinaryDocument(string name) =>
        BinaryDocuments.Fit(name)
        && name.AsSpan(name.LastIndexOfAny(['/', '\\']) + 1) is not (['~', '$', ..] or ['.', '_', ..]);

    // By its content alone, a program that mentions the signature would be one too.
    private static bool IsPdfAfterOtherBytes(string name, ReadOnlySpan<byte> head) =>
        name.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase)
        && head[..Math.Min(head.Length, MostBeforePdf)].IndexOf("%PDF-"u8) >= 0;

    private static DocumentKind? OfPackage(PackedFile file)
    {
        HashSet<string> has = TopNamesIn(file);
        bool isOffice = has.Contains("[Content_Types].xml");
        return has switch
        {
            _ when isOffice && has.Contains("word") => new("a Word document", "WordFormat"),
            _ when isOffice && has.Contains("ppt") => new("a presentation", "PresentationFormat"),
            _ when isOffice && has.Overlaps(["xl", "workbook.xml"]) => Workbook,
            _ when isOffice && has.Contains("visio") => new("a Visio drawing"),
            _ when isOffice && has.Overlaps(["FixedDocSeq.fdseq", "FixedDocumentSequence.fdseq"]) => new("an XPS file"),
            _ when has.IsSupersetOf(["content.xml", "META-INF"]) && has.Overlaps(["mimetype", "styles.xml"]) =>
                new("an OpenDocument file", "OpenDocumentFormat"),
            _ when has.IsSupersetOf(["mimetype", "encrypted-package"]) =>
                new("an OpenDocument file", "OpenDocumentFormat"),
            _ when has.IsSupersetOf(["mimetype", "META-INF"]) && has.Overlaps(["OEBPS", "EPUB", "OPS"]) =>
                new("an EPUB book"),
            _ when has.Count == 0 && IsNamedAsBinaryDocument(file.Name) => Damaged,
            _ when has.IsSupersetOf(["Index", "Metadata", "preview.jpg"]) => new("an iWork document"),
            _ => null,
        };
    }

    /// <summary>The files and folders at the top of a zip file, as far as its directory can be read.</summary>
    private static HashSet<string> TopNamesIn(PackedFile file)
    {
        // A package has a few. More would only cost time and memory.
        const int MostNames = 64;

        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        using Stream zip = file.OpenSeekable();
        try
        {
            IEnumerable<ZipEntry> entries = ZipDirectory.Find(zip, zip.Length)?.EntriesIn(zip, file.Cancellation) ?? [];
            foreach (ZipEntry entry in entries.TakeWhile(_ => names.Count < MostNames))
            {
                names.Add(entry.Name.TrimStart('/').Split('/', '\\')[0]);
            }
        }
        catch (StringMatchException error) when (error.Id == ErrorId.DamagedArchive)
        {
            // Reading the members will report this in its place.
        }

        return names;
    }
}
