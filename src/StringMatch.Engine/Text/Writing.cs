using System.Globalization;
using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>
/// Judges how much like writing some bytes are when read in a code page. A cost is roughly the bits of surprise
/// in the likeliest language, so the right page has the lowest.
/// </summary>
internal static class Writing
{
    // Real text costs 4 to 6 bits for each high byte, and text in a wrong page mostly over 8.
    private const int MostCostOfGoodByte = 7;

    // Set against the cost of a letter, which is from 3 to 13.
    private const int UsualSign = 6;
    private const int RareSign = 12;
    private const int Undefined = 24;
    private const int Blunder = 8;
    private const int Oddity = 2;

    // What an ASCII byte would have cost, which is given back where it is the second half of a character.
    private const int AsciiByte = 4;

    private const string UsualSigns = "\u00A0’‘“”„–—…«»€£°§©®™·•¿¡─│═║،؛؟\u3000、。，．：；！？（）「」『』《》・";
    private const string SignsInWords = "\u00A0’–—…·";
    private const string FinalLetters = "ςךםןףץة";

    /// <summary>At most so many bytes, from just before the first that is not ASCII.</summary>
    public static ReadOnlySpan<byte> SampleOf(ReadOnlySpan<byte> bytes, int length)
    {
        int start = 0;
        while (start + 1 < bytes.Length && bytes[start] < 0x80 && bytes[start + 1] < 0x80)
        {
            start++;
        }

        return bytes[start..Math.Min(bytes.Length, start + length)];
    }

    public static bool IsGood(int cost, ReadOnlySpan<byte> sample) => cost <= MostCostOfGoodByte * HighBytesIn(sample);

    public static int HighBytesIn(ReadOnlySpan<byte> bytes)
    {
        int count = 0;
        foreach (byte value in bytes)
        {
            count += value >> 7;
        }

        return count;
    }

    /// <summary>The sample is a few KiB at most.</summary>
    [MethodImpl(Compilation.Hot)]
    public static int CostOf(ReadOnlySpan<byte> sample, TextCodec page)
    {
        // Spaces on both sides give every character its neighbours.
        Span<char> text = stackalloc char[sample.Length + 3];
        text.Fill(' ');
        int end = 2 + page.Decode(sample, text[2..]);
        text[end] = ' ';

        Span<int> byLanguage = stackalloc int[Alphabets.LanguageCount];
        byLanguage.Clear();
        int cost = AsciiByte * (HighBytesIn(sample) - sample.Length);
        for (int at = 2; at < end; at++)
        {
            if (text[at] < 0x80)
            {
                cost += AsciiByte;
            }
            else if (Alphabets.CostsOf(text[at]) is byte[] costs)
            {
                Add(costs, byLanguage);
                cost += CostOfPlace(text[at - 2], text[at - 1], text[at], text[at + 1]);
            }
            else
            {
                cost += CostOfSign(text[at - 1], text[at], text[at + 1]);
            }
        }

        int least = int.MaxValue;
        foreach (int sum in byLanguage)
        {
            least = Math.Min(least, sum);
        }

        return cost + least;
    }

    [MethodImpl(Compilation.Hot)]
    private static void Add(byte[] costs, Span<int> sums)
    {
        for (int i = 0; i < costs.Length; i++)
        {
            sums[i] += costs[i];
        }
    }

    [MethodImpl(Compilation.Hot)]
    private static int CostOfPlace(char earlier, char before, char letter, char after)
    {
        int asciiNeighbours = (char.IsAsciiLetter(before) ? 1 : 0) + (char.IsAsciiLetter(after) ? 1 : 0);
        if (Alphabets.IsAsian(letter))
        {
            return Oddity * asciiNeighbours;
        }

        int cost = 0;
        if (char.IsUpper(letter))
        {
            cost += char.IsLower(before) ? Blunder : Oddity;
        }
        else if (char.IsAsciiLetterUpper(after) || (char.IsUpper(before) && char.IsUpper(earlier)))
        {
            cost += Blunder;
        }

        if (!IsAccentedLatin(letter))
        {
            bool endsTooSoon = char.IsLetter(after) && FinalLetters.Contains(letter);
            return cost + (Blunder * asciiNeighbours) + (endsTooSoon ? Blunder : 0);
        }

        // Accented letters lie among plain ones, and seldom three in a row.
        cost += asciiNeighbours == 0 ? Oddity : 0;
        return cost + (IsAccentedLatin(before) && IsAccentedLatin(earlier) ? Blunder : 0);
    }

    private static int CostOfSign(char before, char sign, char after)
    {
        if (sign == '\uFFFD' || char.GetUnicodeCategory(sign) is UnicodeCategory.Control or UnicodeCategory.PrivateUse)
        {
            return Undefined;
        }

        // A rule drawn across the page is no more surprising than its first character.
        if (sign == before)
        {
            return Oddity;
        }

        bool splitsWord = char.IsLetter(before) && char.IsLetter(after) && !Alphabets.IsAsian(before)
            && !Alphabets.IsAsian(sign) && !SignsInWords.Contains(sign);
        return (UsualSigns.Contains(sign) ? UsualSign : RareSign) + (splitsWord ? Blunder : 0);
    }

    private static bool IsAccentedLatin(char letter) => letter is >= '\u00AA' and < '\u0370';
}
