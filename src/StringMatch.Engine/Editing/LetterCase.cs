using System.Globalization;
using System.Text;

namespace StringMatch.Engine.Editing;

/// <summary>How a text is written, as far as a replacement can follow it.</summary>
internal enum LetterCase
{
    /// <summary>It has no letter with a case.</summary>
    None,
    Lower,
    Upper,

    /// <summary><c>Cat</c>, <c>BigCat</c>, <c>Big cat</c>, and a single capital.</summary>
    FirstUpper,

    /// <summary><c>bigCat</c>.</summary>
    FirstLower,

    /// <summary><c>Big Cat</c> and <c>Big-Cat</c>.</summary>
    EachWordUpper,
}

/// <summary>Carries the case of an occurrence over to its replacement, in the same way in every culture.</summary>
internal static class LetterCases
{
    public const int Count = (int)LetterCase.EachWordUpper + 1;

    public static LetterCase Of(ReadOnlySpan<char> text)
    {
        int uppers = 0;
        int lowers = 0;
        int upperWords = 0;
        int lowerWords = 0;
        bool isFirstUpper = false;
        for (int i = 0; i < text.Length; i++)
        {
            int starts = StartsWord(text, i) ? 1 : 0;
            switch (CategoryAt(text, i))
            {
                case UnicodeCategory.UppercaseLetter or UnicodeCategory.TitlecaseLetter:
                    isFirstUpper |= lowers == 0;
                    uppers++;
                    upperWords += starts;
                    break;

                // A word in capitals may keep its ß.
                case UnicodeCategory.LowercaseLetter when text[i] != 'ß':
                    lowers++;
                    lowerWords += starts;
                    break;
            }
        }

        return (uppers, lowers) switch
        {
            (0, 0) => LetterCase.None,
            (0, _) => LetterCase.Lower,
            (not 1, 0) => LetterCase.Upper,
            _ when upperWords > 1 && lowerWords == 0 => LetterCase.EachWordUpper,
            _ => isFirstUpper ? LetterCase.FirstUpper : LetterCase.FirstLower,
        };
    }

    public static string Apply(LetterCase letterCase, string text) => letterCase switch
    {
        LetterCase.None => text,
        LetterCase.Lower => text.ToLowerInvariant(),
        LetterCase.Upper => text.ToUpperInvariant(),
        _ => WithInitials(letterCase, text),
    };

    /// <summary>The other letters stay as they were typed, unless all are capitals.</summary>
    private static string WithInitials(LetterCase letterCase, string typed)
    {
        string text = Of(typed.AsSpan()) == LetterCase.Upper ? typed.ToLowerInvariant() : typed;
        var result = new StringBuilder(text);
        for (int i = 0; i < text.Length; i++)
        {
            if (!char.IsLetterOrDigit(text, i) || !StartsWord(text.AsSpan(), i))
            {
                continue;
            }

            string initial = text.Substring(i, char.IsSurrogatePair(text, i) ? 2 : 1);
            bool isLower = letterCase == LetterCase.FirstLower;
            result.Remove(i, initial.Length);
            result.Insert(i, isLower ? initial.ToLowerInvariant() : initial.ToUpperInvariant());
            if (letterCase != LetterCase.EachWordUpper)
            {
                break;
            }
        }

        return result.ToString();
    }

    private static bool StartsWord(ReadOnlySpan<char> text, int index)
    {
        char before = index == 0 ? ' ' : text[index - 1];
        bool isApostrophe = before is '\'' or '’' && index > 1 && char.IsLetter(text[index - 2]);
        return !isApostrophe && (char.IsWhiteSpace(before) || char.IsPunctuation(before) || char.IsSymbol(before));
    }

    private static UnicodeCategory CategoryAt(ReadOnlySpan<char> text, int index) =>
        char.IsHighSurrogate(text[index]) && index + 1 < text.Length
            ? CharUnicodeInfo.GetUnicodeCategory(text.Slice(index, 2).ToString(), 0)
            : char.GetUnicodeCategory(text[index]);
}
