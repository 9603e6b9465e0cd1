using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Engine.Text;

/// <summary>Finds encodings by name or number, and gives the one codec for each.</summary>
internal static class Codecs
{
    public const int Utf8CodePage = 65001;

    private const int WesternCodePage = 1252;

    private static readonly ConcurrentDictionary<int, TextCodec> CodePages = new();
    private static readonly ConcurrentDictionary<int, Utf8Codec> Utf8ByFallback = new();

    /// <summary>The system's ANSI code page on Windows, and 1252 elsewhere.</summary>
    public static int AnsiCodePage => RuntimeInformation.IsOSPlatform(OSPlatform.Windows) && GetACP() is not Utf8CodePage and int ansi ? ansi : WesternCodePage;

    public static Utf8Codec Utf8 { get; } = new(AnsiCodePage);

    public static Utf8Codec Utf8With(int fallbackCodePage)
    {
        if (ForCodePage(fallbackCodePage) is not (SingleByteCodec or MultiByteCodec) || ForCodePage(fallbackCodePage).TryEncode("A\n") is not [(byte)'A', (byte)'\n'])
        {
            throw new StringMatchException(
                ErrorId.UnsupportedEncoding,
                $"'{ForCodePage(fallbackCodePage).Name}' cannot be a fallback for UTF-8. Give a code page that extends ASCII, such as 1252, or use -Encoding.");
        }

        return Utf8ByFallback.GetOrAdd(fallbackCodePage, codePage => new Utf8Codec(codePage));
    }

    public static TextCodec ForCodePage(int codePage) => codePage switch
    {
        Utf8CodePage => Utf8,
        1200 => Utf16Codec.LittleEndian,
        1201 => Utf16Codec.BigEndian,
        12000 => Utf32Codec.LittleEndian,
        12001 => Utf32Codec.BigEndian,
        _ => CodePages.GetOrAdd(codePage, Create),
    };

    /// <summary>Takes PowerShell's names for encodings, the framework's, and code page numbers.</summary>
    public static int CodePageOf(string name) => name.Trim().ToUpperInvariant() switch
    {
        "UTF8" or "UTF8BOM" or "UTF8NOBOM" => Utf8CodePage,
        "UNICODE" or "UTF16" or "UTF16LE" => 1200,
        "BIGENDIANUNICODE" or "UTF16BE" => 1201,
        "UTF32" or "UTF32LE" => 12000,
        "BIGENDIANUTF32" or "UTF32BE" => 12001,
        "UTF7" or "UTF-7" => 65000,
        "ANSI" => RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? GetACP() : WesternCodePage,
        "OEM" => RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? GetOEMCP() : 437,
        "DEFAULT" => Encoding.Default.CodePage,
        string other when int.TryParse(other.StartsWith("CP", StringComparison.Ordinal) ? other[2..] : other, NumberStyles.None, CultureInfo.InvariantCulture, out int number) => number,
        string other => Find(name, () => Provider?.GetEncoding(other) ?? Encoding.GetEncoding(other)).CodePage,
    };

    // Asked directly: registering it would change the whole process.
    private static EncodingProvider? Provider =>
#if NET
        CodePagesEncodingProvider.Instance;
#else
        null;
#endif

    private static TextCodec Create(int codePage)
    {
        // UTF-7, ISO 2022, HZ and ISCII switch between character sets, so a byte's meaning depends on all before it.
        if (codePage is 65000 or (>= 50220 and <= 50229) or 52936 or (>= 57002 and <= 57011))
        {
            throw new StringMatchException(
                ErrorId.UnsupportedEncoding,
                $"Code page {codePage} uses shift sequences and cannot be searched as stored. Pipe the text in instead: Get-Content -Encoding {codePage}.");
        }

        var encoding = (Encoding)Find(codePage.ToString(CultureInfo.InvariantCulture), () => Provider?.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)).Clone();
        if (encoding.CodePage != codePage)
        {
            return ForCodePage(encoding.CodePage);
        }

        encoding.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        return encoding.IsSingleByte ? new SingleByteCodec(encoding) : new MultiByteCodec(encoding);
    }

    private static Encoding Find(string name, Func<Encoding> lookUp)
    {
        try
        {
            return lookUp();
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new StringMatchException(
                ErrorId.UnknownEncoding,
                $"'{name}' is not a known encoding. Give a name such as utf8, unicode or windows-1251, or a code page number.",
                error);
        }
    }

    [DllImport("kernel32")]
    private static extern int GetACP();

    [DllImport("kernel32")]
    private static extern int GetOEMCP();
}
