using System.Globalization;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>The phrases that reasons share. P is the pattern, and j an index of it.</summary>
internal static class Wording
{
    /// <summary>A character that would not show by itself is given by its number.</summary>
    public static string Quote(char character)
    {
        bool hasNoShape = char.GetUnicodeCategory(character)
            is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate
            or UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.OtherNotAssigned;
        bool isOddSpace = char.IsWhiteSpace(character) && character != ' ';
        return hasNoShape || isOddSpace ? $"U+{(int)character:X4}" : $"'{character}'";
    }

    /// <summary>What a comparison of a search showed, with indexes counted from <paramref name="origin"/>.</summary>
    public static string Verdict(Comparison comparison, int origin = 0)
    {
        int j = comparison.PatternIndex!.Value + origin;
        return comparison.Outcome switch
        {
            StepOutcome.Match => $"match at j = {j}",
            StepOutcome.Found => $"match at j = {j}; found at shift {comparison.Shift}",
            _ => $"mismatch at j = {j}",
        };
    }

    /// <summary>What a comparison of two characters of the pattern showed.</summary>
    public static string Verdict(string pattern, int index, int earlier, int origin = 0)
    {
        string left = $"P[{index + origin}]";
        string right = $"P[{earlier + origin}]";
        return pattern[index] == pattern[earlier]
            ? $"{left} = {right} = {Quote(pattern[index])}"
            : $"{left} = {Quote(pattern[index])} but {right} = {Quote(pattern[earlier])}";
    }
}
