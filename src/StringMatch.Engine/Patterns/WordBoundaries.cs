using System.Globalization;

namespace StringMatch.Engine.Patterns;

/// <summary>Applies a <see cref="WordBoundary"/> to text.</summary>
internal static class WordBoundaries
{
    /// <summary>The characters on each side that the rules can look at: a dot and a surrogate pair.</summary>
    public const int Reach = 3;

    public static bool Allows(this WordBoundary boundary, ReadOnlySpan<char> text, int start, int end) =>
        !Continues(boundary, text, start - 1, -1) && !Continues(boundary, text, end, 1);

    private static bool Continues(WordBoundary boundary, ReadOnlySpan<char> text, int index, int direction)
    {
        if (boundary == WordBoundary.Line)
        {
            return index >= 0 && index < text.Length && text[index] is not ('\r' or '\n');
        }

        if (IsWordCharacter(text, index))
        {
            return true;
        }

        return boundary == WordBoundary.Token && IsJoiner(text, index) && IsWordCharacter(text, index + direction);
    }

    private static bool IsJoiner(ReadOnlySpan<char> text, int index) =>
        index >= 0 && index < text.Length && text[index] is '.' or '-';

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

        // An accent is part of its letter, whether composed or not. A variation selector follows emoji.
        UnicodeCategory category = CategoryAt(text, index);
        bool isMark = category is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
        bool isVariationSelector = character is >= '\uFE00' and <= '\uFE0F';
        bool isLetterOrDigit = category is <= UnicodeCategory.OtherLetter or UnicodeCategory.DecimalDigitNumber;
        return isLetterOrDigit || (isMark && !isVariationSelector);
    }

    /// <summary>Either half of a surrogate pair has the category of the whole.</summary>
    private static UnicodeCategory CategoryAt(ReadOnlySpan<char> text, int index)
    {
        int start = char.IsLowSurrogate(text[index]) && index > 0 ? index - 1 : index;
        bool isPair = start + 1 < text.Length && char.IsSurrogatePair(text[start], text[start + 1]);
        return isPair
            ? CharUnicodeInfo.GetUnicodeCategory(text.Slice(start, 2).ToString(), 0)
            : char.GetUnicodeCategory(text[index]);
    }
}
