using StringMatch.Engine.Patterns;

namespace StringMatch.Engine.Extracting;

/// <summary>
/// Finds where pieces start and end. Each marker is searched for once, so many starts with no end take linear time.
/// </summary>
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
        ResumeAt(0);
        _anchorEnds.Clear();
        _hasAnchor = false;
        _freeFrom = 0;
        IsOpen = false;
    }

    /// <summary>Goes on at a position, as if the text before it did not touch it.</summary>
    public void ResumeAt(long position)
    {
        _starts.Reset(position);
        _ends.Reset(position);
        _anchors.Reset(position);
    }

    /// <summary>The next place at which a piece starts or ends; <see cref="IsOpen"/> says which.</summary>
    public bool TryNext(in TextView text, out long position)
    {
        while (true)
        {
            long start = _starts.Peek(text);
            long end = _ends.Peek(text);
            long anchor = _anchors.Peek(text);
            position = Math.Min(anchor, Math.Min(start, end));
            if (position == long.MaxValue)
            {
                return false;
            }

            while (_anchorEnds.Count > 0 && _anchorEnds.Peek() <= position)
            {
                _anchorEnds.Dequeue();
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
            bool isAwaited = isEnd ? IsOpen : !IsOpen && (_hasAnchor || markers.After is null);
            if (isAwaited && marker.Start >= _freeFrom)
            {
                // A start uses its anchor up.
                _hasAnchor &= isEnd;
                _freeFrom = marker.End;
                IsOpen = !isEnd;
                position = isEnd == markers.AreIncluded ? marker.End : marker.Start;
                return true;
            }
        }
    }

    private sealed class Lookahead(OccurrenceScanner? scanner)
    {
        private Hit _hit;
        private bool _hasHit;

        public void Reset(long start)
        {
            scanner?.Reset(start: start);
            _hasHit = false;
        }

        public long Peek(in TextView text)
        {
            if (!_hasHit && scanner is not null)
            {
                _hasHit = scanner.TryNext(text, out _hit);
            }

            return _hasHit ? _hit.Start : long.MaxValue;
        }

        public Hit Take()
        {
            _hasHit = false;
            return _hit;
        }
    }
}
