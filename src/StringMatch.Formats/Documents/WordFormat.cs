namespace StringMatch.Formats.Documents;

/// <summary>docx, and its templates and forms with macros (ECMA-376, WordprocessingML).</summary>
internal sealed class WordFormat : IDocumentFormat
{
    /// <summary>The kinds of part that follow the body, in order.</summary>
    private static readonly (string Kind, string Location)[] Stories =
    [
        ("header", "header"),
        ("footer", "footer"),
        ("footnotes", "footnote"),
        ("endnotes", "endnote"),
        ("comments", "comment"),
    ];

    public IEnumerable<DocumentPart> Read(PackedFile document) => ZipPackage.Read(document, Read);

    private static IEnumerable<DocumentPart> Read(ZipPackage package)
    {
        var parts = new OfficeParts(package);
        string body = parts.Main("word/document.xml");
        IEnumerable<DocumentPart> all = parts.TextOf(body, location: null)
            .Concat(StoriesOf(parts, body))
            .Concat(parts.Attachments());
        return OfficeText.OrScanned(all, () => parts.HasPictures);
    }

    private static IEnumerable<DocumentPart> StoriesOf(OfficeParts parts, string body)
    {
        List<Relationship> links = parts.RelationshipsOf(body);
        foreach ((string kind, string location) in Stories)
        {
            IEnumerable<Relationship> stories = links.Where(link => link.Kind == kind && parts.Visit(link.Target));
            foreach (DocumentPart part in stories.SelectMany(story => parts.TextOf(story.Target, location)))
            {
                yield return part;
            }
        }
    }
}
