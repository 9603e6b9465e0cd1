using System.Globalization;
using System.Text;
using MimeKit;
using MimeKit.IO;
using MimeKit.Tnef;

namespace StringMatch.Formats.Documents;

/// <summary>An item that Outlook has saved as a msg file ([MS-OXMSG]), given as a mail is.</summary>
internal sealed class OutlookMessage(CompoundFolder root)
{
    private const string RecipientPrefix = "__recip_version1.0_";
    private const string AttachmentPrefix = "__attach_version1.0_";

    // The higher bits of a recipient's type are flags.
    private const int TypeMask = 0x0F;

    private readonly OutlookProperties _message = new(root);
    private readonly MailContent _content = new(root.Cancellation);
    private readonly List<DocumentLine> _headers = [];

    private string Class => field ??= _message.TextOf(OutlookTag.MessageClass) ?? "IPM.Note";

    public IEnumerable<DocumentPart> Parts()
    {
        _content.Try(AddTransportHeaders);
        _content.Try(AddHeaders);
        _content.Try(AddFields);

        List<string>[] versions = [_content.Try(ReadHtml), _content.Try(ReadRtf), _content.Try(ReadPlain)];
        List<string> body = MailAlternatives.Join(versions, root.Cancellation);
        foreach (string folder in FoldersOf(AttachmentPrefix))
        {
            body.AddRange(_content.Try(() => ReadAttachment(new OutlookProperties(root.Folder(folder), _message))));
        }

        return _content.PartsWith(_headers, body);
    }

    private static string HeaderFor(OutlookProperties recipient) =>
        (recipient.NumberOf(OutlookTag.RecipientType) & TypeMask) switch
        {
            2 => "Cc",
            3 => "Bcc",
            _ => "To",
        };

    private IEnumerable<string> FoldersOf(string prefix) =>
        root.FolderNames.Where(name => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    /// <summary>A message that was received keeps the headers that it came with.</summary>
    private void AddTransportHeaders()
    {
        // Exchange 2003 puts a line of its own first, and the headers of the parts after an empty line.
        IEnumerable<string> lines = MailContent.LinesOf(_message.TextOf(OutlookTag.TransportHeaders) ?? "")
            .SkipWhile(line => !line.Contains(':'))
            .TakeWhile(line => line.Length > 0);
        byte[] block = Encoding.UTF8.GetBytes(string.Join("\n", lines) + "\n\n");
        MimeEntity headers = MailParser.Parse(new MemoryStream(block), block.Length, root.Cancellation);
        _headers.AddRange(MailHeaders.LinesOf(headers));
    }

    private void AddHeaders()
    {
        var author = Person.Of(_message, OutlookTag.AuthorName, OutlookTag.AuthorSmtp, OutlookTag.AuthorAddress);
        var sender = Person.Of(_message, OutlookTag.SenderName, OutlookTag.SenderSmtp, OutlookTag.SenderAddress);
        bool isOnBehalf = author.Name is not null && author.Name != sender.Name;
        AddPeople("From", [isOnBehalf || sender.IsEmpty ? author : sender]);
        AddPeople("Sender", isOnBehalf ? [sender] : []);

        ILookup<string, Person> recipients = FoldersOf(RecipientPrefix)
            .Select(folder => new OutlookProperties(root.Folder(folder), _message))
            .ToLookup(
                HeaderFor,
                recipient => Person.Of(recipient, OutlookTag.DisplayName, OutlookTag.SmtpAddress, OutlookTag.Address));
        AddRecipients("To", recipients["To"], OutlookTag.DisplayTo);
        AddRecipients("Cc", recipients["Cc"], OutlookTag.DisplayCc);
        AddRecipients("Bcc", recipients["Bcc"], OutlookTag.DisplayBcc);

        AddHeader("Subject", _message.TextOf(OutlookTag.Subject) ?? _message.TextOf(OutlookTag.NormalizedSubject));
        AddHeader("Message-Id", _message.TextOf(OutlookTag.MessageId));
        DateTime? sent = _message.TimeOf(OutlookTag.SubmitTime) ?? _message.TimeOf(OutlookTag.DeliveryTime);
        if (!_headers.Exists(header => header.Location == "Date"))
        {
            AddHeader("Date", sent?.ToString("ddd, d MMM yyyy HH:mm:ss '+0000'", CultureInfo.InvariantCulture));
        }
    }

    private void AddRecipients(string name, IEnumerable<Person> recipients, OutlookTag shown) =>
        AddPeople(name, [.. recipients.DefaultIfEmpty(new Person(_message.TextOf(shown), null))]);

    /// <summary>Only those whom the transport headers do not name in full.</summary>
    private void AddPeople(string name, Person[] people)
    {
        string known = TransportHeader(name);
        string[] others = [.. people.Where(person => !person.IsIn(known)).Select(person => person.ToString())];
        AddHeader(name, string.Join(", ", others));
    }

    private void AddHeader(string name, string? value)
    {
        if (value is not null && !TransportHeader(name).Contains(value.Trim(), StringComparison.Ordinal))
        {
            _headers.Add(MailHeaders.Line(name, value));
        }
    }

    private string TransportHeader(string name) => _headers.Find(header => header.Location == name)?.Text ?? "";

    /// <summary>What a contact, an appointment or a task has besides: numbers, addresses, places.</summary>
    private void AddFields()
    {
        if (Class.StartsWith("IPM.Note", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        IEnumerable<string> fields = _message.TextsWhere(tag =>
            tag is (>= OutlookTag.FirstOfContact and <= OutlookTag.LastOfContact) or >= OutlookTag.FirstNamed);
        _headers.AddRange(fields.Distinct().Select(text => new DocumentLine(text, "field")));
    }

    private List<string> ReadPlain() =>
        _content.ReadPlain(_message.TextOf(OutlookTag.Body) ?? _message.TextOf(OutlookTag.ReportText) ?? "");

    private List<string> ReadHtml()
    {
        Encoding? charset = MailCharsets.Find(_message.NumberOf(OutlookTag.InternetCodePage));
        return _message.BytesOf(OutlookTag.Html) is byte[] html
            ? MailHtml.LinesOf(html, charset, root.Cancellation)
            : MailHtml.LinesOf(_message.TextOf(OutlookTag.Html) ?? "", root.Cancellation);
    }

    private List<string> ReadRtf()
    {
        if (_message.BytesOf(OutlookTag.CompressedRtf) is not { Length: > 0 } packed)
        {
            return [];
        }

        byte[] rtf = AttachedContent.ReadAll(() => Unpacked(packed), root.Cancellation);
        return _content.ReadRtf(rtf);
    }

    private static FilteredStream Unpacked(byte[] rtf)
    {
        var stream = new FilteredStream(new MemoryStream(rtf));
        stream.Add(new RtfCompressedToRtf());
        return stream;
    }

    /// <summary>The body of a signed message is in its only attachment. Other attachments give no lines.</summary>
    private List<string> ReadAttachment(OutlookProperties attachment)
    {
        string? name = attachment.TextOf(OutlookTag.FileName)
            ?? attachment.TextOf(OutlookTag.DisplayName)
            ?? attachment.TextOf(OutlookTag.ShortFileName);
        if (attachment.ObjectOf(OutlookTag.AttachmentData) is CompoundFolder item)
        {
            bool isDocument = CompoundFormat.ExtensionOf(item) is not null;
            Func<Stream>? file = isDocument ? item.AsFile : EmbeddedObjects.FileIn(item, "")?.Member.Open;
            _content.Attach(name, CompoundFormat.ExtensionOf(item) ?? "", file);
            return [];
        }

        bool isSecured = Class.Contains(".SMIME", StringComparison.OrdinalIgnoreCase)
            || string.Equals(name, "smime.p7m", StringComparison.OrdinalIgnoreCase);
        if (isSecured && attachment.BytesOf(OutlookTag.AttachmentData) is byte[] secured)
        {
            bool isClear = secured is not [SignedMail.FirstByte, ..];
            return _content.ReadWrapped(isClear ? secured : SignedMail.ContentOf(secured), depth: 0);
        }

        Func<Stream>? content = attachment.ContentOf(OutlookTag.AttachmentData);
        _content.Attach(content is null ? attachment.TextOf(OutlookTag.FilePath) ?? name : name, "", content);
        return [];
    }

    private sealed record Person(string? Name, string? Address)
    {
        public bool IsEmpty => Name is null && Address is null;

        public static Person Of(OutlookProperties properties, OutlookTag name, OutlookTag smtp, OutlookTag address) =>
            new(properties.TextOf(name)?.Trim('\''), properties.TextOf(smtp) ?? properties.TextOf(address));

        // Exchange's own addresses, which start with a slash, are in no header and are not shown.
        public bool IsIn(string header) =>
            header.Contains(Name ?? "", StringComparison.Ordinal)
            && (header.Contains(Address ?? "", StringComparison.Ordinal) || (header != "" && Address![0] == '/'));

        public override string ToString() =>
            Name is null || Address is null || Name == Address ? Name ?? Address ?? "" : $"{Name} <{Address}>";
    }
}
