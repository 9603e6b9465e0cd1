using UglyToad.PdfPig.Tokens;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>
/// The files in a PDF (ISO 32000-2, 7.11.4 and 14.13): those of the document, and those pinned to pages.
/// </summary>
internal sealed class EmbeddedFiles(PdfObjects objects, PdfStreams streams)
{
    private readonly List<IToken> _specifications = [];

    public static string? NameOf(DictionaryToken file, PdfObjects objects) =>
        objects.Text(file, "UF") ?? objects.Text(file, "F") ?? objects.Text(file, "Unix") ?? objects.Text(file, "DOS");

    /// <summary>Notes the files of a page, an annotation or the catalog.</summary>
    public void AddFrom(DictionaryToken owner)
    {
        _specifications.AddRange(objects.Array(owner, "AF"));
        if (owner.Data.GetValueOrDefault("FS") is IToken pinned)
        {
            _specifications.Add(pinned);
        }

        if (objects.Dictionary(objects.Dictionary(owner, "Names"), "EmbeddedFiles") is DictionaryToken root)
        {
            foreach (DictionaryToken node in objects.Tree([root]))
            {
                _specifications.AddRange(objects.Array(node, "Names").Where((_, index) => index % 2 == 1));
            }
        }
    }

    /// <summary>Each once, though several places may name it.</summary>
    public IEnumerable<DocumentPart> Parts()
    {
        HashSet<IToken> seen = [];
        return _specifications.Select(specification => PartOf(specification, seen)).OfType<DocumentPart>();
    }

    private DocumentPart? PartOf(IToken specification, HashSet<IToken> seen)
    {
        try
        {
            int missing = objects.Missing;
            var file = objects.Resolve(specification) as DictionaryToken;
            IReadOnlyDictionary<string, IToken>? versions = objects.Dictionary(file, "EF")?.Data;
            IToken? content = versions?.GetValueOrDefault("F") ?? versions?.Values.FirstOrDefault();
            if (content is null)
            {
                // It names a file elsewhere, unless a part of it is lost.
                return objects.Missing > missing ? new DocumentGap(DocumentErrors.DamagedIn("An attachment")) : null;
            }

            if (!seen.Add(content))
            {
                return null;
            }

            string name = NameOf(file!, objects) is { Length: > 0 } given ? given : $"attachment {seen.Count}";
            return new Attachment(new Member(name, () => Open(content)));
        }
        catch (Exception error) when (PdfReader.IsDamage(error))
        {
            return new DocumentGap(DocumentErrors.DamagedIn("An attachment", error));
        }
    }

    private Content Open(IToken content) => objects.Resolve(content) is StreamToken stream
        ? new Content(streams.Decode(stream))
        : throw DocumentErrors.Damaged();

    private sealed class Content(StreamContent content) : ByteSource
    {
        private ReadOnlyMemory<byte> _rest = content.Bytes;

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (_rest.IsEmpty && !content.IsWhole)
            {
                throw DocumentErrors.Damaged();
            }

            count = Math.Min(count, _rest.Length);
            _rest[..count].CopyTo(buffer.AsMemory(offset));
            _rest = _rest[count..];
            return count;
        }
    }
}
