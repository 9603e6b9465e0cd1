using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>Gives the one codec for each code page.</summary>
internal static class Codecs
{
    public const int Utf8CodePage = 65001;
    public const int WesternCodePage = 1252;

    private static readonly ConcurrentDictionary<int, TextCodec> CodePages = new();
    private static readonly ConcurrentDictionary<int, Utf8Codec> Utf8ByFallback = new();
    private static readonly ConcurrentDictionary<int, Utf8Codec> Utf8ByAlternative = new();

    /// <summary>UTF-8, with stray bytes read in the ANSI code page on Windows, and in 1252 elsewhere.</summary>
    public static Utf8Codec Utf8 { get; } = new(DefaultFallback());

    /// <summary>UTF-8, with stray bytes read in a code page.</summary>
    public static Utf8Codec Utf8With(int fallbackCodePage)
    {
        TextCodec fallback = ForCodePage(fallbackCodePage);
        bool extendsAscii = fallback is SingleByteCodec or MultiByteCodec
            && fallback.TryEncode("A\n") is [(byte)'A', (byte)'\n'];
        if (!extendsAscii)
        {
            throw new StringMatchException(
                ErrorId.UnsupportedEncoding,
                $"'{fallback.Name}' cannot be a fallback for UTF-8. "
                + "Give a code page that extends ASCII, such as 1252, or use -Encoding.");
        }

        return Utf8ByFallback.GetOrAdd(fallbackCodePage, codePage => new Utf8Codec(codePage));
    }

    /// <summary>UTF-8 for the lines that are valid in it, and a code page for all the others.</summary>
    public static Utf8Codec Utf8Or(int codePage) =>
        Utf8ByAlternative.GetOrAdd(codePage, fallback => new Utf8Codec(fallback) { TrustsFallback = true });

    public static TextCodec ForCodePage(int codePage) => codePage switch
    {
        Utf8CodePage => Utf8,
        1200 => Utf16Codec.LittleEndian,
        1201 => Utf16Codec.BigEndian,
        12000 => Utf32Codec.LittleEndian,
        12001 => Utf32Codec.BigEndian,
        _ => CodePages.GetOrAdd(codePage, Create),
    };

    /// <summary>Looks an encoding up, and turns a failure into an error for the user.</summary>
    public static Encoding Find(string name, Func<Encoding> lookUp)
    {
        try
        {
            return lookUp();
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new StringMatchException(
                ErrorId.UnknownEncoding,
                $"'{name}' is not a known encoding. "
                + "Give a name such as utf8, unicode or windows-1251, or a code page number.",
                error);
        }
    }

    private static int DefaultFallback()
    {
        int ansi = SystemEncodings.AnsiCodePage ?? WesternCodePage;
        return ansi == Utf8CodePage ? WesternCodePage : ansi;
    }

    private static TextCodec Create(int codePage)
    {
        if (HasShiftSequences(codePage))
        {
            throw new StringMatchException(
                ErrorId.UnsupportedEncoding,
                $"Code page {codePage} uses shift sequences and cannot be searched as stored. "
                + $"Pipe the text in instead: Get-Content -Encoding {codePage}.");
        }

        string name = codePage.ToString(CultureInfo.InvariantCulture);
        var encoding = (Encoding)Find(name, () => SystemEncodings.Get(codePage)).Clone();
        if (encoding.CodePage != codePage)
        {
            return ForCodePage(encoding.CodePage);
        }

        encoding.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        return encoding.IsSingleByte ? new SingleByteCodec(encoding) : new MultiByteCodec(encoding);
    }

    // UTF-7, ISO 2022, HZ and ISCII switch between character sets, so a byte's meaning depends on all before it.
    private static bool HasShiftSequences(int codePage) =>
        codePage is 65000 or (>= 50220 and <= 50229) or 52936 or (>= 57002 and <= 57011);
}
