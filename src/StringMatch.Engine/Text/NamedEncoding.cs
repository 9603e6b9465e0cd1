using System.Globalization;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>What a name for an encoding stands for.</summary>
/// <param name="CodePage">What PowerShell writes under that name.</param>
/// <param name="Alternative">
/// What the name may mean instead. Off Windows, <c>oem</c> and <c>ansi</c> are also given for files that came from
/// Windows, and then mean 437 and 1252.
/// </param>
internal sealed record NamedEncoding(int CodePage, int? Alternative = null)
{
    private const int DosCodePage = 437;

    /// <summary>Takes PowerShell's names for encodings, the framework's, and code page numbers.</summary>
    public static NamedEncoding Parse(string name)
    {
        string key = name.Trim().ToUpperInvariant();
        return key switch
        {
            "UTF8" or "UTF8BOM" or "UTF8NOBOM" => new(Codecs.Utf8CodePage),
            "UNICODE" or "UTF16" or "UTF16LE" => new(1200),
            "BIGENDIANUNICODE" or "UTF16BE" => new(1201),
            "UTF32" or "UTF32LE" => new(12000),
            "BIGENDIANUTF32" or "UTF32BE" => new(12001),
            "UTF7" or "UTF-7" => new(65000),
            "ANSI" => Ansi(),
            "OEM" => SystemEncodings.OemCodePage is int oem ? new(oem) : new(Codecs.Utf8CodePage, DosCodePage),
            "DEFAULT" => new(System.Text.Encoding.Default.CodePage),
            _ => new(NumberIn(key) ?? Codecs.Find(name, () => SystemEncodings.Get(key)).CodePage),
        };
    }

    private static NamedEncoding Ansi()
    {
        if (SystemEncodings.AnsiCodePage is int system)
        {
            return new(system);
        }

        int codePage = SystemEncodings.CultureCodePage ?? Codecs.Utf8CodePage;
        return codePage == Codecs.WesternCodePage ? new(codePage) : new(codePage, Codecs.WesternCodePage);
    }

    private static int? NumberIn(string key)
    {
        string digits = key.StartsWith("CP", StringComparison.Ordinal) ? key[2..] : key;
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
    }
}
