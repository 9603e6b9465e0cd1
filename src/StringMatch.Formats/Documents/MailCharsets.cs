using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using StringMatch.Engine.Text;

namespace StringMatch.Formats.Documents;

/// <summary>Decodes text whose character set is named loosely, wrongly or not at all.</summary>
internal static class MailCharsets
{
    private const int Utf7 = 65000;
    private const int Iso2022Jp = 50220;
    private const int SampleLength = 1024;

    // In the units of Writing: about one letter that is out of place.
    private const int LeadOfUsual = 8;

    private static readonly Regex NumberedName =
        new("^(?:x-)?(?:cp|ms|win|windows)[-_]?([0-9]{3,5})$", RegexOptions.CultureInvariant);

    private static readonly Regex IsoName = new("^iso[-_]?8859[-_]?([0-9]{1,2})$", RegexOptions.CultureInvariant);

    private static Encoding Western => field ??= SystemEncodings.Get(Codecs.WesternCodePage);

    /// <summary>Null if the name is not known, or is ASCII, which says nothing of other bytes.</summary>
    public static Encoding? Find(string? name)
    {
        name = name?.Trim(' ', '"', '\'').ToLowerInvariant();
        if (string.IsNullOrEmpty(name))
        {
            return null;
        }

        if (NumberedName.Match(name) is { Success: true } numbered)
        {
            return Find(int.Parse(numbered.Groups[1].Value, CultureInfo.InvariantCulture));
        }

        return name switch
        {
            "utf8" => Encoding.UTF8,
            "utf-7" or "unicode-1-1-utf-7" => Find(Utf7),
            "tis-620" => Find(874),
            _ => Find(Try(() => SystemEncodings.Get(IsoName.Replace(name, "iso-8859-$1")))?.CodePage),
        };
    }

    /// <summary>Programs name a small character set, and use the larger one that has grown from it.</summary>
    public static Encoding? Find(int? codePage) => codePage switch
    {
        null or <= 0 or 20127 => null,
        28591 => Western,
        28599 => Find(1254),
        51949 => Find(949),
        936 or 20936 or 51936 => Find(54936),
#pragma warning disable SYSLIB0001 // It is unsafe to filter, and here it is only read.
        Utf7 => Encoding.UTF7,
#pragma warning restore SYSLIB0001
        int other => Try(() => SystemEncodings.Get(other)),
    };

    /// <summary>The ANSI code page of a Windows locale.</summary>
    public static Encoding? OfLocale(int? locale) =>
        locale > 0 ? Try(() => Find(CultureInfo.GetCultureInfo(locale.Value).TextInfo.ANSICodePage)) : null;

    public static string Decode(ReadOnlySpan<byte> bytes, Encoding? declared)
    {
        bool isWide = declared is UnicodeEncoding or UTF32Encoding;
        return bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8.GetString(bytes[3..]),
            [0xFF, 0xFE, ..] when declared is not UTF32Encoding => Encoding.Unicode.GetString(bytes[2..]),
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes[2..]),
            _ when isWide => declared!.GetString(bytes),
            _ => Choose(bytes, declared).GetString(bytes),
        };
    }

    /// <summary>Of the candidates, the one in which the bytes are most like writing. Null if there is none.</summary>
    public static Encoding? Likeliest(ReadOnlySpan<byte> bytes, IEnumerable<Encoding?> candidates)
    {
        byte[] sample = Writing.SampleOf(bytes, SampleLength).ToArray();
        return candidates
            .Select(candidate => candidate is null ? null : CommonPages.Load(candidate.CodePage))
            .OfType<TextCodec>()
            .Where(page => page is SingleByteCodec or MultiByteCodec)
            .MinBy(page => Writing.CostOf(sample, page))
            ?.Encoding;
    }

    /// <summary>The page that is expected, or else the system's, unless another makes much better writing.</summary>
    public static Encoding Guess(ReadOnlySpan<byte> bytes, Encoding? expected = null)
    {
        TextCodec usual = (expected is null ? null : CommonPages.Load(expected.CodePage)) ?? Codecs.Utf8.Fallback;
        byte[] sample = Writing.SampleOf(bytes, SampleLength).ToArray();
        TextCodec best = CommonPages.All.MinBy(page => Writing.CostOf(sample, page))!;
        int lead = Math.Max(LeadOfUsual, Writing.HighBytesIn(sample));
        bool isClear = Writing.CostOf(sample, best) + lead < Writing.CostOf(sample, usual);
        return isClear ? best.Encoding : usual.Encoding;
    }

    /// <summary>Whether it has the escape with which ISO-2022-JP starts Japanese.</summary>
    public static bool IsShifted(ReadOnlySpan<byte> bytes) => bytes.IndexOf("\e$B"u8) >= 0;

    /// <summary>Text that is called ISO 8859-1 is in code page 1252, where these controls are signs.</summary>
    public static string WithoutControls(string text) => text.Any(IsControl)
        ? string.Concat(text.Select(letter => IsControl(letter) ? Western.GetChars([(byte)letter])[0] : letter))
        : text;

    private static bool IsControl(char letter) => letter is >= '\u0080' and < '\u00A0';

    private static Encoding Choose(ReadOnlySpan<byte> bytes, Encoding? declared)
    {
        // These two are what programs write when they do not know.
        if (declared is { CodePage: not (Codecs.Utf8CodePage or Codecs.WesternCodePage) })
        {
            return declared;
        }

        if (Utf8Validator.IsValid(bytes))
        {
            return IsShifted(bytes) ? Find(Iso2022Jp) ?? Encoding.UTF8 : Encoding.UTF8;
        }

        if (declared?.CodePage == Codecs.WesternCodePage)
        {
            return declared;
        }

        (int strays, int sequences, _) = LegacyText.Count(bytes);
        return sequences > strays ? Encoding.UTF8 : Guess(bytes);
    }

    private static Encoding? Try(Func<Encoding?> find)
    {
        try
        {
            return find();
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
