using StringMatch.Engine.Patterns;

namespace StringMatch.Engine.Extracting;

/// <summary>The markers of a piece. With <paramref name="After"/>, only the first piece after each anchor counts.</summary>
internal sealed record Markers(SubstringMatcher From, SubstringMatcher To, SubstringMatcher? After = null, bool AreIncluded = false)
{
    public int LongestOccurrence => Math.Max(Math.Max(From.FileTerms.LongestOccurrence, To.FileTerms.LongestOccurrence), After?.FileTerms.LongestOccurrence ?? 0);

    public bool IsAscii => From.FileTerms.IsAscii && To.FileTerms.IsAscii && After?.FileTerms.IsAscii != false;
}

/// <summary>Finds where pieces start and end. Each marker is searched for once, so many starts with no end take linear time.</summary>
internal sealed class PieceFinder(Markers markers, bool forFiles, CancellationToken cancellation)
{
    private readonly Lookahead _starts = new(markers.From.NewScanner(forFiles, cancellation));
    private readonly Lookahead _ends = new(markers.To.NewScanner(forFiles, cancellation));
    private readonly Lookahead _anchors = new(markers.After?.NewScanner(forFiles, cancellation));

    // The ends of anchors that the search has not passed yet.
    private readonly Queue<long> _anchorEnds = new();
    private bool _hasAnchor;

    // No marker that starts before this counts: it would overlap the one before.
    private long _freeFrom;

    /// <summary>A piece has started and not ended.</summary>
    public bool IsOpen { get; private set; }

    public void Reset()
    {
        _starts.Reset();
        _ends.Reset();
        _anchors.Reset();
        _anchorEnds.Clear();
        (_hasAnchor, _freeFrom, IsOpen) = (false, 0, false);
    }

    /// <summary>The next place at which a piece starts or ends; <see cref="IsOpen"/> says which.</summary>
    public bool TryNext(in TextView text, out long position)
    {
        while (true)
        {
            long start = _starts.Peek(text), end = _ends.Peek(text), anchor = _anchors.Peek(text);
            position = Math.Min(anchor, Math.Min(start, end));
            if (position == long.MaxValue)
            {
                return false;
            }

            for (; _anchorEnds.Count > 0 && _anchorEnds.Peek() <= position; _anchorEnds.Dequeue())
            {
                _hasAnchor = true;
            }

            if (anchor == position)
            {
                _anchorEnds.Enqueue(_anchors.Take().End);
                continue;
            }

            // Where the two markers are the same, the end has the first claim.
            bool isEnd = end == position;
            Hit marker = (isEnd ? _ends : _starts).Take();
            if (marker.Start >= _freeFrom && isEnd == IsOpen && (isEnd || _hasAnchor || markers.After is null))
            {
                (IsOpen, _freeFrom, _hasAnchor) = (!isEnd, marker.End, _hasAnchor && isEnd);
                position = isEnd == markers.AreIncluded ? marker.End : marker.Start;
                return true;
            }
        }
    }

    private sealed class Lookahead(OccurrenceScanner? scanner)
    {
        private Hit _hit;
        private bool _hasHit;

        public void Reset()
        {
            scanner?.Reset();
            _hasHit = false;
        }

        public long Peek(in TextView text) => (_hasHit = _hasHit || scanner?.TryNext(text, out _hit) == true) ? _hit.Start : long.MaxValue;

        public Hit Take()
        {
            _hasHit = false;
            return _hit;
        }
    }
}
