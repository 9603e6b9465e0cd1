using OpenMcdf;

namespace StringMatch.Formats.Documents;

/// <summary>Excel's workbooks: xlsx and xlsb in a zip file, and xls in a compound file or as bare records.</summary>
internal sealed class WorkbookFormat : IDocumentFormat
{
    public IEnumerable<DocumentPart> Read(PackedFile document)
    {
        using Stream file = document.OpenSeekable();
        IEnumerable<DocumentPart> parts = file.ReadAt(0, 2) switch
        {
            [(byte)'P', (byte)'K'] => ZipPackage.Read(document, ZippedWorkbook.Read),
            [0xD0, 0xCF] => ReadCompound(file, document.Budget),
            _ => BiffWorkbook.Read(file, document.Budget),
        };
        foreach (DocumentPart part in parts)
        {
            yield return part;
        }
    }

    private static IEnumerable<DocumentPart> ReadCompound(Stream file, DecompressionBudget budget)
    {
        file.Position = 0;
        using var root = RootStorage.Open(new BufferedStream(file), StorageModeFlags.LeaveOpen);
        using Stream records = Open(root, "Workbook") ?? Open(root, "Book") ?? throw DocumentErrors.Damaged();
        foreach (DocumentPart part in BiffWorkbook.Read(records, budget))
        {
            yield return part;
        }
    }

    private static CfbStream? Open(Storage root, string name) =>
        root.TryOpenStream(name, out CfbStream? stream) ? stream : null;
}
