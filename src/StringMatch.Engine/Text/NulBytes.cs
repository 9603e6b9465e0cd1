namespace StringMatch.Engine.Text;

/// <summary>What the NUL bytes of a file that starts as 8-bit text say about it.</summary>
internal enum NulMeaning
{
    /// <summary>There are none yet, or only the padding that a crash leaves.</summary>
    Unknown,

    /// <summary>They separate or fill the fields of a text.</summary>
    Text,
    Utf16,
    Binary,
}

internal static class NulBytes
{
    private const int ShortestPadding = 8;
    private const int SampleLength = 256;
    private const int ShortestSample = 8;

    // A binary has control bytes this near its NULs, or this near one another. A stray one elsewhere in a log must not silence a warning.
    private const int Reach = 1024;

    /// <summary>Judges by the first NUL that is not padding.</summary>
    public static NulMeaning MeaningIn(ReadOnlySpan<byte> bytes, bool startsFile)
    {
        for (int textStart = 0; bytes[textStart..].IndexOf((byte)0) is >= 0 and int skipped;)
        {
            int zero = textStart + skipped;
            int run = bytes[zero..].IndexOfAnyExcept((byte)0) is >= 0 and int length ? length : bytes.Length - zero;
            if (run < ShortestPadding)
            {
                return run == 1 && ChangesToUtf16(bytes[textStart..], zero - textStart, startsFile) ? NulMeaning.Utf16
                    : IsBinaryAround(bytes, zero) ? NulMeaning.Binary
                    : bytes.Length - zero < ShortestSample ? NulMeaning.Unknown
                    : NulMeaning.Text;
            }

            if (HasControls(Before(bytes[textStart..], skipped)))
            {
                return NulMeaning.Binary;
            }

            textStart = zero + run;
        }

        return NulMeaning.Unknown;
    }

    private static bool ChangesToUtf16(ReadOnlySpan<byte> bytes, int zero, bool startsFile)
    {
        // Text that starts in ASCII shows at once, even on a line that was left open, or if it soon changes back.
        int before = Math.Max(0, zero - 1);
        if (bytes[before..] is [>= 9 and < 0x7F, 0, >= 9 and < 0x7F, 0, >= 9 and < 0x7F, 0, >= 9 and < 0x7F, 0, ..] && !HasControls(Before(bytes, zero)))
        {
            return true;
        }

        // Other scripts have their first NUL further on. A byte of theirs may look like a line end, so try both parities.
        int lineStart = LineEnds.Ascii.LastIndexIn(bytes[..before]) + 1;
        int sampleStart = Math.Max(lineStart, before - (SampleLength / 2));
        ReadOnlySpan<byte> sample = bytes[sampleStart..Math.Min(bytes.Length, sampleStart + SampleLength)];
        return (lineStart > 0 || !startsFile) && sample.Length >= ShortestSample && !(startsFile && HasControls(bytes[..(LineEnds.Ascii.IndexIn(bytes) + 1)]))
            && (UnmarkedUnicode.Recognize(sample) is not null || UnmarkedUnicode.Recognize(sample[1..]) is not null);
    }

    private static bool IsBinaryAround(ReadOnlySpan<byte> bytes, int zero) =>
        HasControls(bytes[Math.Max(0, zero - Reach)..Math.Min(bytes.Length, zero + Reach)]) || HasControls(bytes, least: 2 + (bytes.Length / Reach));

    private static ReadOnlySpan<byte> Before(ReadOnlySpan<byte> bytes, int position) => bytes[Math.Max(0, position - Reach)..position];

    // Bell to carriage return, and escape, are found in logs.
    private static bool HasControls(ReadOnlySpan<byte> bytes, int least = 1)
    {
        foreach (byte value in bytes)
        {
            if (value is (> 0 and < 7) or (> 0x0D and < 0x20 and not 0x1B) && --least == 0)
            {
                return true;
            }
        }

        return false;
    }
}
