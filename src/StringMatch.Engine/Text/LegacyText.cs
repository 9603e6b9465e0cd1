namespace StringMatch.Engine.Text;

/// <summary>Judges bytes that are not valid UTF-8 against the fallback code page.</summary>
internal static class LegacyText
{
    // Signs that Western text does put between two letters.
    private const string Joiners = "\u00A0\u00AD’‘´–—…·•°×§«»“”„®™©€£";

    /// <summary>
    /// Whether a line with stray bytes is legacy text throughout. Such text can be valid UTF-8 here and
    /// there by accident: in code page 1252, the end of „Fuß“ spells a letter of N'Ko.
    /// </summary>
    public static bool IsWhollyLegacy(ReadOnlySpan<byte> line, Utf8Codec codec)
    {
        (int strays, int sequences, int accidents) = Count(line);
        return accidents == sequences || (!IsLatin(codec.Fallback) && strays > 2 * sequences);
    }

    /// <summary>The stray bytes, the valid sequences of several bytes, and those of them that look accidental.</summary>
    public static (int Strays, int Sequences, int Accidents) Count(ReadOnlySpan<byte> line)
    {
        int strays = 0, sequences = 0, accidents = 0;
        for (int at = 0, length; at < line.Length; at += Math.Max(1, length))
        {
            length = Utf8Validator.SequenceLength(line[at..]);
            strays += length == 0 ? 1 : 0;
            if (length > 1)
            {
                sequences++;
                bool endsLatinWord = at > 0 && IsAsciiLetter(line[at - 1]);
                accidents += endsLatinWord && !BelongsInLatinWord(Utf8Validator.CodePointOf(line.Slice(at, length))) ? 1 : 0;
            }
        }

        return (strays, sequences, accidents);
    }

    /// <summary>Whether the stray bytes make no sense as words in the fallback code page.</summary>
    public static bool LooksForeign(ReadOnlySpan<byte> bytes, Utf8Codec codec)
    {
        bool isLatin = IsLatin(codec.Fallback);
        for (int at = 0; at < bytes.Length;)
        {
            int start = at, letters = 0, first = 0, undefined = 0;
            bool isVaried = false;
            while (at < bytes.Length && Utf8Validator.SequenceLength(bytes[at..]) == 0)
            {
                bool isFirst = at == start;
                at += codec.ReadOne(bytes[at..], out int codePoint);
                first = isFirst ? codePoint : first;
                isVaried |= codePoint != first;
                letters += char.IsLetter((char)codePoint) ? 1 : 0;
                undefined += codePoint is < 0xA0 or 0xFFFD ? 1 : 0;
            }

            if (at == start)
            {
                at += Utf8Validator.SequenceLength(bytes[at..]);
                continue;
            }

            int lettersBeside = (start > 0 && IsAsciiLetter(bytes[start - 1]) ? 1 : 0) + (at < bytes.Length && IsAsciiLetter(bytes[at]) ? 1 : 0);
            bool isAllAccents = isLatin && isVaried && letters >= 2 && at - start >= (lettersBeside == 0 ? 3 : 5);
            bool breaksWord = at - start == 1 && lettersBeside == 2 && (letters == 0 ? !Joiners.Contains((char)first) : !isLatin);
            bool endsWordOddly = at - start == 1 && lettersBeside == 1 && start > 0 && IsAsciiLetter(bytes[start - 1]) && first is '‚' or 'ƒ' or 'ˆ';
            if (isAllAccents || breaksWord || endsWordOddly || (undefined > 0 && (isVaried || lettersBeside > 0)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsAsciiLetter(byte value) => char.IsAsciiLetter((char)value);

    // Latin letters, combining accents, Vietnamese, punctuation and symbols, and emoji.
    private static bool BelongsInLatinWord(int codePoint) => codePoint is < 0x250 or (>= 0x300 and < 0x370) or (>= 0x1E00 and < 0x3040) or >= 0xFE00;

    // The Arabic code page has room for French letters too.
    private static bool IsLatin(TextCodec codePage)
    {
        Span<byte> spelling = stackalloc byte[TextCodec.LongestCharacter];
        return codePage.Spell('é', spelling) > 0 && codePage.Spell('ع', spelling) == TextCodec.NoSpelling;
    }
}
