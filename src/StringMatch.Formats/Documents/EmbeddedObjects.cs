namespace StringMatch.Formats.Documents;

/// <summary>The documents and files that OLE has embedded in another ([MS-OLEDS]), as attachments.</summary>
internal static class EmbeddedObjects
{
    private const string PackagedFile = "\u0001Ole10Native";
    private const string Pool = "ObjectPool";

    // The names and paths before a packaged file.
    private const int MostBeforeFile = 4096;

    public static IEnumerable<DocumentPart> OfWord(CompoundFolder root)
    {
        CompoundFolder? pool = root.HasFolder(Pool) ? root.Folder(Pool) : null;
        foreach (DocumentPart part in pool is null ? [] : In(pool, pool.FolderNames))
        {
            yield return part;
        }
    }

    public static IEnumerable<DocumentPart> OfWorkbook(CompoundFolder root) =>
        In(root, root.FolderNames.Where(name => name.StartsWith("MBD", StringComparison.Ordinal)));

    /// <summary>Null for what is neither a document nor a file, such as an equation or a button.</summary>
    public static Attachment? Of(CompoundFolder item, string name) =>
        CompoundFormat.ExtensionOf(item) is string extension
            ? AttachedContent.Named(name + extension, item.AsFile, item.Cancellation)
            : FileIn(item, name);

    /// <summary>The file that an object only wraps. Null if there is none.</summary>
    public static Attachment? FileIn(CompoundFolder item, string name)
    {
        Attachment Whole(string stream, string extension) =>
            AttachedContent.Named(name + extension, () => item.Open(stream), item.Cancellation);

        return item switch
        {
            _ when StartsWith(item, "Package", "PK"u8) => Whole("Package", ""),
            _ when StartsWith(item, "package_stream", "PK"u8) => Whole("package_stream", ""),
            _ when StartsWith(item, "CONTENTS", "%PDF"u8) => Whole("CONTENTS", ".pdf"),
            _ when StartsWith(item, "CONTENTS", @"{\rtf"u8) => Whole("CONTENTS", ".rtf"),
            _ when item.HasStream(PackagedFile) => Unpackaged(item, name),
            _ => null,
        };
    }

    public static bool StartsWith(CompoundFolder item, string stream, ReadOnlySpan<byte> signature) =>
        item.HasStream(stream) && item.HeadOf(stream, signature.Length).SequenceEqual(signature);

    private static IEnumerable<DocumentPart> In(CompoundFolder parent, IEnumerable<string> folders)
    {
        int number = 0;
        foreach (string folder in folders)
        {
            DocumentPart? part;
            try
            {
                part = Of(parent.Folder(folder), $"object{++number}");
            }
            catch (Exception error) when (AttachedContent.IsDamage(error))
            {
                part = new DocumentGap(DocumentErrors.DamagedIn("An embedded object", error));
            }

            if (part is not null)
            {
                yield return part;
            }
        }
    }

    /// <summary>Null unless Windows' Packager wrote the stream. Other programs keep data of their own in it.</summary>
    private static Attachment? Unpackaged(CompoundFolder item, string fallbackName)
    {
        // The stream starts with its length.
        ReadOnlySpan<byte> head = item.HeadOf(PackagedFile, MostBeforeFile);
        if (head is not [_, _, _, _, .. var rest] || OlePackage.At(rest) is not { FileLength: long length } package)
        {
            return null;
        }

        return AttachedContent.Named(
            package.Name ?? fallbackName,
            () => new Slice(item.Open(PackagedFile), sizeof(uint) + package.Start, length, item.Cancellation),
            item.Cancellation);
    }
}
