using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Finds the occurrences of a loose search, in order. Nothing says whether <c>\n</c> or <c>%41</c> in a text is
/// an escape, so each stretch is searched as stored, and then once for each choice among the kinds of escape that
/// it holds. That is at most 17 passes, and for most lines one or two. For one thread.
/// </summary>
internal sealed class LooseScanner(
    TermSet terms, LooseTerms loose, BoundaryRule rule, Comparison<Hit> order, CancellationToken cancellation)
{
    // Long enough that the text read again around each stretch is a small part of the work.
    private const int StretchLength = 16 * 1024;

    // A port and the start of a word after it.
    private const int FarthestWordLook = 10;

    // Clearing a dictionary takes as long as it once was large.
    private const int MostPatternsCleared = 1024;

    private readonly OccurrenceScanner _asStored = OccurrenceScanner.ForEveryFit(terms, cancellation);
    private readonly OccurrenceScanner _asRead = OccurrenceScanner.ForEveryFit(loose.Plain ?? terms, cancellation);
    private readonly LooseText _reading = new();
    private readonly List<Hit> _hits = [];

    // How far the occurrences of each pattern have reached.
    private Dictionary<int, long> _ends = [];
    private int _nextHit;

    // The stretch: the starts that are being searched, or were last.
    private long _from;
    private long _to;

    public void Reset(long start)
    {
        if (_ends.Count > MostPatternsCleared)
        {
            _ends = [];
        }

        _ends.Clear();
        _hits.Clear();
        _nextHit = 0;
        _to = start;
    }

    [MethodImpl(Compilation.Hot)]
    public bool TryNext(in TextView text, out Hit hit)
    {
        while (_nextHit == _hits.Count && _to < Math.Min(text.Settled, text.End))
        {
            SearchStretch(text);
        }

        if (_nextHit == _hits.Count || _hits[_nextHit].Start >= text.Settled)
        {
            hit = default;
            return false;
        }

        hit = _hits[_nextHit];
        _nextHit++;
        return true;
    }

    [MethodImpl(Compilation.Hot)]
    private void SearchStretch(in TextView text)
    {
        _hits.Clear();
        _nextHit = 0;
        _from = _to;
        _to = Math.Min(Math.Min(text.Complete, text.End), _from + Math.Max(StretchLength, terms.LongestOccurrence));

        long start = Math.Max(text.Start, _from - LooseTerms.Reach);
        long end = Math.Min(text.End, _to + terms.LongestOccurrence + LooseTerms.Reach);
        ReadOnlySpan<char> stored = text.Chars[(int)(start - text.Start)..(int)(end - text.Start)];
        SearchAsStored(stored, start);
        if (loose.Plain is not null)
        {
            SearchReadings(stored, start);
        }

        DropRepeats();
    }

    [MethodImpl(Compilation.Hot)]
    private void SearchAsStored(ReadOnlySpan<char> stored, long offset)
    {
        _asStored.Reset();
        while (_asStored.TryNext(new TextView(stored), out Hit hit))
        {
            // A colour code is no text, except to a pattern that asks for one.
            int start = (int)hit.Start;
            bool isInColourCode = ColourCodes.Covers(stored, start)
                && stored.Slice(start, hit.Length).IndexOf(ColourCodes.Escape) < 0;
            if (IsInStretch(offset + start) && !isInColourCode && rule.Allows(stored, start, (int)hit.End))
            {
                _hits.Add(new Hit(offset + start, hit.Length, hit.Pattern));
            }
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void SearchReadings(ReadOnlySpan<char> stored, long offset)
    {
        // Counts down through the subsets of the kinds.
        EscapeKinds present = LooseText.EscapesIn(stored, loose.Escapes);
        for (EscapeKinds kinds = present; kinds != EscapeKinds.None; kinds = (kinds - 1) & present)
        {
            SearchReading(stored, offset, kinds);
        }

        if (!loose.AreAsGiven || !LooseText.IsPlain(stored))
        {
            SearchReading(stored, offset, EscapeKinds.None);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void SearchReading(ReadOnlySpan<char> stored, long offset, EscapeKinds kinds)
    {
        _reading.Read(stored, kinds);
        _asRead.Reset();
        while (_asRead.TryNext(new TextView(_reading.Chars), out Hit hit))
        {
            int start = _reading.StartOf((int)hit.Start);
            int length = _reading.EndOf((int)hit.End - 1) - start;
            bool isWanted = IsInStretch(offset + start) && length <= terms.LongestOccurrence;
            if (isWanted && StandsAlone(stored, (int)hit.Start, (int)hit.End))
            {
                _hits.Add(new Hit(offset + start, length, hit.Pattern));
            }
        }
    }

    private bool IsInStretch(long start) => start >= _from && start < _to;

    /// <summary>The positions are those of the reading.</summary>
    private bool StandsAlone(ReadOnlySpan<char> stored, int start, int end) => rule.Boundary switch
    {
        WordBoundary.None => true,
        WordBoundary.Line => IsAtStoredLineEnd(stored, start) && IsAtStoredLineEnd(stored, end),
        _ => IsWholeWord(start, end),
    };

    /// <summary>An escaped line end ends no line.</summary>
    private bool IsAtStoredLineEnd(ReadOnlySpan<char> stored, int position) =>
        position == 0
        || position == _reading.Chars.Length
        || stored[_reading.StartOf(position - 1)] is '\r' or '\n'
        || stored[_reading.StartOf(position)] is '\r' or '\n';

    /// <summary>A colour code beside an occurrence is still a boundary, so the rule sees nothing beyond one.</summary>
    private bool IsWholeWord(int start, int end)
    {
        int first = start;
        while (first > Math.Max(0, start - FarthestWordLook) && !_reading.FollowsColourCode(first))
        {
            first--;
        }

        int last = end;
        while (last < Math.Min(_reading.Chars.Length, end + FarthestWordLook) && !_reading.FollowsColourCode(last))
        {
            last++;
        }

        return rule.Allows(_reading.Chars[first..last], start - first, end - first);
    }

    /// <summary>A hit that lies within another of its pattern is the same occurrence, read in another way.</summary>
    private void DropRepeats()
    {
        _hits.Sort(static (left, right) =>
            left.Start != right.Start ? left.Start.CompareTo(right.Start) : right.Length - left.Length);
        int kept = 0;
        for (int i = 0; i < _hits.Count; i++)
        {
            Hit hit = _hits[i];
            if (hit.End > _ends.GetValueOrDefault(hit.Pattern))
            {
                _ends[hit.Pattern] = hit.End;
                _hits[kept] = hit;
                kept++;
            }
        }

        _hits.RemoveRange(kept, _hits.Count - kept);
        _hits.Sort(order);
    }
}
