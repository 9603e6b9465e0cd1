using System.Globalization;
using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>Tells whether a word goes on beyond one end of an occurrence.</summary>
internal static class WordBoundaries
{
    /// <summary>The characters on each side that the rules can look at: a dot and a colour code.</summary>
    public const int Reach = 1 + ColourCodes.Longest;

    public const int Left = -1;
    public const int Right = 1;

    // Thai stacks a vowel and a tone on one letter, and Vietnamese two accents.
    private const int MostMarksOnLetter = 3;

    /// <summary>The script of the word that goes on from the character at an edge, or null if none does.</summary>
    [MethodImpl(Compilation.Hot)]
    public static Script? WordBeyond(this WordBoundary boundary, ReadOnlySpan<char> text, int edge, int direction)
    {
        int index = edge + direction;
        if (boundary == WordBoundary.Token && IsInside(text, index) && text[index] is '.' or '-')
        {
            index += direction;
        }

        if (!IsWordCharacter(text, index) || (direction == Left && ColourCodes.EndsAt(text, index)))
        {
            return null;
        }

        if ((text[edge] | text[index]) < 0x80)
        {
            return Script.Other;
        }

        Script script = ScriptAt(text, index);
        return script == ScriptAt(text, edge) ? script : null;
    }

    public static bool IsWordCharacter(ReadOnlySpan<char> text, int index)
    {
        if (!IsInside(text, index))
        {
            return false;
        }

        char character = text[index];
        if (character < 0x80)
        {
            return IsAsciiWordCharacter(character);
        }

        // An accent is part of its letter, whether composed or not. A variation selector follows emoji.
        UnicodeCategory category = CategoryAt(text, index);
        bool isVariationSelector = character is >= '\uFE00' and <= '\uFE0F';
        bool isLetterOrDigit = category is <= UnicodeCategory.OtherLetter or UnicodeCategory.DecimalDigitNumber;
        return isLetterOrDigit || (IsMark(category) && !isVariationSelector);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAsciiWordCharacter(char character) => char.IsLetterOrDigit(character) || character == '_';

    private static bool IsInside(ReadOnlySpan<char> text, int index) => index >= 0 && index < text.Length;

    private static bool IsMark(UnicodeCategory category) =>
        category is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>A mark has the script of its letter.</summary>
    private static Script ScriptAt(ReadOnlySpan<char> text, int index)
    {
        int earliest = Math.Max(0, index - MostMarksOnLetter);
        while (index > earliest && IsMark(char.GetUnicodeCategory(text[index])))
        {
            index--;
        }

        int pair = StartOfPair(text, index);
        return Scripts.Of(pair < 0 ? text[index] : char.ConvertToUtf32(text[pair], text[pair + 1]));
    }

    /// <summary>Either half of a surrogate pair has the category of the whole.</summary>
    private static UnicodeCategory CategoryAt(ReadOnlySpan<char> text, int index)
    {
        int pair = StartOfPair(text, index);
        return pair < 0
            ? char.GetUnicodeCategory(text[index])
            : CharUnicodeInfo.GetUnicodeCategory(text.Slice(pair, 2).ToString(), 0);
    }

    /// <summary>Where the surrogate pair that holds a character starts, or -1.</summary>
    private static int StartOfPair(ReadOnlySpan<char> text, int index)
    {
        int start = char.IsLowSurrogate(text[index]) && index > 0 ? index - 1 : index;
        bool isPair = start + 1 < text.Length && char.IsSurrogatePair(text[start], text[start + 1]);
        return isPair ? start : -1;
    }
}
