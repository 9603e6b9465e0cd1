using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Gives the occurrences in one text after another, ordered by start and then by pattern, with the rules
/// on words and overlaps applied. The text may arrive in pieces. For one thread at a time.
/// </summary>
internal sealed class OccurrenceScanner(TermSet terms, BoundaryRule rule, bool noOverlap) : MatchSink
{
    // Small enough that a search for the first hit stops soon, and that few hits wait to be ordered.
    private const int SliceLength = 4096;

    private readonly int[] _states = new int[terms.Matchers.Length];
    private readonly bool _takesEveryFit = rule.Boundary == WordBoundary.None && !terms.MustCheckSpaces;
    private readonly LineEndNormalizer? _lineEnds = terms.NormalizesLineEnds ? new() : null;

    // In a loose search the occurrences come from here, and only their overlaps are left to judge.
    private LooseScanner? _loose;

    // The slice in the form of the terms, after the end of the previous slice that the matchers need again.
    private char[] _canonical = [];
    private int _canonicalLength;

    private Hit[] _hits = new Hit[8];
    private int _hitCount;
    private int _nextHit;
    private bool _areHitsOrdered;

    private long _scanned;

    // Under -NoOverlap, the end of the last occurrence that counted.
    private long _freeFrom;

    // What Add needs to know of the matcher that is running.
    private int _firstTerm;
    private int _matcherStart;

    /// <summary>Is told what the rule on words passes over, and what it allows.</summary>
    public NearMisses? NearMisses { get; set; }

    public static OccurrenceScanner For(
        TermSet terms, BoundaryRule rule, bool noOverlap, CancellationToken cancellation)
    {
        var scanner = new OccurrenceScanner(terms, rule, noOverlap) { Cancellation = cancellation };
        if (terms.Loose is not null)
        {
            scanner._loose = new LooseScanner(terms, terms.Loose, rule, scanner.Compare, cancellation);
        }

        return scanner;
    }

    /// <summary>For the terms themselves, wherever they are.</summary>
    public static OccurrenceScanner ForEveryFit(TermSet terms, CancellationToken cancellation) =>
        new(terms, BoundaryRule.None, noOverlap: false) { Cancellation = cancellation };

    /// <summary>Starts a new text. With <paramref name="firstOnly"/>, hits after the first may be left out.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Reset(bool firstOnly = false, long start = 0)
    {
        LongestOnly = firstOnly && _takesEveryFit;
        _loose?.Reset(start);
        _canonicalLength = 0;
        _hitCount = 0;
        _nextHit = 0;
        _scanned = start;
        _freeFrom = start;
        _states.AsSpan().Clear();
    }

    /// <summary>
    /// The next occurrence that starts before <see cref="TextView.Settled"/> and counts under <c>-NoOverlap</c>.
    /// </summary>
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
        bool isFound = _loose is null ? TryNextFit(text, out hit) : _loose.TryNext(text, out hit);
        if (isFound)
        {
            NoteOverlap(ref hit);
        }

        return isFound;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryNextFit(in TextView text, out Hit hit)
    {
        while (true)
        {
            // A hit must wait while a longer one that starts no later could still end in the next slice.
            bool isAllScanned = _scanned == text.End;
            long settled = isAllScanned ? text.Settled : Math.Min(text.Settled, _scanned - terms.LongestFit + 1);
            bool isHitReady = _nextHit < _hitCount && _hits[_nextHit].Start < settled;
            if (isHitReady)
            {
                hit = _hits[_nextHit];
                _nextHit++;
                if (_takesEveryFit || Counts(text, hit))
                {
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
        int start = end - length;
        int pattern = terms.PatternOf[term];
        long origin = _lineEnds?.OriginOf(start) ?? (_scanned - _canonicalLength + start);
        var hit = new Hit(origin, _lineEnds is null ? length : (int)(_lineEnds.OriginOf(end) - origin), pattern);
        if (_hitCount == _hits.Length)
        {
            Array.Resize(ref _hits, _hitCount * 2);
        }

        _areHitsOrdered &= _hitCount == 0 || Compare(_hits[_hitCount - 1], hit) <= 0;
        _hits[_hitCount] = hit;
        _hitCount++;
    }

    private static bool SplitsPair(ReadOnlySpan<char> text, int position) =>
        char.IsSurrogatePair(text[position - 1], text[position]) || LineEnds.LengthAt(text, position - 1) == 2;

    [MethodImpl(Compilation.Hot)]
    private bool Counts(in TextView text, in Hit hit)
    {
        int start = (int)(hit.Start - text.Start);
        bool hasRightSpaces = !terms.MustCheckSpaces
            || terms.HasRightSpaces(hit.Pattern, text.Chars.Slice(start, hit.Length));
        if (!hasRightSpaces)
        {
            return false;
        }

        if (rule.Allows(text.Chars, start, start + hit.Length))
        {
            NearMisses?.AddHit(hit);
            return true;
        }

        NearMisses?.AddMiss(text, hit);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteOverlap(ref Hit hit)
    {
        hit.IsOverlapped = hit.Start < _freeFrom;
        if (noOverlap && !hit.IsOverlapped)
        {
            _freeFrom = hit.End;
        }
    }

    private int Compare(Hit left, Hit right)
    {
        if (left.Start != right.Start)
        {
            return left.Start.CompareTo(right.Start);
        }

        bool longerWins = noOverlap && left.Length != right.Length;
        return longerWins ? right.Length - left.Length : left.Pattern - right.Pattern;
    }

    [MethodImpl(Compilation.Hot)]
    private void ScanSlice(ReadOnlySpan<char> rest)
    {
        Cancellation.ThrowIfCancellationRequested();

        // A slice at least as long as what is repeated before it keeps the time linear.
        int length = Math.Min(rest.Length, Math.Max(SliceLength, terms.LongestFit));
        if (length < rest.Length && SplitsPair(rest, length))
        {
            length++;
        }

        int kept = Canonicalize(rest[..length]);

        // The hits that still wait move to the front.
        _hitCount -= _nextHit;
        _hits.AsSpan(_nextHit, _hitCount).CopyTo(_hits);
        _nextHit = 0;
        _areHitsOrdered = true;

        Matcher[] matchers = terms.Matchers;
        for (int i = 0; i < matchers.Length; i++)
        {
            _firstTerm = i;
            _matcherStart = kept == 0 ? 0 : Math.Max(0, kept - matchers[i].Lookback);
            ReadOnlySpan<char> chars = _canonical.AsSpan(_matcherStart, _canonicalLength - _matcherStart);
            matchers[i].Scan(chars, ref _states[i], this);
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
        // With CRLF made LF, a hit needs the origin of its first character, so all of a term is kept.
        int needed = terms.NormalizesLineEnds ? terms.LongestTerm - 1 : terms.Lookback;
        int kept = Math.Min(_canonicalLength, needed);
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

        if (terms.FoldsSpaces)
        {
            NoBreakSpaces.MakePlain(fresh);
        }

        if (terms.JoinsLines)
        {
            fresh.Replace('\n', ' ');
        }

        Span<char> whole = _canonical.AsSpan(0, kept + slice.Length);
        _canonicalLength = _lineEnds?.Normalize(whole, kept, _scanned) ?? whole.Length;
        _scanned += slice.Length;
        return kept;
    }
}
