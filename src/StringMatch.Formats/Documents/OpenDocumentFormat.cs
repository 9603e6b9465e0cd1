namespace StringMatch.Formats.Documents;

/// <summary>odt, ods, odp, odg and their templates (OpenDocument 1.3), and those of OpenOffice.org 1.</summary>
internal sealed class OpenDocumentFormat : IDocumentFormat
{
    private const string Manifest = "META-INF/manifest.xml";
    private const string Content = "content.xml";
    private const string Styles = "styles.xml";

    public IEnumerable<DocumentPart> Read(PackedFile document) => ZipPackage.Read(document, Read);

    private static IEnumerable<DocumentPart> Read(ZipPackage package)
    {
        if (IsEncrypted(package))
        {
            throw DocumentErrors.Encrypted();
        }

        bool HasPictures() => package.Names.Any(name => name.StartsWith("Pictures/", StringComparison.Ordinal));
        return OfficeText.OrScanned(PartsOf(package), HasPictures);
    }

    private static bool IsEncrypted(ZipPackage package)
    {
        if (!package.Has(Manifest))
        {
            return false;
        }

        using XmlPart xml = package.OpenXml(Manifest);
        while (xml.ReadStart())
        {
            if (xml.Name == "encryption-data")
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<DocumentPart> PartsOf(ZipPackage package)
    {
        var references = new OpenDocumentReferences(package);
        IEnumerable<DocumentPart> TextOf(string part, string? location) => ZipPackage.Guard(
            $"The part {part}", () => new OpenDocumentText(references, package.Budget, location).Read(package, part));

        foreach (DocumentPart part in TextOf(Content, null).Concat(package.Has(Styles) ? TextOf(Styles, null) : []))
        {
            yield return part;
        }

        // A chart, a formula or a sheet in the document is a folder with parts of its own.
        while (references.Objects.Count > 0)
        {
            (string folder, string? location) = references.Objects.Dequeue();
            references.Folder = folder;
            foreach (DocumentPart part in TextOf(folder + Content, location))
            {
                yield return part;
            }
        }

        foreach (string file in references.Files)
        {
            yield return package.Attach(file);
        }
    }
}

/// <summary>What the parts of an OpenDocument file that have been read refer to.</summary>
internal sealed class OpenDocumentReferences(ZipPackage package)
{
    private readonly HashSet<string> _seen = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Of the object that is being read, with its slash. Empty for the document itself.</summary>
    public string Folder { get; set; } = "";

    public Queue<(string Folder, string? Location)> Objects { get; } = new();

    public List<string> Files { get; } = [];

    /// <summary>The master pages that slides or sheets use.</summary>
    public HashSet<string> Masters { get; } = [];

    /// <summary>Anything outside the package is passed over.</summary>
    public void AddObject(string target, string? location)
    {
        string name = Folder + target.TrimStart('#', '.', '/').TrimEnd('/');
        if (package.Has($"{name}/content.xml") && _seen.Add(name))
        {
            Objects.Enqueue(($"{name}/", location));
        }
        else if (package.Has(name) && _seen.Add(name))
        {
            Files.Add(name);
        }
    }
}
