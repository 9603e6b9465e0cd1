using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Gives the occurrences in one text after another, ordered by start and then by pattern, with the rules
/// on words and overlaps applied. The text may arrive in pieces. For one thread at a time.
/// </summary>
internal sealed class OccurrenceScanner(TermSet terms, WordBoundary boundary, bool noOverlap) : MatchSink
{
    // Small enough that a search for the first hit stops soon, and that few hits wait to be ordered.
    private const int SliceLength = 4096;

    private readonly int[] _states = new int[terms.Matchers.Length];

    // The slice in the form of the terms, after the end of the previous slice that the matchers need again.
    private char[] _canonical = [];
    private int _canonicalLength;

    // Where each canonical character is in the real text. Needed only when CRLF has become LF.
    private long[] _origins = [];

    private Hit[] _hits = new Hit[8];
    private int _hitCount;
    private int _nextHit;
    private bool _areHitsOrdered;

    private long _scanned;
    private long _freeFrom;

    // What Add needs to know of the matcher that is running.
    private int _firstTerm;
    private int _matcherStart;

    /// <summary>Starts a new text. With <paramref name="firstOnly"/>, hits after the first may be left out.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Reset(bool firstOnly = false, long start = 0)
    {
        LongestOnly = firstOnly && boundary == WordBoundary.None;
        _canonicalLength = _hitCount = _nextHit = 0;
        _scanned = _freeFrom = start;
        _states.AsSpan().Clear();
    }

    /// <summary>The next occurrence that starts before <see cref="TextView.Settled"/> and counts under <c>-NoOverlap</c>.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryNext(in TextView text, out Hit hit)
    {
        while (TryNextOfAll(text, out hit))
        {
            if (!hit.IsOverlapped)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>As <see cref="TryNext"/>, but overlapped occurrences come too.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool TryNextOfAll(in TextView text, out Hit hit)
    {
        while (true)
        {
            bool isAllScanned = _scanned == text.End;
            long settled = isAllScanned ? text.Settled : Math.Min(text.Settled, _scanned - terms.LongestOccurrence + 1);
            if (_nextHit < _hitCount && _hits[_nextHit].Start < settled)
            {
                hit = _hits[_nextHit++];
                if (boundary == WordBoundary.None || boundary.Allows(text.Chars, (int)(hit.Start - text.Start), (int)(hit.End - text.Start)))
                {
                    hit.IsOverlapped = hit.Start < _freeFrom;
                    _freeFrom = noOverlap && !hit.IsOverlapped ? hit.End : _freeFrom;
                    return true;
                }
            }
            else if (isAllScanned)
            {
                hit = default;
                return false;
            }
            else
            {
                ScanSlice(text.Chars[(int)(_scanned - text.Start)..]);
            }
        }
    }

    [MethodImpl(Compilation.Hot)]
    public override void Add(int end, int term = 0)
    {
        term += _firstTerm;
        end += _matcherStart;
        int length = terms.Terms[term].Length;
        Hit hit = terms.NormalizesLineEnds
            ? new Hit(_origins[end - length], (int)(_origins[end] - _origins[end - length]), terms.PatternOf[term])
            : new Hit(_scanned - _canonicalLength + end - length, length, terms.PatternOf[term]);
        if (_hitCount == _hits.Length)
        {
            Array.Resize(ref _hits, _hitCount * 2);
        }

        _areHitsOrdered &= _hitCount == 0 || Compare(_hits[_hitCount - 1], hit) <= 0;
        _hits[_hitCount++] = hit;
    }

    private int Compare(Hit left, Hit right) =>
        left.Start != right.Start ? left.Start.CompareTo(right.Start)
        : noOverlap && left.Length != right.Length ? right.Length - left.Length
        : left.Pattern - right.Pattern;

    [MethodImpl(Compilation.Hot)]
    private void ScanSlice(ReadOnlySpan<char> rest)
    {
        Cancellation.ThrowIfCancellationRequested();

        // A slice at least as long as what is repeated before it keeps the time linear.
        int length = Math.Min(rest.Length, Math.Max(SliceLength, terms.LongestOccurrence));
        if (length < rest.Length && (char.IsSurrogatePair(rest[length - 1], rest[length]) || LineEnds.LengthAt(rest, length - 1) == 2))
        {
            length++;
        }

        int kept = Canonicalize(rest[..length]);
        _hits.AsSpan(_nextHit, _hitCount - _nextHit).CopyTo(_hits);
        (_hitCount, _nextHit, _areHitsOrdered) = (_hitCount - _nextHit, 0, true);
        Matcher[] matchers = terms.Matchers;
        for (int i = 0; i < matchers.Length; i++)
        {
            _firstTerm = i;
            _matcherStart = kept == 0 ? 0 : Math.Max(0, kept - matchers[i].Lookback);
            matchers[i].Scan(_canonical.AsSpan(_matcherStart, _canonicalLength - _matcherStart), ref _states[i], this);
        }

        if (!_areHitsOrdered)
        {
            Array.Sort(_hits, 0, _hitCount, Comparer<Hit>.Create(Compare));
        }
    }

    /// <summary>Appends the slice to what is kept of the previous one, and gives how much that is.</summary>
    [MethodImpl(Compilation.Hot)]
    private int Canonicalize(ReadOnlySpan<char> slice)
    {
        int kept = Math.Min(_canonicalLength, terms.NormalizesLineEnds ? terms.LongestTerm - 1 : terms.Lookback);
        _canonical.AsSpan(_canonicalLength - kept, kept).CopyTo(_canonical);
        if (_canonical.Length < kept + slice.Length)
        {
            Array.Resize(ref _canonical, kept + Math.Max(slice.Length, 2 * Math.Min(slice.Length, SliceLength)));
        }

        Span<char> fresh = _canonical.AsSpan(kept, slice.Length);
        if (!terms.IgnoreCase)
        {
            slice.CopyTo(fresh);
        }
        else if (terms.IsAscii)
        {
            CaseFolding.FoldAscii(slice, fresh);
        }
        else
        {
            CaseFolding.Fold(slice, fresh);
        }

        _canonicalLength = terms.NormalizesLineEnds ? NormalizeLineEnds(slice, kept) : kept + slice.Length;
        _scanned += slice.Length;
        return kept;
    }

    [MethodImpl(Compilation.Hot)]
    private int NormalizeLineEnds(ReadOnlySpan<char> slice, int kept)
    {
        _origins.AsSpan(_canonicalLength - kept, kept).CopyTo(_origins);
        if (_origins.Length <= _canonical.Length)
        {
            Array.Resize(ref _origins, _canonical.Length + 1);
        }

        int length = kept;
        for (int i = 0; i < slice.Length; i += LineEnds.LengthAt(slice, i), length++)
        {
            _origins[length] = _scanned + i;
            _canonical[length] = slice[i] == '\r' ? '\n' : _canonical[kept + i];
        }

        _origins[length] = _scanned + slice.Length;
        return length;
    }
}
