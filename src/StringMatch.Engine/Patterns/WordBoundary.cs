using System.Globalization;

namespace StringMatch.Engine.Patterns;

/// <summary>What may not touch an occurrence.</summary>
internal enum WordBoundary
{
    None,

    /// <summary>A letter, a digit or an underscore.</summary>
    Word,

    /// <summary>Those, and a dot or a hyphen with one of those beyond it.</summary>
    Token,
}

internal static class WordBoundaries
{
    /// <summary>The characters on each side that the rules can look at: a dot and a surrogate pair.</summary>
    public const int Reach = 3;

    public static bool Allows(this WordBoundary boundary, ReadOnlySpan<char> text, int start, int end) =>
        !Continues(boundary, text, start - 1, -1) && !Continues(boundary, text, end, 1);

    private static bool Continues(WordBoundary boundary, ReadOnlySpan<char> text, int index, int direction) =>
        IsWordCharacter(text, index)
        || (boundary == WordBoundary.Token && index >= 0 && index < text.Length && text[index] is '.' or '-' && IsWordCharacter(text, index + direction));

    private static bool IsWordCharacter(ReadOnlySpan<char> text, int index)
    {
        if (index < 0 || index >= text.Length)
        {
            return false;
        }

        char character = text[index];
        if (character < 0x80)
        {
            return char.IsLetterOrDigit(character) || character == '_';
        }

        int start = char.IsLowSurrogate(character) && index > 0 ? index - 1 : index;
        UnicodeCategory category = start + 1 < text.Length && char.IsSurrogatePair(text[start], text[start + 1])
            ? CharUnicodeInfo.GetUnicodeCategory(text.Slice(start, 2).ToString(), 0)
            : char.GetUnicodeCategory(character);

        // An accent is part of its letter, whether composed or not. A variation selector follows emoji.
        bool isAccent = category is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark && character is not (>= '\uFE00' and <= '\uFE0F');
        return isAccent || category is <= UnicodeCategory.OtherLetter or UnicodeCategory.DecimalDigitNumber;
    }
}
