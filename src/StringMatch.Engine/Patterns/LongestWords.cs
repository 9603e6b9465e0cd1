using StringMatch.Engine.Matching.MultiPattern;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Looks for the longest word of each term. Spaces and line ends can be stored in several ways and a word cannot, so
/// one pass rules out what would otherwise take several.
/// </summary>
internal sealed class LongestWords
{
    private const int LongestNeedle = 64;

    private readonly NeedleFilter[]? _filters;

    private LongestWords(List<Needle>? needles) =>
        _filters = needles is null ? null : new NeedleFinder(needles, CancellationToken.None).Filters;

    /// <summary>Rules nothing out.</summary>
    public static LongestWords Unknown { get; } = new(null);

    public static LongestWords In(TextCodec codec, IEnumerable<string> terms, bool ignoreCase) =>
        new(Spell(codec, terms, ignoreCase));

    /// <summary>In UTF-16, ASCII differs between the byte orders only in whether a zero comes first or last.</summary>
    public static LongestWords InEitherByteOrder(IEnumerable<string> asciiTerms, bool ignoreCase)
    {
        List<Needle>? littleEndian = Spell(Utf16Codec.LittleEndian, asciiTerms, ignoreCase);
        return new(littleEndian?.ConvertAll(needle => new Needle(needle.Values[..^1], needle.FreeBits[..^1])));
    }

    public bool MayBeIn(ReadOnlySpan<byte> data)
    {
        if (_filters is null)
        {
            return true;
        }

        foreach (NeedleFilter filter in _filters)
        {
            if (filter.Find(data, 0) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Null if some term has no word whose bytes are known.</summary>
    private static List<Needle>? Spell(TextCodec codec, IEnumerable<string> terms, bool ignoreCase)
    {
        var speller = new NeedleSpeller(codec, ignoreCase, anyLineEnd: false, LongestNeedle);
        bool areAllSpelled = terms.All(term => speller.TryAdd(LongestWordOf(term)));
        return areAllSpelled ? speller.Needles : null;
    }

    private static string LongestWordOf(string term) => term.Split(' ', '\r', '\n').MaxBy(word => word.Length)!;
}
