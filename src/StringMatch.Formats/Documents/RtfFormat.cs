namespace StringMatch.Formats.Documents;

/// <summary>Rich Text Format, as version 1.9.1 of its specification has it.</summary>
internal sealed class RtfFormat : IDocumentFormat
{
    /// <summary>For the body of a mail, which may be HTML within RTF (MS-OXRTFEX). The stream stays open.</summary>
    public static IEnumerable<DocumentLine> LinesOf(Stream rtf, CancellationToken cancellation) =>
        new RtfReader(new RtfTokens(rtf, cancellation), objects: null, cancellation).Read().OfType<DocumentLine>();

    public IEnumerable<DocumentPart> Read(PackedFile document)
    {
        var tokens = new RtfTokens(document.Bytes, document.Cancellation);
        var reader = new RtfReader(tokens, new RtfObjects(), document.Cancellation);
        return OfficeText.OrScanned(reader.Read(), () => reader.HasPictures);
    }
}
