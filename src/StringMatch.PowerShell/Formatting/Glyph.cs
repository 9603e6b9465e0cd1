using System.Globalization;

namespace StringMatch.PowerShell.Formatting;

/// <summary>One character made fit to stand alone in a table or a drawing, and the columns that it takes.</summary>
internal readonly record struct Glyph(string Text, int Width)
{
    // Beyond the basic plane, the emoji and the ideographs start here.
    private const int FirstWideCodePoint = 0x1F300;

    /// <summary>For a table: a character that has no shape is shown by its number.</summary>
    public static Glyph Label(char character) => ShapeOf(character) ?? new Glyph($"U+{(int)character:X4}", 6);

    /// <summary>For a drawing: never wider than two columns. A surrogate pair is drawn at its first half.</summary>
    public static Glyph At(string text, int index)
    {
        UnicodeCategory category = char.GetUnicodeCategory(text, index);
        bool isInvisible = category is UnicodeCategory.Format or UnicodeCategory.NonSpacingMark;
        if (char.IsSurrogatePair(text, index) && !isInvisible)
        {
            int width = char.ConvertToUtf32(text, index) >= FirstWideCodePoint ? 2 : 1;
            return new Glyph(text.Substring(index, 2), width);
        }

        return ShapeOf(text[index]) ?? new Glyph(char.IsLowSurrogate(text[index]) ? "·" : "\uFFFD", 1);
    }

    /// <summary>Whether a character may take two columns: the East Asian scripts, and emoji.</summary>
    public static bool MayBeWide(char character) => character
        is (>= '\u1100' and <= '\u115F')
        or '\u2329' or '\u232A'
        or (>= '\u2E80' and <= '\uA4CF')
        or (>= '\uAC00' and <= '\uDBFF')
        or (>= '\uF900' and <= '\uFAFF')
        or (>= '\uFE10' and <= '\uFE19')
        or (>= '\uFE30' and <= '\uFE6F')
        or (>= '\uFF00' and <= '\uFF60')
        or (>= '\uFFE0' and <= '\uFFE6');

    public string PadLeft(int width) => new string(' ', Math.Max(0, width - Width)) + Text;

    public string PadRight(int width) => Text + new string(' ', Math.Max(0, width - Width));

    private static Glyph? ShapeOf(char character) => character switch
    {
        ' ' => new Glyph("␣", 1),
        '\t' => new Glyph("␉", 1),
        < ' ' or '\x7F' => new Glyph(VisibleText.Of(character.ToString()), 1),
        _ => ShapeOf(character, char.GetUnicodeCategory(character)),
    };

    private static Glyph? ShapeOf(char character, UnicodeCategory category) => category switch
    {
        UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => new Glyph($"◌{character}", 1),
        UnicodeCategory.Control or UnicodeCategory.Format => null,
        UnicodeCategory.Surrogate or UnicodeCategory.OtherNotAssigned => null,
        UnicodeCategory.SpaceSeparator or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => null,
        _ => new Glyph(character.ToString(), MayBeWide(character) ? 2 : 1),
    };
}
