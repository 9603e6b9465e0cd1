using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Chooses for each block of a text how its lines are picked. Without terms it picks them all. For one thread.
/// </summary>
internal sealed class LineSieve(TermSet? terms, TextCodec codec, PageGuesser? pages, CancellationToken cancellation)
{
    private readonly StoredTextFilter? _filter = terms?.FilterFor(codec, cancellation);

    public bool PicksAll => _filter is null;

    public LinePicks In(in Block block, KnownBytes known = default)
    {
        if (_filter is null || block.Kind != BlockKind.Lines)
        {
            return default;
        }

        if (_filter.AppliesTo(block.Bytes))
        {
            return new LinePicks(_filter, known);
        }

        pages?.Survey(block);
        return new LinePicks(LegacyLines.In(block.Bytes, terms!, (Utf8Codec)codec, pages, cancellation));
    }
}
