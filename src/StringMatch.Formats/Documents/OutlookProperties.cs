using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using StringMatch.Engine.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The properties of a message, a recipient or an attachment in a msg file ([MS-OXMSG] 2.4).</summary>
internal sealed class OutlookProperties
{
    public const string FixedStream = "__properties_version1.0";
    public const string Prefix = "__substg1.0_";

    private const int EntryLength = 16;
    private const int Integer = 0x0003;
    private const int Time = 0x0040;
    private const string Narrow = "001E";
    private const string Wide = "001F";
    private const string Binary = "0102";
    private const string Object = "000D";

    private static readonly long LatestTime = DateTime.MaxValue.ToFileTimeUtc();

    private readonly CompoundFolder _folder;
    private readonly Dictionary<uint, long> _fixed = [];
    private readonly Encoding?[] _pages;

    /// <param name="folder">Its storage.</param>
    /// <param name="message">Has the code page of its recipients and attachments. Null for a message.</param>
    public OutlookProperties(CompoundFolder folder, OutlookProperties? message = null)
    {
        _folder = folder;

        // The header has 8, 24 or 32 bytes. What is left of it here passes for no property that is asked for.
        ReadOnlySpan<byte> entries = folder.Read(FixedStream);
        for (int at = entries.Length % EntryLength; at < entries.Length; at += EntryLength)
        {
            _fixed[entries.UInt32At(at)] = BinaryPrimitives.ReadInt64LittleEndian(entries[(at + 8)..]);
        }

        _pages = message?._pages ??
        [
            MailCharsets.Find(NumberOf(OutlookTag.MessageCodePage)),
            MailCharsets.OfLocale(NumberOf(OutlookTag.Locale)),
            MailCharsets.Find(WindowsPageFor(NumberOf(OutlookTag.InternetCodePage))),
        ];
    }

    public int? NumberOf(OutlookTag tag) => (int?)Fixed(tag, Integer);

    public DateTime? TimeOf(OutlookTag tag) =>
        Fixed(tag, Time) is long time and > 0 && time < LatestTime
            ? DateTime.FromFileTimeUtc(time)
            : null;

    /// <summary>Null if it is absent or empty.</summary>
    public string? TextOf(OutlookTag tag) => TextIn(NameOf(tag, Wide)) ?? TextIn(NameOf(tag, Narrow));

    public byte[]? BytesOf(OutlookTag tag) => _folder.Read(NameOf(tag, Binary));

    public Func<Stream>? ContentOf(OutlookTag tag) =>
        _folder.HasStream(NameOf(tag, Binary)) ? () => _folder.Open(NameOf(tag, Binary)) : null;

    public CompoundFolder? ObjectOf(OutlookTag tag) =>
        _folder.HasFolder(NameOf(tag, Object)) ? _folder.Folder(NameOf(tag, Object)) : null;

    /// <summary>The texts of the properties that are chosen. One with several values has a stream for each.</summary>
    public IEnumerable<string> TextsWhere(Func<OutlookTag, bool> isChosen) => _folder.StreamNames
        .Where(name => TagOfText(name) is OutlookTag tag && isChosen(tag))
        .Select(TextIn)
        .OfType<string>();

    private static string NameOf(OutlookTag tag, string type) => $"{Prefix}{(int)tag:X4}{type}";

    private static OutlookTag? TagOfText(string name)
    {
        string code = name.StartsWith(Prefix, StringComparison.Ordinal) ? name[Prefix.Length..] : "";
        bool isText = code is [_, _, _, _, '0', '0', '1', 'E' or 'F']
            or [_, _, _, _, '1', '0', '1', 'E' or 'F', '-', ..];
        return isText && int.TryParse(code[..4], NumberStyles.HexNumber, CultureInfo.InvariantCulture, out int tag)
            ? (OutlookTag)tag
            : null;
    }

    // The message travelled in one code page, and Outlook has stored it in Windows' own for that language.
    private static int? WindowsPageFor(int? internetPage) => internetPage switch
    {
        28592 => 1250,
        28595 or 20866 or 21866 => 1251,
        28597 => 1253,
        28598 or 38598 => 1255,
        28596 => 1256,
        28594 or 28603 => 1257,
        28605 => Codecs.WesternCodePage,
        50220 or 50221 or 50222 or 51932 => 932,
        _ => internetPage,
    };

    private long? Fixed(OutlookTag tag, int type) =>
        _fixed.TryGetValue(((uint)tag << 16) | (uint)type, out long value) ? value : null;

    private string? TextIn(string stream)
    {
        if (_folder.Read(stream) is not byte[] bytes)
        {
            return null;
        }

        // The three code pages that a message names often disagree, and any may be the one.
        bool isWide = char.ToUpperInvariant(stream[Prefix.Length + 7]) == Wide[^1];
        string text = isWide
            ? Encoding.Unicode.GetString(bytes, 0, bytes.Length & ~1)
            : MailCharsets.Decode(bytes, MailCharsets.Likeliest(bytes, _pages));
        return text.TrimEnd('\0') is { Length: > 0 } trimmed ? trimmed : null;
    }
}
