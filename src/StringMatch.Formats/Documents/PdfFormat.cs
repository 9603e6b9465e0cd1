using StringMatch.Formats.Documents.Pdf;
using StringMatch.Formats.Documents.Workers;

namespace StringMatch.Formats.Documents;

/// <summary>
/// PDF. A small file can make PdfPig overflow its stack, hang or fill the memory, so a worker reads it.
/// </summary>
internal sealed class PdfFormat : IDocumentFormat
{
    public IEnumerable<DocumentPart> Read(PackedFile document) => new WorkerFormat(typeof(PdfReader)).Read(document);
}
