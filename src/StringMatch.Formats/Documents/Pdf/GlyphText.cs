using System.Text;
using UglyToad.PdfPig.Fonts;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>Spells a glyph as a person would type it.</summary>
internal static class GlyphText
{
    /// <summary>For a glyph that maps to no text.</summary>
    public const string Unknown = "\uFFFD";

    private static readonly string[] Ligatures = ["ff", "fi", "fl", "ffi", "ffl", "st", "st"];

    /// <summary>Null for a name that says nothing, such as "g12".</summary>
    public static string? OfName(string name)
    {
        try
        {
            return GlyphList.AdobeGlyphList.NameToUnicode(name) is { Length: > 0 } text ? text : null;
        }
        catch (Exception error) when (PdfReader.IsDamage(error))
        {
            return null;
        }
    }

    /// <summary>
    /// A bitmap font of TeX names a glyph by its code. Where its OT1 and T1 layouts agree, that is enough.
    /// </summary>
    public static string? OfTexCode(int code) => code switch
    {
        >= 11 and <= 15 => Ligatures[code - 11],
        >= 27 and <= 31 => Ligatures[code - 27],
        > 32 and < 127 => ((char)code).ToString(),
        _ => null,
    };

    public static bool IsUnknown(string? text) => text is null or Unknown or [< ' ' and not ('\t' or '\n' or '\r')];

    public static string Plain(string text)
    {
        if (text is [>= ' ' and <= '~'])
        {
            return text;
        }

        string plain = string.Concat(text.Select(Plain));
        return plain.Length > 0 && string.IsNullOrWhiteSpace(plain) ? " " : plain;
    }

    /// <summary>The combining form of an accent that is drawn by itself, as TeX draws them.</summary>
    public static char? AccentOf(string text) => text switch
    {
        "`" or "\u02CB" => '\u0300',
        "\u00B4" or "\u02CA" => '\u0301',
        "\u02C6" or "^" => '\u0302',
        "\u02DC" or "~" => '\u0303',
        "\u00AF" or "\u02C9" => '\u0304',
        "\u02D8" => '\u0306',
        "\u02D9" => '\u0307',
        "\u00A8" => '\u0308',
        "\u02DA" => '\u030A',
        "\u02DD" => '\u030B',
        "\u02C7" => '\u030C',
        "\u00B8" => '\u0327',
        "\u02DB" => '\u0328',
        [>= '\u0300' and <= '\u036F'] => text[0],
        _ => null,
    };

    public static string WithAccent(string letter, char accent) =>
        Normalization.Compose((letter == "\u0131" ? "i" : letter) + accent);

    private static string Plain(char character) => character switch
    {
        >= '\uFB00' and <= '\uFB06' => Ligatures[character - '\uFB00'],

        // A soft hyphen that is drawn is a hyphen.
        '\u00AD' or '\u2010' or '\u2011' => "-",
        '\u200B' or '\uFEFF' or '\0' => "",
        _ when char.IsWhiteSpace(character) => " ",

        // Adobe's list of glyphs gives the ohm sign for Omega.
        '\u2126' => "\u03A9",

        // Adobe's private codes for old-style digits and small capitals.
        (>= '\uF730' and <= '\uF739') or (>= '\uF761' and <= '\uF77A') => ((char)(character - 0xF700)).ToString(),

        // Radicals that stand for the same ideograph, and the shapes of Hebrew and Arabic letters.
        (>= '\u2F00' and <= '\u2FD5') or (>= '\uFB1D' and <= '\uFDC7') or (>= '\uFE70' and <= '\uFEFC') =>
            Compatible(character),
        _ => character.ToString(),
    };

    private static string Compatible(char character)
    {
        try
        {
            return character.ToString().Normalize(NormalizationForm.FormKC);
        }
        catch (Exception error) when (error is ArgumentException or PlatformNotSupportedException)
        {
            return character.ToString();
        }
    }
}
