using System.Text;
using System.Text.RegularExpressions;
using MimeKit;
using MimeKit.Text;
using MimeKit.Tnef;
using StringMatch.Engine.Text;

namespace StringMatch.Formats.Documents;

/// <summary>Sorts the parts of one mail into the lines of its body, its attachments, and what is unreadable.</summary>
internal sealed class MailContent(CancellationToken cancellation)
{
    // A signed message or a winmail.dat is unpacked into memory, so few may lie inside one another.
    private const int DepthOfWrapper = MailParser.MostDepth / 4;

    private static readonly Regex UuencodedStart = new("^begin [0-7]{3,4} (.+)$", RegexOptions.CultureInvariant);

    private readonly List<DocumentLine> _names = [];
    private readonly List<Attachment> _attachments = [];
    private readonly List<DocumentGap> _gaps = [];

    public static List<string> LinesOf(string text)
    {
        List<string> lines = [];
        using var reader = new StringReader(text.TrimEnd('\0', '\r', '\n'));
        while (reader.ReadLine() is string line)
        {
            lines.Add(line);
        }

        return lines;
    }

    public IEnumerable<DocumentPart> PartsWith(IEnumerable<DocumentLine> headers, List<string> body) => headers
        .Concat(body.Select(line => new DocumentLine(line, "body")))
        .Concat(_names)
        .Concat<DocumentPart>(_gaps)
        .Concat(_attachments);

    public void Report(StringMatchException cause)
    {
        if (!_gaps.Exists(gap => gap.Cause.Message == cause.Message))
        {
            _gaps.Add(new DocumentGap(cause));
        }
    }

    /// <summary>Damage in one part is reported, and does not cost the others.</summary>
    public List<string> Try(Func<List<string>> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (AttachedContent.IsDamage(error))
        {
            cancellation.ThrowIfCancellationRequested();
            Report(AttachedContent.AsDamage(error));
            return [];
        }
    }

    /// <inheritdoc cref="Try(Func{List{string}})"/>
    public void Try(Action step) => Try(() =>
    {
        step();
        return [];
    });

    /// <param name="name">If it has none, it is named for its number.</param>
    /// <param name="extension">For a name that is made up.</param>
    /// <param name="open">Null for a file that the mail only refers to.</param>
    public void Attach(string? name, string extension, Func<Stream>? open)
    {
        name = string.Concat((name ?? "").Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim();
        if (name.Length > 0)
        {
            _names.Add(new DocumentLine(name, "attachment"));
        }

        if (name.EndsWith(".rpmsg", StringComparison.OrdinalIgnoreCase))
        {
            Report(DocumentErrors.Encrypted());
        }
        else if (open is not null)
        {
            name = name.Length > 0 ? name : $"attachment{_attachments.Count + 1}{extension}";
            _attachments.Add(AttachedContent.Named(name, open, cancellation));
        }
    }

    /// <summary>Gives the lines of the body, and keeps the rest.</summary>
    public List<string> Read(MimeEntity entity, int depth) => Try(() =>
    {
        cancellation.ThrowIfCancellationRequested();
        if (depth >= MailParser.MostDepth)
        {
            throw DocumentErrors.DamagedIn($"A part of the mail that lies {MailParser.MostDepth} levels deep");
        }

        List<string> lines = entity is Multipart parts ? ReadAll(parts, depth) : ReadOne((MimePart)entity, depth);
        lines.InsertRange(0, MailHeaders.StrayLinesOf(entity));
        return lines;
    });

    /// <summary>A part with its own headers, as a signature wraps it.</summary>
    public List<string> ReadWrapped(byte[] entity, int depth) =>
        Read(MailParser.Parse(new MemoryStream(entity), entity.Length, cancellation), depth + DepthOfWrapper);

    /// <summary>Outlook's winmail.dat, which holds the formatted body and the attachments.</summary>
    public List<string> ReadTnef(Stream stream, int depth)
    {
        byte[] bytes = AttachedContent.ReadAll(() => stream, cancellation);
        int length = WholeAttributesIn(bytes);

        // Some programs add a line end.
        if (bytes.Length - length > 2)
        {
            Report(DocumentErrors.Damaged());
        }

        CodePageProvider.Register();
        using var packed = new TnefPart { Content = new MimeContent(new MemoryStream(bytes, 0, length)) };
        MimeMessage message = packed.ConvertToMessage();
        List<string> body = message.Body is null ? [] : Read(message.Body, depth + DepthOfWrapper);
        bool isAllOfMail = depth == 0 && !string.IsNullOrEmpty(message.Subject);
        return isAllOfMail ? [message.Subject!, .. body] : body;
    }

    /// <summary>Takes out the files that are uuencoded in it, and reports what PGP has encrypted.</summary>
    public List<string> ReadPlain(string text)
    {
        List<string> lines = LinesOf(text);
        if (lines.Contains("-----BEGIN PGP MESSAGE-----"))
        {
            Report(DocumentErrors.Encrypted());
        }

        List<string> kept = [];
        for (int at = 0; at < lines.Count; at++)
        {
            Match start = UuencodedStart.Match(lines[at]);
            int end = start.Success ? lines.FindIndex(at + 1, line => !IsUuencoded(line)) : -1;
            if (end < 0 || lines[end] != "end")
            {
                kept.Add(lines[at]);
                continue;
            }

            byte[] file = Encoding.ASCII.GetBytes(string.Join("\n", lines.GetRange(at, end - at + 1)) + "\n");
            var content = new MimeContent(new MemoryStream(file), ContentEncoding.UUEncode);
            Attach(start.Groups[1].Value, "", content.Open);
            at = end;
        }

        return kept;
    }

    public List<string> ReadRtf(byte[] rtf) =>
        [.. RtfFormat.LinesOf(new MemoryStream(rtf), cancellation).Select(line => line.Text)];

    private static bool IsUuencoded(string line) => line.All(letter => letter is >= ' ' and <= '`');

    /// <summary>MimeKit allocates what an attribute claims, so it sees only those that fit the file.</summary>
    private static int WholeAttributesIn(ReadOnlySpan<byte> tnef)
    {
        // After the mark and a key, each has a level, an id and a length, then its data and a checksum.
        const int LengthAt = 5;
        const int Framing = 11;
        int at = Math.Min(tnef.Length, MailSignature.TnefMark.Length + 2);
        while (tnef.Length - at >= Framing && tnef.UInt32At(at + LengthAt) <= tnef.Length - at - Framing)
        {
            at += Framing + (int)tnef.UInt32At(at + LengthAt);
        }

        return at;
    }

    private static Stream Open(MimePart part)
    {
        if (part.Content?.Stream is not Stream stored)
        {
            return Stream.Null;
        }

        // MimeKit does not know "quoted printable" with a space.
        string named = part.Headers[HeaderId.ContentTransferEncoding] ?? "";
        bool isQuoted = named.StartsWith("quoted", StringComparison.OrdinalIgnoreCase);
        return (isQuoted ? new MimeContent(stored, ContentEncoding.QuotedPrintable) : part.Content).Open();
    }

    private static string ExtensionOf(string type) =>
        MimeTypes.TryGetExtension(type, out string? extension) ? extension : "";

    private List<string> ReadAll(Multipart parts, int depth)
    {
        if (parts.ContentType.IsMimeType("multipart", "encrypted"))
        {
            throw DocumentErrors.Encrypted();
        }

        List<List<string>> texts = [.. parts.Select(part => Read(part, depth + 1))];
        List<string> lines = parts.ContentType.IsMimeType("multipart", "alternative")
            ? MailAlternatives.Join(Enumerable.Reverse(texts), cancellation)
            : [.. texts.SelectMany(text => text)];

        // Where the boundary is wrong, all is preamble.
        if (parts.Count == 0)
        {
            lines.AddRange(ReadUnbounded(parts.Preamble ?? "", depth));
        }

        lines.AddRange(LinesOf(parts.Epilogue ?? "").Where(line => line.Length > 0));
        return lines;
    }

    /// <summary>Takes the first line that looks like a boundary for one, if a part's header follows it.</summary>
    private List<string> ReadUnbounded(string text, int depth)
    {
        List<string> lines = LinesOf(text);
        int first = lines.FindIndex(line => line.StartsWith("--", StringComparison.Ordinal));
        bool hasParts = first >= 0
            && first + 1 < lines.Count
            && lines[first + 1].StartsWith("Content-", StringComparison.OrdinalIgnoreCase);
        if (!hasParts)
        {
            return lines;
        }

        string header = $"Content-Type: multipart/mixed; boundary=\"{lines[first][2..].TrimEnd()}\"\n\n";
        return [.. lines.Take(first), .. ReadWrapped(Encoding.UTF8.GetBytes(header + text), depth)];
    }

    private List<string> ReadOne(MimePart part, int depth)
    {
        string type = part.ContentType.MimeType.ToLowerInvariant();
        string? name = part.FileName is string given ? MailCharsets.WithoutControls(given) : null;
        Encoding? charset = MailCharsets.Find(part.ContentType.Charset);
        bool isBody = string.IsNullOrEmpty(name) && !part.IsAttachment;
        byte[] Bytes() => AttachedContent.ReadAll(() => Open(part), cancellation);

        switch (type)
        {
            case "text/html" or "application/xhtml+xml" when isBody:
                return MailHtml.LinesOf(Bytes(), charset, cancellation);
            case "text/rtf" when isBody:
                return ReadRtf(Bytes());
            case "text/plain" or "text/enriched" or "text/rfc822-headers" when isBody:
            case "message/delivery-status" or "message/disposition-notification" when isBody:
                return ReadPlain(Unwrapped(MailCharsets.Decode(Bytes(), charset), part.ContentType));
            case "application/pkcs7-mime" or "application/x-pkcs7-mime":
            case "application/octet-stream" when name == "smime.p7m":
                return ReadWrapped(SignedMail.ContentOf(Bytes()), depth);
            case "application/ms-tnef" or "application/vnd.ms-tnef" when IsTnef(Head(part)):
                return ReadTnef(Open(part), depth + 1);
            case "message/rfc822" or "message/global" when !KnownDocuments.HasSignature(Head(part)):
                return ReadMessage(Bytes(), depth);
            case "message/partial":
                Report(DocumentErrors.UnknownKind("one piece of a mail that was sent in several"));
                break;
        }

        // The search takes a file's encoding from its bytes, and only the mail knows this one's.
        bool isForeignText = type.StartsWith("text/", StringComparison.Ordinal)
            && charset is { CodePage: not (Codecs.Utf8CodePage or Codecs.WesternCodePage) };
        Attach(name, ExtensionOf(type), () => isForeignText ? InUtf8(part, charset!) : Open(part));
        return [];
    }

    private static bool IsTnef(ReadOnlySpan<byte> head) => head.StartsWith(MailSignature.TnefMark);

    /// <summary>An attached message with too few headers to pass for one by itself.</summary>
    private List<string> ReadMessage(byte[] bytes, int depth)
    {
        MimeEntity message = MailParser.Parse(new MemoryStream(bytes), bytes.Length, cancellation);
        return [.. MailHeaders.LinesOf(message).Select(line => line.Text), .. Read(message, depth + DepthOfWrapper)];
    }

    private static ReadOnlySpan<byte> Head(MimePart part)
    {
        using Stream content = Open(part);
        byte[] head = new byte[EncodingRules.HeadLength];
        return head.AsSpan(0, content.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
    }

    private Stream InUtf8(MimePart part, Encoding charset)
    {
        // Some programs call every file text.
        ReadOnlySpan<byte> head = Head(part);
        bool isBinary = head.IndexOf((byte)0) >= 0 && charset is not (UnicodeEncoding or UTF32Encoding);
        if (isBinary || head.StartsWith("%PDF"u8))
        {
            return Open(part);
        }

        string text = MailCharsets.Decode(AttachedContent.ReadAll(() => Open(part), cancellation), charset);
        return new MemoryStream(Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Joins the lines that were wrapped only for the journey (RFC 3676).</summary>
    private static string Unwrapped(string text, ContentType type)
    {
        if (!string.Equals(type.Format, "flowed", StringComparison.OrdinalIgnoreCase))
        {
            return text;
        }

        bool deletesSpace = string.Equals(type.Parameters["delsp"], "yes", StringComparison.OrdinalIgnoreCase);
        return new FlowedToText { DeleteSpace = deletesSpace }.Convert(text);
    }
}
