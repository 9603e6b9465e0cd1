using System.Text;
using System.Text.RegularExpressions;
using MimeKit;
using MimeKit.Utils;
using StringMatch.Engine.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The headers of a mail, unfolded and decoded, each as "Name: value".</summary>
internal static class MailHeaders
{
    // A word that another follows may end in the middle of a group of four, and MimeKit joins those.
    private static readonly Regex LastEncodedWord = new(
        @"(?<=\?[Bb]\?)(?<digits>[A-Za-z0-9+/]+)=?(?=\?=(?!\s*=\?))", RegexOptions.CultureInvariant);

    public static DocumentLine Line(string name, string value) => new($"{name}: {value}".TrimEnd(), name);

    public static List<DocumentLine> LinesOf(MimeEntity message)
    {
        Encoding? charset = MailCharsets.Find(CharsetOf(message));
        return [.. message.Headers.Where(header => !IsStrayLine(header)).Select(header => LineOf(header, charset))];
    }

    /// <summary>What stands among the headers and is none: mostly a body that lacks its empty line.</summary>
    public static IEnumerable<string> StrayLinesOf(MimeEntity entity) => entity.Headers
        .Where(IsStrayLine)
        .SelectMany(header => MailContent.LinesOf(MailCharsets.Decode(header.RawField, declared: null)));

    // MimeKit would drop the last letters of base64 that lacks its padding.
    private static string Padded(Match word) => word.Groups["digits"].Value + "==";

    private static bool IsStrayLine(Header header) => header.RawValue.Length == 0;

    private static DocumentLine LineOf(Header header, Encoding? charsetOfBody)
    {
        // Bytes beyond ASCII should be UTF-8. Older programs wrote them as they wrote the body.
        byte[] stored = header.RawValue;
        bool isPlain = Utf8Validator.IsValid(stored) && !MailCharsets.IsShifted(stored);
        Encoding? likely = charsetOfBody is UnicodeEncoding ? null : charsetOfBody;
        string text = isPlain ? Encoding.UTF8.GetString(stored) : MailCharsets.Decode(stored, likely);
        byte[] utf8 = Encoding.UTF8.GetBytes(LastEncodedWord.Replace(text, Padded));
        string value = Header.Unfold(Rfc2047.DecodeText(MailParser.Options, utf8));

        // A long header is folded at a space, and many programs then indent with a tab.
        string name = header.Id == HeaderId.Unknown ? header.Field : header.Id.ToHeaderName();
        return Line(name, MailCharsets.WithoutControls(value).Replace('\t', ' '));
    }

    private static string? CharsetOf(MimeEntity entity) =>
        entity is Multipart { Count: > 0 } parts ? CharsetOf(parts[0]) : entity.ContentType.Charset;
}
