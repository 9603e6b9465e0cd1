using StringMatch.Engine.Formats;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Reading;

// Documents. An attachment goes back through the opener, as a member of an archive does.
internal sealed partial class TextOpener
{
    private bool ReadsDocuments => options.Documents == DocumentUse.Read;

    private static void ThrowIfBinaryDocument(PackedFile packed)
    {
        bool isBinary = packed.Bytes.Data.IndexOf((byte)0) >= 0;
        if (isBinary && KnownDocuments.Find(packed) is DocumentKind kind)
        {
            throw new StringMatchException(
                ErrorId.UnsupportedDocument, $"It is {kind.Name}. Save it as plain text or as CSV.");
        }
    }

    private DocumentKind? FindDocument(PackedFile packed)
    {
        if (options.Documents == DocumentUse.Refuse)
        {
            ThrowIfBinaryDocument(packed);
            return null;
        }

        bool isOfInterest = ReadsDocuments || (options.Documents == DocumentUse.Warn && options.Decompress);
        return isOfInterest ? KnownDocuments.Find(packed) : null;
    }

    private IEnumerable<Opened> OpenDocument(Layer layer, DocumentKind kind, PackedFile packed, OpenFile? file)
    {
        if (ReadsDocuments && kind.Format is IDocumentFormat format)
        {
            return ReadDocument(layer, kind, format, packed, file);
        }

        IEnumerable<Opened> asStored = UnpackArchive(layer, packed, file);
        return layer.IsChosen && NoticeOfUnread(layer.Origin, kind) is Notice notice
            ? asStored.Prepend(new Opened(null, notice))
            : asStored;
    }

    private Notice? NoticeOfUnread(Origin origin, DocumentKind kind)
    {
        if (ReadsDocuments)
        {
            bool isDamaged = kind == KnownDocuments.Damaged;
            Exception cause = isDamaged ? DocumentErrors.Damaged() : DocumentErrors.UnknownKind(kind.Name);
            return Notice.ReadFailure(origin, cause);
        }

        bool isUnwanted = options.SkipsBinary && !kind.IsText;
        if (kind.Format is null || isUnwanted || KnownDocuments.IsNamedAsNone(origin.ToString()))
        {
            return null;
        }

        return Notice.Warning(
            origin.Path,
            $"'{origin}' is a document, and was searched as stored, so hits may be missed. Add -Document.");
    }

    private IEnumerable<Opened> ReadDocument(
        Layer layer, DocumentKind kind, IDocumentFormat format, PackedFile packed, OpenFile? file)
    {
        Layer inside = layer.AsDocument();
        using var reader = new DocumentReader(format, packed);
        if (reader.Peek() is NotADocument)
        {
            foreach (Opened opened in layer.IsChosen ? AsText(layer, packed, file) : [])
            {
                yield return opened;
            }

            yield break;
        }

        if (layer.IsChosen && !reader.HasFailed)
        {
            using var text = new DocumentText(reader, layer.Budget);
            using var buffer = new InputBuffer(text, options.Limits);
            yield return new Opened(new StoredText(layer.Origin, buffer, DocumentText.Utf8)
            {
                FileLength = layer.FileLength,
                Places = text.Places,
                HasWrappedLines = kind.HasWrappedLines,
            });
        }

        foreach (Opened opened in OpenMembers(inside, AttachmentsOf(reader, layer.Budget)))
        {
            yield return opened;
        }

        // The faults of a document that is only looked into are of no interest, unless they hide its attachments.
        foreach (Exception problem in layer.IsChosen || reader.HasFailed ? reader.TakeProblems() : [])
        {
            yield return new Opened(null, Notice.ReadFailure(layer.Origin, problem));
        }
    }

    private static IEnumerable<Member> AttachmentsOf(DocumentReader reader, DecompressionBudget budget)
    {
        while (!budget.IsExhausted && reader.TakeAttachment() is Member attachment)
        {
            yield return attachment;
        }
    }

    /// <summary>For a file that a reader has looked into.</summary>
    private IEnumerable<Opened> AsText(Layer layer, PackedFile packed, OpenFile? file)
    {
        if (file is not null)
        {
            return AsText(layer, packed.Bytes, file);
        }

        return AsText(layer, packed.OpenSeekable());
    }
}
