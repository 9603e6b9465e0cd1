using System.Globalization;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>What a character is without its accents and typography: what one would type for it.</summary>
internal static class PlainForms
{
    private const int FullWidthShift = '\uFF01' - '!';

    // Filled in as characters are met. Threads that race write equal strings.
    private static readonly string?[] Known = new string?[char.MaxValue + 1];

    private static readonly Lazy<ILookup<string, char>> ByPlainForm = new(() => Decomposable().ToLookup(Of));

    /// <summary>Empty for an accent or an invisible character. Case is kept.</summary>
    public static string Of(char character) => Known[character] ??= Find(character);

    /// <summary>Every other character whose plain form is this one, which must not be ASCII.</summary>
    public static IEnumerable<char> AccentedFormsOf(char plain) =>
        ByPlainForm.Value[plain.ToString()].Where(character => character != plain);

    /// <summary>
    /// Marks that writers leave out: the accents of Latin, Greek and Cyrillic, the vowel points of Hebrew and Arabic,
    /// and variation selectors. Not the vowels of Indic scripts and Thai, nor the stroke that negates a sign.
    /// </summary>
    public static bool IsAccent(char character) => character switch
    {
        '\u0338' => false,
        >= '\u0300' and <= '\u036F' => true,
        >= '\u0591' and <= '\u05C7' => char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark,
        (>= '\u064B' and <= '\u065F') or '\u0670' => true,
        (>= '\u1AB0' and <= '\u1AFF') or (>= '\u1DC0' and <= '\u1DFF') => true,
        (>= '\uFE00' and <= '\uFE0F') or (>= '\uFE20' and <= '\uFE2F') => true,
        _ => false,
    };

    // The ideographs and Hangul that lie between these are their own plain forms.
    private static IEnumerable<char> Decomposable() => Enumerable
        .Range(0x80, 0x3400 - 0x80)
        .Concat(Enumerable.Range(0xF900, 0xFF00 - 0xF900))
        .Select(code => (char)code);

    private static string Find(char character)
    {
        if (IsAccent(character) || InvisibleMarks.Contains(character))
        {
            return "";
        }

        string itself = character.ToString();
        if (character < 0x80 || char.IsSurrogate(character))
        {
            return itself;
        }

        if (Typed(character) is string typed)
        {
            return typed;
        }

        // Hangul and kana decompose too, but into parts that are no accents.
        string parts = Normalization.Decompose(itself);
        bool isLetterWithAccents = parts != itself && parts.Skip(1).All(IsAccent);
        return isLetterWithAccents ? Of(parts[0]) : itself;
    }

    private static string? Typed(char character) => character switch
    {
        '\u00A0' or '\u1680' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F' or '\u3000' => " ",
        '\u00B4' or '\u02BC' or (>= '\u2018' and <= '\u201B') or '\u2032' or '\u2039' or '\u203A' => "'",
        '\u00AB' or '\u00BB' or (>= '\u201C' and <= '\u201F') or '\u2033' => "\"",
        (>= '\u2010' and <= '\u2015') or '\u2212' or '\uFE58' or '\uFE63' => "-",
        '\u2026' => "...",
        >= '\uFF01' and <= '\uFF5E' => ((char)(character - FullWidthShift)).ToString(),
        '\uFB00' => "ff",
        '\uFB01' => "fi",
        '\uFB02' => "fl",
        '\uFB03' => "ffi",
        '\uFB04' => "ffl",
        '\uFB05' or '\uFB06' => "st",
        'Æ' => "AE",
        'æ' => "ae",
        'Œ' => "OE",
        'œ' => "oe",
        'Ĳ' => "IJ",
        'ĳ' => "ij",
        'ẞ' => "SS",
        'ß' => "ss",
        'Đ' => "D",
        'đ' => "d",
        'Ħ' => "H",
        'ħ' => "h",
        'ı' => "i",
        'Ł' => "L",
        'ł' => "l",
        'Ø' => "O",
        'ø' => "o",
        _ => null,
    };
}
