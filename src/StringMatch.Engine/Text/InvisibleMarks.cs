namespace StringMatch.Engine.Text;

/// <summary>Characters that take no room, and so come along unseen when text is copied.</summary>
internal static class InvisibleMarks
{
    /// <summary>Variation selectors are not among them: an emoji that ends in one is meant as it is.</summary>
    public static bool Contains(char character) => character >= '\u00AD' && NameOf(character) is not null;

    /// <summary>The text without the marks at its ends. One that is made only of marks stays whole.</summary>
    public static string Trim(string text)
    {
        int start = 0;
        while (start < text.Length && Contains(text[start]))
        {
            start++;
        }

        if (start == text.Length)
        {
            return text;
        }

        int end = text.Length;
        while (Contains(text[end - 1]))
        {
            end--;
        }

        return text[start..end];
    }

    /// <summary>Null for any other character.</summary>
    public static string? NameOf(char character) => character switch
    {
        '\u00AD' => "soft hyphen",
        '\u034F' => "combining grapheme joiner",
        '\u061C' => "Arabic letter mark",
        '\u180E' => "Mongolian vowel separator",
        '\u200B' => "zero-width space",
        '\u200C' => "zero-width non-joiner",
        '\u200D' => "zero-width joiner",
        '\u200E' => "left-to-right mark",
        '\u200F' => "right-to-left mark",
        '\u202A' => "left-to-right embedding",
        '\u202B' => "right-to-left embedding",
        '\u202C' => "pop directional formatting",
        '\u202D' => "left-to-right override",
        '\u202E' => "right-to-left override",
        '\u2060' => "word joiner",
        >= '\u2061' and <= '\u2064' => "invisible operator",
        '\u2066' => "left-to-right isolate",
        '\u2067' => "right-to-left isolate",
        '\u2068' => "first strong isolate",
        '\u2069' => "pop directional isolate",
        '\uFEFF' => "byte-order mark",
        _ => null,
    };
}
