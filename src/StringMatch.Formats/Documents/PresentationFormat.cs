namespace StringMatch.Formats.Documents;

/// <summary>pptx, and its templates, shows and forms with macros (ECMA-376, PresentationML).</summary>
internal sealed class PresentationFormat : IDocumentFormat
{
    /// <summary>The location of text that lies behind many slides.</summary>
    public const string Master = "slide master";

    public IEnumerable<DocumentPart> Read(PackedFile document) => ZipPackage.Read(document, Read);

    private static IEnumerable<DocumentPart> Read(ZipPackage package)
    {
        var parts = new OfficeParts(package);
        var masters = new Queue<string>();
        IEnumerable<DocumentPart> all = SlidesOf(package, parts)
            .SelectMany((slide, index) => ZipPackage.Guard(
                $"Slide {index + 1}", () => TextOf(parts, slide, $"slide {index + 1}", masters)))
            .Concat(TextOfMasters(parts, masters))
            .Concat(parts.Attachments());
        return OfficeText.OrScanned(all, () => parts.HasPictures);
    }

    /// <summary>In the order of the show, which is not that of their names. Null for one that is lost.</summary>
    private static IEnumerable<string?> SlidesOf(ZipPackage package, OfficeParts parts)
    {
        string main = parts.Main("ppt/presentation.xml");
        ILookup<string, string> targets = parts.RelationshipsOf(main).ToLookup(link => link.Id, link => link.Target);
        using XmlPart xml = package.OpenXml(main);
        while (xml.ReadStart())
        {
            if (xml.Name == "sldId" && xml.Attribute("id", "relationships") is string id)
            {
                yield return targets[id].FirstOrDefault();
            }
        }
    }

    private static IEnumerable<DocumentPart> TextOf(
        OfficeParts parts, string? slide, string location, Queue<string> masters)
    {
        foreach (DocumentPart part in parts.TextOf(slide ?? throw DocumentErrors.Damaged(), location))
        {
            yield return part;
        }

        foreach (Relationship link in parts.RelationshipsOf(slide))
        {
            if (link.Kind == "slideLayout" && parts.Visit(link.Target))
            {
                masters.Enqueue(link.Target);
            }
            else if (link.Kind is "notesSlide" or "comments" && parts.Visit(link.Target))
            {
                foreach (DocumentPart part in parts.TextOf(link.Target, location))
                {
                    yield return part;
                }
            }
        }
    }

    /// <summary>The layouts that slides use, and the masters of those.</summary>
    private static IEnumerable<DocumentPart> TextOfMasters(OfficeParts parts, Queue<string> masters)
    {
        while (masters.Count > 0)
        {
            string master = masters.Dequeue();
            foreach (DocumentPart part in parts.TextOf(master, Master, skipsPlaceholders: true))
            {
                yield return part;
            }

            foreach (Relationship link in parts.RelationshipsOf(master))
            {
                if (link.Kind == "slideMaster" && parts.Visit(link.Target))
                {
                    masters.Enqueue(link.Target);
                }
            }
        }
    }
}
