using System.Buffers.Text;
using MimeKit;

namespace StringMatch.Formats.Documents;

/// <summary>A mail (eml, emlx or winmail.dat), or an mbox, whose messages are given as attachments.</summary>
internal sealed class MailFormat : IDocumentFormat
{
    public IEnumerable<DocumentPart> Read(PackedFile document)
    {
        CancellationToken cancellation = document.Cancellation;
        using Stream file = document.OpenSeekable();
        long length = file.Length;
        int number = 0;
        foreach ((long start, long end) in Mailbox.MessagesIn(file, cancellation))
        {
            if (end - start < length)
            {
                var message = new Member($"{++number}.eml", () => new Slice(file, start, end - start, cancellation));
                yield return new Attachment(message with { IsStored = true });
                continue;
            }

            foreach (DocumentPart part in PartsOf(file, cancellation))
            {
                yield return part;
            }
        }
    }

    private static IEnumerable<DocumentPart> PartsOf(Stream file, CancellationToken cancellation)
    {
        var content = new MailContent(cancellation);
        if (file.ReadAt(0, MailSignature.TnefMark.Length).SequenceEqual(MailSignature.TnefMark))
        {
            file.Position = 0;
            return content.PartsWith([], content.ReadTnef(file, depth: 0));
        }

        long end = EndOfMessageIn(file);
        MimeEntity message = MailParser.Parse(file, end, cancellation);
        List<string> body = content.Read(message, depth: 0);
        if (MailParser.IsCutShort(message, file, end))
        {
            content.Report(DocumentErrors.Damaged());
        }

        return content.PartsWith(MailHeaders.LinesOf(message), body);
    }

    /// <summary>Apple Mail gives the length of the message first, and puts its own settings after it.</summary>
    private static long EndOfMessageIn(Stream file)
    {
        ReadOnlySpan<byte> head = file.ReadAt(0, MboxEnvelope.Longest);
        if (!Utf8Parser.TryParse(head, out uint length, out _))
        {
            return file.Length;
        }

        long end = (long)MailSignature.PrefixLength(head) + length;
        return file.ReadAt(end, "<?xml".Length).SequenceEqual("<?xml"u8) ? end : file.Length;
    }
}
