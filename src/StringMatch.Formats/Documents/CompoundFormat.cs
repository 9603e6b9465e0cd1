using OpenMcdf;

namespace StringMatch.Formats.Documents;

/// <summary>A compound file ([MS-CFB]). The streams at its root tell what kind of document it is, if any.</summary>
internal sealed class CompoundFormat : IDocumentFormat
{
    private static readonly (string Stream, string Kind)[] UnreadKinds =
    [
        ("PowerPoint Document", "a PowerPoint 97 presentation"),
        ("PP40", "a PowerPoint 4 presentation"),
        ("VisioDocument", "a Visio drawing"),
        ("Props9", "a Project plan"),
        ("Props12", "a Project plan"),
        ("Props14", "a Project plan"),
        ("MN0", "a Works document"),
        ("WksSSWorkBook", "a Works spreadsheet"),
        ("NativeContent_MAIN", "a Quattro Pro workbook"),
        ("PerfectOffice_MAIN", "a WordPerfect Office document"),
        ("StarWriterDocument", "a StarOffice document"),
        ("StarCalcDocument", "a StarOffice document"),
        ("StarDrawDocument3", "a StarOffice document"),
        ("\u0005HwpSummaryInformation", "a Hangul document"),
    ];

    public IEnumerable<DocumentPart> Read(PackedFile document)
    {
        using Stream file = document.OpenSeekable();

        // OpenMcdf takes no token, and reads a few bytes at a time.
        using var polled = new Polled(file, document.Cancellation);
        using var storage = RootStorage.Open(new BufferedStream(polled), StorageModeFlags.LeaveOpen);
        var root = new CompoundFolder(storage, file.Length, document.Cancellation);
        foreach (DocumentPart part in PartsOf(root, document))
        {
            yield return part;
        }
    }

    /// <summary>The usual ending for the name of a document that is stored so. Null if it is none.</summary>
    public static string? ExtensionOf(CompoundFolder root) => root switch
    {
        _ when IsWord(root) => ".doc",
        _ when IsWorkbook(root) => ".xls",
        _ when IsMessage(root) => ".msg",
        _ when IsEncrypted(root) || UnreadKindOf(root) is not null => "",
        _ => null,
    };

    private static IEnumerable<DocumentPart> PartsOf(CompoundFolder root, PackedFile document) => root switch
    {
        _ when IsEncrypted(root) => throw DocumentErrors.Encrypted(),
        _ when IsWord(root) => new BinaryWordText(root).Parts(),
        _ when IsWorkbook(root) => new WorkbookFormat().Read(document).Concat(EmbeddedObjects.OfWorkbook(root)),
        _ when IsMessage(root) => new OutlookMessage(root).Parts(),
        _ when UnreadKindOf(root) is string kind => throw DocumentErrors.UnknownKind(kind),
        _ when EmbeddedObjects.FileIn(root, "object") is Attachment packaged => [packaged],
        _ => [new NotADocument()],
    };

    // Rights management leaves a document that only says so.
    private static bool IsEncrypted(CompoundFolder root) =>
        root.HasStream("EncryptedPackage") || root.HasStream("\tDRMContent");

    private static bool IsWord(CompoundFolder root) => root.HasStream(BinaryWordFile.MainStream);

    private static bool IsWorkbook(CompoundFolder root) => root.HasStream("Workbook") || root.HasStream("Book");

    private static bool IsMessage(CompoundFolder root) => root.HasStream(OutlookProperties.FixedStream)
        || root.StreamNames.Any(name => name.StartsWith(OutlookProperties.Prefix, StringComparison.Ordinal));

    private static string? UnreadKindOf(CompoundFolder root)
    {
        if (root.HasFolder("Quill"))
        {
            return "a Publisher document";
        }

        bool isWorks = EmbeddedObjects.StartsWith(root, "CONTENTS", "CHNK"u8);
        return isWorks ? "a Works document" : Array.Find(UnreadKinds, kind => root.HasStream(kind.Stream)).Kind;
    }

    private sealed class Polled(Stream file, CancellationToken cancellation) : SeekableSource(0)
    {
        public override long Length { get; } = file.Length;

        public override int Read(byte[] buffer, int offset, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            file.Position = Position;
            int read = Position < Length ? file.Read(buffer, offset, count) : 0;
            Position += read;
            return read;
        }
    }
}
