using System.Globalization;

namespace StringMatch.Engine.Text;

/// <summary>Recognises UTF-16 and UTF-32 that have no byte-order mark.</summary>
internal static class UnmarkedUnicode
{
    private const int NotText = -1;
    private const string Padding = "\0\0\0\0";

    // About one Chinese character in four is stored as two ASCII bytes, so eight in a row hardly ever are.
    private const int LongestAccidentalAscii = 16;

    /// <summary>The codec that makes text of the sample, or null if it is 8-bit text or no text at all.</summary>
    public static TextCodec? Recognize(ReadOnlySpan<byte> sample) => HasHighHalves(sample) && !StartsAsEightBitText(sample) ? BestReading(sample) : null;

    // UTF-16 has a NUL in every space and line end. Only a sample too short or too plain to hold
    // one needs a look for the high halves of Greek, Cyrillic, Hebrew and Arabic.
    private static bool HasHighHalves(ReadOnlySpan<byte> sample) =>
        sample.IndexOf((byte)0) >= 0 || (sample.Length >= 4 && (AreOneAlphabet(sample[0], sample[2]) || AreOneAlphabet(sample[1], sample[3])));

    private static bool AreOneAlphabet(byte first, byte second) => first == second && first is >= 3 and <= 6;

    /// <summary>A log may start as 8-bit text and go on in UTF-16. Its start decides how it is read.</summary>
    private static bool StartsAsEightBitText(ReadOnlySpan<byte> sample)
    {
        int telling = 0;
        for (int at = 0, length; at + 1 < sample.Length && (length = Utf8Validator.SequenceLength(sample[at..])) > 0 && (length > 1 || IsAsciiText(sample[at])); at += length)
        {
            telling += IsPageOfAScript(sample[at]) || IsPageOfAScript(sample[at + 1]) ? 0 : length;
            if (telling >= LongestAccidentalAscii || sample[at..] is [(byte)'\r', (byte)'\n', ..])
            {
                return true;
            }
        }

        return false;
    }

    // Japanese kana and the Indian scripts have high halves that are ASCII text, and so do most of their low halves.
    private static bool IsPageOfAScript(int highHalf) => highHalf is 0x30 or '\t' or '\n' or '\r';

    private static TextCodec? BestReading(ReadOnlySpan<byte> sample)
    {
        Span<char> chars = stackalloc char[sample.Length];
        TextCodec? best = null;
        int bestScore = 0;
        foreach (TextCodec codec in (TextCodec[])[Utf16Codec.LittleEndian, Utf16Codec.BigEndian, Utf32Codec.LittleEndian, Utf32Codec.BigEndian])
        {
            int score = Score(chars[..codec.Decode(sample[..codec.SafeCut(sample)], chars)]);
            if (score > bestScore)
            {
                (best, bestScore) = (codec, score);
            }
        }

        return best;
    }

    /// <summary>How much the characters look like writing. A binary file taken for UTF-16 would hide its 8-bit strings, so this is strict.</summary>
    private static int Score(ReadOnlySpan<char> text)
    {
        int score = 0, count = 0, latin = 0, controls = 0, stray = 0, wide = 0, asciiPairs = 0, pairsInARow = 0;
        for (int i = 0; i < text.Length && pairsInARow < LongestAccidentalAscii; i++)
        {
            // A crash leaves runs of NUL in a log of any encoding, and any byte beside one looks like UTF-16.
            char character = text[i];
            if (text[Math.Max(0, i - Padding.Length)..Math.Min(text.Length, i + Padding.Length + 1)].IndexOf(Padding.AsSpan()) >= 0)
            {
                continue;
            }

            count++;
            bool isTelling = character > byte.MaxValue && !IsPageOfAScript(character >> 8);
            bool isAsciiPair = isTelling && IsAsciiText(character >> 8) && ((character & 0xFF) == 0 || IsAsciiText(character & 0xFF));
            (wide, asciiPairs, pairsInARow) = (wide + (isTelling ? 1 : 0), asciiPairs + (isAsciiPair ? 1 : 0), isAsciiPair ? pairsInARow + 1 : isTelling ? 0 : pairsInARow);
            if (i + 1 < text.Length && char.IsSurrogatePair(character, text[i + 1]))
            {
                (score, i) = (score + 2, i + 1);
            }
            else if (IsOdd(character))
            {
                (stray, controls) = (stray + 1, controls + (character < ' ' ? 1 : 0));
            }
            else if (character <= byte.MaxValue)
            {
                (score, latin, pairsInARow) = (score + (character is '\n' or '\r' or ' ' ? 4 : 2), latin + 1, 0);
            }
            else
            {
                // A word stays in one script. Latin text in the wrong byte order does not.
                score += i > 0 && text[i - 1] >> 8 == character >> 8 && (character & 0xFF) != 0 ? 1 : 0;
            }
        }

        // ASCII read two bytes at a time looks like Chinese, but real Chinese has few such characters.
        bool isEightBitText = pairsInARow == LongestAccidentalAscii || (asciiPairs * 4 > wide * 3 && wide * 3 > count);
        bool isPlainlyLatin = latin * 10 >= count * 9;
        return isPlainlyLatin || !(isEightBitText || controls > 0 || stray * 32 > count) ? score : NotText;
    }

    private static bool IsAsciiText(int value) => value is (>= ' ' and < 0x7F) or '\t' or '\n' or '\r';

    private static bool IsOdd(char character) => character == '\uFFFD' || char.GetUnicodeCategory(character) switch
    {
        UnicodeCategory.Control => character is not ('\t' or '\n' or '\r' or '\f' or '\e' or '\b' or '\a'),
        UnicodeCategory.Surrogate or UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned => true,
        _ => false,
    };
}
