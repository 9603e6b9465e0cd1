using StringMatch.Engine.Text;

namespace StringMatch.Engine.Sources;

/// <summary>
/// Gathers signs that a text read as UTF-8 is something else, for one warning at its end. A binary file
/// gets none: its first lone NUL tells it from a log that goes on in UTF-16.
/// </summary>
internal sealed class EncodingDoubts(TextCodec codec)
{
    private const int SampleLength = 256;
    private const int ShortestSample = 6;

    private bool _isForeign;

    private enum LoneNul
    {
        None,
        Utf16,
        Binary,
    }

    public bool ChangesToUtf16 => FirstLoneNul == LoneNul.Utf16;

    public bool IsForeign => _isForeign && FirstLoneNul != LoneNul.Binary;

    private LoneNul FirstLoneNul { get; set; }

    /// <summary>Looks at bytes that may hold NULs.</summary>
    public void NoteZeros(ReadOnlySpan<byte> bytes)
    {
        for (int at = 0; FirstLoneNul == LoneNul.None && codec.LineEnds.UnitSize == 1 && bytes[at..].IndexOf((byte)0) is >= 0 and int skipped;)
        {
            int zero = at + skipped;
            at = bytes[zero..].IndexOfAnyExcept((byte)0) is >= 0 and int run ? zero + run : bytes.Length;

            // A run of NULs is padding, which says nothing.
            if (at == zero + 1)
            {
                FirstLoneNul = Judge(bytes, zero);
            }
        }
    }

    /// <summary>Looks at bytes whose reading matters: a reported line, or any when a pattern is not ASCII.</summary>
    public void NoteStrays(ReadOnlySpan<byte> bytes) =>
        _isForeign = _isForeign || (codec is Utf8Codec utf8 && !utf8.IsUniform(bytes) && LegacyText.LooksForeign(bytes, utf8));

    /// <summary>Adds what was seen in a later part of the same text.</summary>
    public void Add(EncodingDoubts later)
    {
        _isForeign |= later._isForeign;
        FirstLoneNul = FirstLoneNul == LoneNul.None ? later.FirstLoneNul : FirstLoneNul;
    }

    public Notice? Warning(Location location) =>
        ChangesToUtf16 ? Notice.Warning(location.Path, $"'{location}' changes to UTF-16 part of the way through, so hits in that part are missed. Find-ByteSequence -Text finds them.")
        : IsForeign ? Notice.Warning(location.Path, $"'{location}' is not UTF-8 and does not look like {((Utf8Codec)codec).Fallback.Name}, so hits may be missed or lines garbled. Name its encoding with -Encoding.")
        : null;

    private static LoneNul Judge(ReadOnlySpan<byte> bytes, int zero)
    {
        // The NUL is one half of a character, and which half is not known.
        ReadOnlySpan<byte> sample = bytes[Math.Max(0, zero - 1)..Math.Min(bytes.Length, zero + SampleLength)];
        return sample.Length < ShortestSample ? LoneNul.None
            : UnmarkedUnicode.Recognize(sample) is not null || UnmarkedUnicode.Recognize(sample[1..]) is not null || StartsAsAsciiInUtf16(sample) ? LoneNul.Utf16
            : LoneNul.Binary;
    }

    // The file may change back to 8-bit text before the sample ends.
    private static bool StartsAsAsciiInUtf16(ReadOnlySpan<byte> sample) => sample is [>= 9 and < 0x7F, 0, >= 9 and < 0x7F, 0, >= 9 and < 0x7F, 0, ..];
}
