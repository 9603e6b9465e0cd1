using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Picks the lines of a block with stray bytes, for terms that are not ASCII. No one filter knows how those are stored
/// there, so it takes the picks of one for each code page that a line may be read in.
/// </summary>
internal sealed class LegacyLines
{
    // A line with a character in UTF-8 may hold a term that is part that and part strays, which no filter spells.
    private static readonly ProbeFilter Utf8Character = new(new Needle([0xC0, 0x80], freeBits: [0x3F, 0x3F]));

    private readonly List<int> _starts = [];
    private int _passed;

    private LegacyLines()
    {
    }

    /// <summary>Null where every line must be decoded. The guesser must have surveyed the block.</summary>
    public static LegacyLines? In(
        ReadOnlySpan<byte> data, TermSet terms, Utf8Codec codec, PageGuesser? pages, CancellationToken cancellation)
    {
        StoredTextFilter?[] filters =
        [
            terms.FilterFor(codec, cancellation),
            terms.FilterFor(codec.Fallback, cancellation),
            .. pages?.FiltersForBlock ?? [],
        ];
        if (filters.Contains(null) || pages?.IsShifted(data) == true)
        {
            return null;
        }

        var lines = new LegacyLines();
        lines.AddLinesWithUtf8(data);
        foreach (StoredTextFilter? filter in filters)
        {
            lines.AddPicks(data, filter!);
        }

        lines._starts.Add(data.Length);
        lines._starts.Sort();
        return lines;
    }

    /// <summary>As <see cref="StoredTextFilter.NextLine"/>. The places that are asked for must not go back.</summary>
    public int NextLine(int from)
    {
        while (_starts[_passed] < from)
        {
            _passed++;
        }

        return _starts[_passed];
    }

    private void AddLinesWithUtf8(ReadOnlySpan<byte> data)
    {
        int next = 0;
        while (Utf8Character.Find(data, next) is >= 0 and int place)
        {
            _starts.Add(next + LineEnds.Ascii.LastIndexIn(data[next..place]) + 1);
            LineEnds.Ascii.EndOfLine(data, place, out next);
        }
    }

    private void AddPicks(ReadOnlySpan<byte> data, StoredTextFilter filter)
    {
        var picks = new LinePicks(filter);
        int next = 0;
        while (picks.NextLine(data, next) is int line && line < data.Length)
        {
            _starts.Add(line);
            LineEnds.Ascii.EndOfLine(data, line, out next);
        }
    }
}
