using System.Globalization;
using System.Runtime.CompilerServices;

namespace StringMatch.Engine.Text;

/// <summary>Recognises UTF-16 and UTF-32 that have no byte-order mark.</summary>
internal static class UnmarkedUnicode
{
    private const int NotText = -1;
    private const string Padding = "\0\0\0\0";

    // About one Chinese character in four is stored as two ASCII bytes, so eight in a row hardly ever are.
    private const int LongestAccidentalAscii = 16;

    // The less often a wrong reading gives something by chance, the more it scores.
    private const int SeparatorScore = 4;
    private const int CharacterScore = 2;
    private const int SameScriptScore = 1;

    // Real text has the odd private or unassigned character. Random bytes have one in about eight.
    private const int CharactersPerOddOne = 32;

    /// <summary>The codec that makes text of the sample, or null if it is 8-bit text or no text at all.</summary>
    public static TextCodec? Recognize(ReadOnlySpan<byte> sample)
    {
        bool mayBeWide = HasHighHalves(sample) && !StartsAsCommonBinary(sample) && !StartsAsEightBitText(sample);
        return mayBeWide ? BestReading(sample) : null;
    }

    /// <summary>The only sign by which a sample with no NUL may be UTF-16.</summary>
    public static bool StartsInOneAlphabet(ReadOnlySpan<byte> sample) =>
        sample.Length >= 4 && (AreOneAlphabet(sample[0], sample[2]) || AreOneAlphabet(sample[1], sample[3]));

    /// <summary>Whether a codec makes text of the sample. Padding alone says nothing against it.</summary>
    public static bool IsTextIn(ReadOnlySpan<byte> sample, TextCodec codec) => Score(sample, codec) != NotText;

    /// <summary>Whether a character that lies beside some UTF-16 in other data may belong to the same string.</summary>
    public static bool CanBeInString(char character)
    {
        // An 8-bit line end, read with the byte before it, gives a letter of Gurmukhi or Malayalam.
        bool endsEightBitLine = character >> 8 is '\n' or '\r';
        bool isBreak = character is '\n' or '\r' or '\uFEFF';
        return !isBreak && !endsEightBitLine && !IsOdd(character);
    }

    /// <summary>Whether the characters are stored as nothing but 8-bit ASCII text would be.</summary>
    public static bool AreAsciiPairs(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (!IsAsciiText(character >> 8) || !IsAsciiText(character & 0xFF))
            {
                return false;
            }
        }

        return true;
    }

    // Weighing their readings would be much of the time for a folder of such files. No text starts with these.
    private static bool StartsAsCommonBinary(ReadOnlySpan<byte> sample) => sample switch
    {
        // Programs.
        [(byte)'M', (byte)'Z', 0x90, 0, 3, 0, ..] or [0x7F, (byte)'E', (byte)'L', (byte)'F', 1 or 2, 1, ..] => true,

        // Zip and compound files, which office documents are.
        [(byte)'P', (byte)'K', 3, 4, _, 0, ..] or [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, ..] => true,

        // PNG and JPEG.
        [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, ..] or [0xFF, 0xD8, 0xFF, 0xE0 or 0xE1, ..] => true,
        _ => false,
    };

    // UTF-16 has a NUL in every space and line end, but a sample may be too short or too plain to hold one.
    private static bool HasHighHalves(ReadOnlySpan<byte> sample) =>
        sample.IndexOf((byte)0) >= 0 || StartsInOneAlphabet(sample);

    // The high halves of Greek, Cyrillic, Hebrew and Arabic.
    private static bool AreOneAlphabet(byte first, byte second) => first == second && first is >= 3 and <= 6;

    /// <summary>A log may start as 8-bit text and go on in UTF-16. Its start decides how it is read.</summary>
    public static bool StartsAsEightBitText(ReadOnlySpan<byte> sample)
    {
        int tellingBytes = 0;
        int at = 0;
        while (at + 1 < sample.Length)
        {
            int length = Utf8Validator.SequenceLength(sample[at..]);
            bool isText = length > 1 || IsAsciiText(sample[at]);
            if (!isText)
            {
                return false;
            }

            bool mayBeUtf16 = IsPageOfAScript(sample[at]) || IsPageOfAScript(sample[at + 1]);
            if (!mayBeUtf16)
            {
                tellingBytes += length;
            }

            if (tellingBytes >= LongestAccidentalAscii || sample[at..] is [(byte)'\r', (byte)'\n', ..])
            {
                return true;
            }

            at += length;
        }

        return false;
    }

    // Japanese kana and the Indian scripts have high halves that are ASCII text, and so do most of their low halves.
    private static bool IsPageOfAScript(int highHalf) => highHalf is 0x30 or '\t' or '\n' or '\r';

    private static TextCodec? BestReading(ReadOnlySpan<byte> sample)
    {
        TextCodec[] candidates =
            [Utf16Codec.LittleEndian, Utf16Codec.BigEndian, Utf32Codec.LittleEndian, Utf32Codec.BigEndian];
        TextCodec? best = null;
        int bestScore = 0;
        foreach (TextCodec codec in candidates)
        {
            int score = StartsWithCharacter(sample, codec) ? Score(sample, codec) : NotText;
            if (score > bestScore)
            {
                best = codec;
                bestScore = score;
            }
        }

        return best;
    }

    // Hardly any four bytes of a program are a character of UTF-32, which is slow to decode.
    private static bool StartsWithCharacter(ReadOnlySpan<byte> sample, TextCodec codec) =>
        codec is not Utf32Codec || codec.GetString(sample[..Math.Min(sample.Length, 4)]) != "\uFFFD";

    /// <summary>
    /// How much the characters look like writing. A binary file taken for UTF-16 would hide its 8-bit strings,
    /// so this is strict.
    /// </summary>
    private static int Score(ReadOnlySpan<byte> sample, TextCodec codec)
    {
        Span<char> chars = stackalloc char[sample.Length];
        ReadOnlySpan<char> text = chars[..codec.Decode(sample[..codec.SafeCut(sample)], chars)];
        var evidence = default(Evidence);
        int at = 0;
        while (at < text.Length && !evidence.IsDecided(text.Length))
        {
            // A crash leaves runs of NUL in a log of any encoding, and any byte beside one looks like UTF-16.
            (int padding, int afterPadding) = NextPadding(text, at);
            while (at < padding && !evidence.IsDecided(text.Length))
            {
                at += evidence.Add(text, at);
            }

            at = Math.Max(at, afterPadding);
        }

        return evidence.IsText ? evidence.Score : NotText;
    }

    /// <summary>The next run of NULs with the character on each side, or the end of the text.</summary>
    private static (int Start, int End) NextPadding(ReadOnlySpan<char> text, int from)
    {
        int skipped = text[from..].IndexOf(Padding.AsSpan());
        if (skipped < 0)
        {
            return (text.Length, text.Length);
        }

        int start = from + skipped;
        int length = text[start..].IndexOfAnyExcept('\0');
        return (start - 1, length < 0 ? text.Length : start + length + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAsciiText(int value) => value is (>= ' ' and < 0x7F) or '\t' or '\n' or '\r';

    private static bool IsOdd(char character) => char.GetUnicodeCategory(character) switch
    {
        UnicodeCategory.Control => character is not ('\t' or '\n' or '\r' or '\f' or '\e' or '\b' or '\a'),
        UnicodeCategory.Surrogate or UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned => true,
        _ => character == '\uFFFD',
    };

    /// <summary>What the characters of one reading say for it and against it.</summary>
    private struct Evidence
    {
        private int _count;
        private int _latin;
        private int _odd;
        private bool _hasControl;

        // Characters past Latin-1 that could show 8-bit text for what it is, and those whose halves are both ASCII.
        private int _wide;
        private int _asciiPairs;
        private int _asciiPairsInARow;

        // A CRLF of this width has followed a wide character, and some character has an 8-bit LF for its high half.
        private bool _hasWideLine;
        private bool _hasEightBitLf;

        public int Score { get; private set; }

        private readonly bool HasLongAsciiRun => _asciiPairsInARow == LongestAccidentalAscii;

        public readonly bool IsText => IsPlainlyLatin || !(IsEightBitText || _hasControl || HasManyOdd);

        private readonly bool IsPlainlyLatin => _latin * 10 >= _count * 9;

        private readonly bool HasManyOdd => _odd * CharactersPerOddOne > _count;

        // ASCII read two bytes at a time looks like Chinese, but real Chinese has few such characters, unless it
        // repeats a short line.
        private readonly bool IsEightBitText =>
            HasLongAsciiRun || (IsOftenWide && AreWideMostlyAsciiPairs && !HasOnlyWideLines);

        private readonly bool HasOnlyWideLines => _hasWideLine && !_hasEightBitLf;

        private readonly bool IsOftenWide => _wide * 3 > _count;

        private readonly bool AreWideMostlyAsciiPairs => _asciiPairs * 4 > _wide * 3;

        /// <summary>Nothing in the rest of a text of this length could make it count as writing.</summary>
        public readonly bool IsDecided(int length) =>
            HasLongAsciiRun || (_hasControl && (_count - _latin) * 10 > length);

        /// <summary>Weighs the character at an index, and gives its length.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Add(ReadOnlySpan<char> text, int index)
        {
            char character = text[index];
            _count++;
            NoteHalves(character >> 8, character & 0xFF);
            _hasWideLine |= character > byte.MaxValue && text[(index + 1)..] is ['\r', '\n', ..];
            _hasEightBitLf |= character >> 8 == '\n';
            if (index + 1 < text.Length && char.IsSurrogatePair(character, text[index + 1]))
            {
                Score += CharacterScore;
                return 2;
            }

            if (IsOdd(character))
            {
                _odd++;
                _hasControl |= character < ' ';
            }
            else if (character <= byte.MaxValue)
            {
                Score += character is '\n' or '\r' or ' ' ? SeparatorScore : CharacterScore;
                _latin++;
                _asciiPairsInARow = 0;
            }
            else if (index > 0 && AreOneScript(text[index - 1], character))
            {
                Score += SameScriptScore;
            }

            return 1;
        }

        // A word stays in one script. Latin text in the wrong byte order does not.
        private static bool AreOneScript(char previous, char character) =>
            previous >> 8 == character >> 8 && (character & 0xFF) != 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void NoteHalves(int high, int low)
        {
            if (high == 0 || IsPageOfAScript(high))
            {
                return;
            }

            _wide++;
            bool isAsciiPair = IsAsciiText(high) && (low == 0 || IsAsciiText(low));
            if (isAsciiPair)
            {
                _asciiPairs++;
                _asciiPairsInARow++;
            }
            else
            {
                _asciiPairsInARow = 0;
            }
        }
    }
}
