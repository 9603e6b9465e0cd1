namespace StringMatch.Engine.Text;

/// <summary>Tells why there are NUL bytes in a file that starts as 8-bit text.</summary>
internal static class NulBytes
{
    // Text in any encoding has fewer NULs in a row than two characters of UTF-32 have bytes.
    private const int ShortestPadding = 8;

    // A line or two of UTF-16 is enough to recognise it, and under four characters is too little.
    private const int SampleLength = 256;
    private const int ShortestSample = 8;

    // A binary has control bytes this near its NULs, or this near one another.
    // A stray one elsewhere in a log must not silence a warning.
    private const int Reach = 1024;

    // Some formats, such as PDF, start with many lines of text.
    private const int LongestHead = 64 * 1024;

    private const byte Escape = 0x1B;

    /// <summary>Judges by the first NUL that is not padding.</summary>
    public static NulMeaning MeaningIn(ReadOnlySpan<byte> bytes, bool startsFile)
    {
        int textStart = 0;
        while (true)
        {
            ReadOnlySpan<byte> text = bytes[textStart..];
            int textLength = text.IndexOf((byte)0);
            if (textLength < 0)
            {
                return NulMeaning.Unknown;
            }

            int nul = textStart + textLength;
            int run = CountLeadingNuls(bytes[nul..]);
            if (run == 1 && ChangesToUtf16(text, textLength, startsFile))
            {
                return NulMeaning.Utf16;
            }

            if (run < ShortestPadding)
            {
                return MeaningOfShortRun(bytes, nul);
            }

            if (HasControls(Before(text, textLength)))
            {
                return NulMeaning.Binary;
            }

            textStart = nul + run;
        }
    }

    /// <summary>Whether a file that starts so holds NULs that are neither UTF-16 nor the padding of a log.</summary>
    public static bool StartBinaryFile(ReadOnlySpan<byte> head, DetectedEncoding encoding)
    {
        head = head[..Math.Min(head.Length, LongestHead)];
        int nul = head.IndexOf((byte)0);
        if (nul < 0 || encoding.Codec.LineEnds.UnitSize > 1)
        {
            return encoding.MayBeBinary && encoding.Codec.GetString(head).Any(character => character < '\a');
        }

        return MeaningIn(head, startsFile: true) switch
        {
            NulMeaning.Utf16 => false,
            NulMeaning.Unknown => CountLeadingNuls(head[nul..]) < ShortestPadding,
            _ => true,
        };
    }

    private static int CountLeadingNuls(ReadOnlySpan<byte> bytes)
    {
        int other = bytes.IndexOfAnyExcept((byte)0);
        return other < 0 ? bytes.Length : other;
    }

    private static NulMeaning MeaningOfShortRun(ReadOnlySpan<byte> bytes, int nul)
    {
        ReadOnlySpan<byte> around = bytes[Math.Max(0, nul - Reach)..Math.Min(bytes.Length, nul + Reach)];
        if (HasControls(around) || HasControls(bytes, least: 2 + (bytes.Length / Reach)))
        {
            return NulMeaning.Binary;
        }

        bool isTooNearEnd = bytes.Length - nul < ShortestSample;
        return isTooNearEnd ? NulMeaning.Unknown : NulMeaning.Text;
    }

    private static bool ChangesToUtf16(ReadOnlySpan<byte> bytes, int nul, bool startsFile)
    {
        // Text that starts in ASCII shows at once, even on a line that was left open, or if it soon changes back.
        int characterStart = Math.Max(0, nul - 1);
        if (StartsWithWideAscii(bytes[characterStart..]) && !HasControls(Before(bytes, nul)))
        {
            return true;
        }

        // Other scripts have their first NUL further on.
        int lineStart = LineEnds.Ascii.LastIndexIn(bytes[..characterStart]) + 1;
        if (startsFile)
        {
            ReadOnlySpan<byte> firstLine = bytes[..(LineEnds.Ascii.IndexIn(bytes) + 1)];
            bool followsText = lineStart > 0 && !HasControls(firstLine);
            if (!followsText)
            {
                return false;
            }
        }

        int sampleStart = Math.Max(lineStart, characterStart - (SampleLength / 2));
        ReadOnlySpan<byte> sample = bytes[sampleStart..Math.Min(bytes.Length, sampleStart + SampleLength)];
        if (sample.Length < ShortestSample)
        {
            return false;
        }

        // Half of a character may look like a line end, so try both parities.
        return UnmarkedUnicode.Recognize(sample) is not null || UnmarkedUnicode.Recognize(sample[1..]) is not null;
    }

    private static bool StartsWithWideAscii(ReadOnlySpan<byte> bytes) =>
        bytes is [>= 9 and < 0x7F, 0, >= 9 and < 0x7F, 0, >= 9 and < 0x7F, 0, >= 9 and < 0x7F, 0, ..];

    private static ReadOnlySpan<byte> Before(ReadOnlySpan<byte> bytes, int position) =>
        bytes[Math.Max(0, position - Reach)..position];

    public static bool HasControls(ReadOnlySpan<byte> bytes, int least = 1)
    {
        int count = 0;
        foreach (byte value in bytes)
        {
            // Bell to carriage return, and escape, are found in logs.
            bool isControl = value is (> 0 and < (byte)'\a') or (> (byte)'\r' and < (byte)' ' and not Escape);
            if (!isControl)
            {
                continue;
            }

            count++;
            if (count == least)
            {
                return true;
            }
        }

        return false;
    }
}
