namespace StringMatch.Engine.Formats;

/// <summary>A kind of document. <see cref="KnownDocuments"/> lists them all, and tells them apart.</summary>
internal interface IDocumentFormat
{
    /// <summary>
    /// Gives what a reader of the document sees, in order: its lines first, and then its attachments. What ends the
    /// reading is thrown, if possible as one of the <see cref="DocumentErrors"/>; anything else counts as damage.
    /// </summary>
    IEnumerable<DocumentPart> Read(PackedFile document);
}
