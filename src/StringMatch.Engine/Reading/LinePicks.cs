using System.Runtime.CompilerServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>The lines of one block that are worth decoding. The default is all of them.</summary>
internal readonly struct LinePicks
{
    private readonly StoredTextFilter? _filter;
    private readonly int[]? _cursors;
    private readonly KnownBytes _known;
    private readonly LegacyLines? _legacyLines;

    public LinePicks(StoredTextFilter filter, KnownBytes known = default)
    {
        _filter = filter;
        _cursors = new int[filter.Passes];
        _known = known;
    }

    public LinePicks(LegacyLines? legacyLines)
    {
        _legacyLines = legacyLines;
    }

    public bool AreAll => _filter is null && _legacyLines is null;

    /// <summary>The start of the first from the line at a place on, or else the end. Places must not go back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextLine(ReadOnlySpan<byte> lines, int from) =>
        _filter is null || from == lines.Length
            ? _legacyLines?.NextLine(from) ?? from
            : _filter.NextLine(lines, from, _cursors, _known);
}
