using System.Runtime.CompilerServices;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>
/// The fast path: a block of whole lines, and patterns that stay within a line. A filter picks lines from the
/// stored bytes, and only those are decoded and searched, unless the bytes alone show their hits. For one thread.
/// </summary>
internal sealed class BlockSearcher(Query query, CancellationToken cancellation)
{
    /// <summary>The bytes in which a block's last results are first looked for: about 40 lines.</summary>
    public const int FirstLookAtEnd = 4 * 1024;

    private readonly bool _judgesTimes = query.JudgesTimes;
    private readonly LineFilter _lineFilter = new(query, forFiles: true, cancellation);
    private readonly StoredHitFinder _hitFinder = new(query.Matcher, query.RequireAll, cancellation);
    private readonly LineDecoder _decoder = new();
    private readonly LineStore _store = new();
    private readonly LineSurvey _survey = new();
    private TextCodec? _filterCodec;
    private StoredTextFilter? _filter;

    // Null unless the block has lines whose code page is to be guessed.
    private PageGuesser? _pages;

    // How far into the block the clock has been moved.
    private int _clockPosition;

    /// <summary>True if the block holds a zero byte, which counting its lines shows at no cost.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool Search(in Block block, LineSource source, LineBatch batch)
    {
        _pages = batch.Pages?.Survey(block) == true ? batch.Pages : null;
        bool hasZeroByte = query.Last is long last && _pages is null && !_judgesTimes
            ? SearchEnd(block, last, source, batch)
            : SearchAll(block, source, batch);
        _decoder.Trim();
        return hasZeroByte;
    }

    /// <summary>The lines above the block's last so many results are only counted.</summary>
    private bool SearchEnd(in Block block, long resultCount, LineSource source, LineBatch batch)
    {
        int start = StartOfLastResults(block.Bytes, resultCount, batch);
        bool hasZeroByte = false;
        if (start > 0)
        {
            var numbers = new LineNumbers(block.Bytes[..start], batch.Codec.LineEnds, batch.LineCount);
            long endNumber = numbers.AfterLast();
            AddContext(block.Bytes[..start], batch.LineCount, endNumber, batch);
            batch.LineCount = endNumber;
            batch.Clock?.Pass(block.Bytes, 0, start);
            hasZeroByte = numbers.HasSeenZeroByte;
        }

        var rest = new Block(block.Kind, block.Bytes[start..], block.Offset + start);
        return (!rest.Bytes.IsEmpty && SearchAll(rest, source, batch)) || hasZeroByte;
    }

    /// <summary>Looks back from the end, in ever longer steps, until there are enough accepted lines.</summary>
    private int StartOfLastResults(ReadOnlySpan<byte> data, long wanted, LineBatch batch)
    {
        LineEnds lineEnds = batch.Codec.LineEnds;
        int firstAccepted = data.Length;
        int end = data.Length;
        for (long step = FirstLookAtEnd; end > 0 && wanted > 0; step *= 2)
        {
            int cut = lineEnds.RoundDown((int)Math.Max(0, end - step));
            int start = cut == 0 ? 0 : lineEnds.StartOfLastLine(data[..cut]);
            CandidateLines lines = CandidatesIn(data[start..end], batch, wantsEveryLine: query.NotMatch);
            while (lines.MoveNext())
            {
                if (Accepts(lines, batch.Codec))
                {
                    firstAccepted = Math.Min(firstAccepted, start + lines.Start);
                    wanted--;
                }
            }

            end = start;
        }

        return firstAccepted;
    }

    [MethodImpl(Compilation.Hot)]
    private bool SearchAll(in Block block, LineSource source, LineBatch batch)
    {
        ReadOnlySpan<byte> data = block.Bytes;
        _clockPosition = 0;
        if (query.Gather != Gather.Lines)
        {
            bool isPlainAscii = PlainAscii.Is(data);
            CountLines(data, batch, new KnownBytes(isPlainAscii));
            batch.Clock?.Pass(data, _clockPosition, data.Length);
            return !isPlainAscii && data.IndexOf((byte)0) >= 0;
        }

        _survey.Take(data, batch.Codec);
        var numbers = new LineNumbers(data, batch.Codec.LineEnds, batch.LineCount, _survey);
        bool mayCopy = query.CanCopyLines && _pages is null && batch.Codec is Utf8Codec;
        if (mayCopy && (_survey.Known.AreAscii || batch.Codec.IsUniform(data)))
        {
            CopyLines(data, batch);
        }
        else
        {
            GatherLines(block, ref numbers, source, batch);
        }

        batch.Clock?.Pass(data, _clockPosition, data.Length);
        batch.LineCount = numbers.AfterLast();
        return numbers.HasSeenZeroByte;
    }

    /// <summary>Moves the clock to an accepted line, and says whether its time is wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInTime(ReadOnlySpan<byte> data, int lineEnd, LineBatch batch)
    {
        if (batch.Clock is not LogClock clock)
        {
            return true;
        }

        clock.Pass(data, _clockPosition, lineEnd);
        _clockPosition = lineEnd;
        return !_judgesTimes || clock.Admits(clock.Current);
    }

    [MethodImpl(Compilation.Hot)]
    private void CountLines(ReadOnlySpan<byte> data, LineBatch batch, KnownBytes known)
    {
        CandidateLines lines = CandidatesIn(data, batch, wantsEveryLine: query.NotMatch, known);
        while (lines.MoveNext(onlyToCount: true))
        {
            if (Accepts(lines, batch.Codec) && IsInTime(data, lines.Next, batch))
            {
                _lineFilter.CountIn(batch.Tally, batch.Clock?.Filter);
            }
        }
    }

    /// <summary>The bytes are what is to be saved already, so runs of accepted lines go out as they are.</summary>
    [MethodImpl(Compilation.Hot)]
    private void CopyLines(ReadOnlySpan<byte> data, LineBatch batch)
    {
        bool wantsEveryLine = query.NotMatch && query.Without is not null;
        CandidateLines lines = CandidatesIn(data, batch, wantsEveryLine, _survey.Known);
        int done = 0;
        while (lines.MoveNext())
        {
            if (query.NotMatch)
            {
                batch.Copy(data[done..lines.Start]);
            }

            if (Accepts(lines, batch.Codec))
            {
                batch.Copy(data[lines.Start..lines.Next]);
            }

            done = lines.Next;
        }

        if (query.NotMatch)
        {
            batch.Copy(data[done..]);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void GatherLines(in Block block, ref LineNumbers numbers, LineSource source, LineBatch batch)
    {
        ReadOnlySpan<byte> data = block.Bytes;
        CandidateLines lines = CandidatesIn(data, batch, wantsEveryLine: query.NotMatch, _survey.Known);

        // The first line after the latest result.
        int gapStart = 0;
        long gapNumber = batch.LineCount;
        while (lines.MoveNext() && !(query.EndsAtFirstResult && batch.Lines is not null))
        {
            if (MatchOf(lines, block, source, batch) is not LineMatch match)
            {
                continue;
            }

            if (batch.Clock is LogClock clock && query.GivesTimes)
            {
                match.TimeReader = clock.TimeReaderFor(clock.Current);
            }

            long number = numbers.At(lines.Start);
            AddContext(data[gapStart..lines.Start], gapNumber, number, batch);
            batch.Add(number, query.HasContext ? match.Line : "", match);
            batch.Weight += lines.Line.Length;
            gapStart = lines.Next;
            gapNumber = number + 1;
        }

        AddContext(data[gapStart..], gapNumber, numbers.AfterLast(), batch);
    }

    [MethodImpl(Compilation.Hot)]
    private CandidateLines CandidatesIn(
        ReadOnlySpan<byte> data, LineBatch batch, bool wantsEveryLine, KnownBytes known = default)
    {
        TextCodec codec = batch.Codec;
        bool hasStrays = batch.Pages is null ? !query.IsAscii && !codec.IsUniform(data) : _pages is not null;
        if (hasStrays)
        {
            batch.Warnings.NoteStrays(data);
        }

        // Where every line is wanted, a filter serves only to find hits.
        bool mayKnowHits = query.CanJudgeStoredHits && codec is Utf8Codec;
        StoredTextFilter? filter = wantsEveryLine && !mayKnowHits ? null : FilterFor(codec);
        if (filter is null)
        {
            return new CandidateLines(data, codec.LineEnds, default(LinePicks));
        }

        bool applies = !hasStrays || filter.AppliesTo(data);
        if (applies && mayKnowHits
            && _hitFinder.TryFindAll(filter, data, known.AreAscii, out ReadOnlySpan<StoredHit> hits))
        {
            return new CandidateLines(data, codec.LineEnds, hits, wantsEveryLine);
        }

        if (wantsEveryLine)
        {
            return new CandidateLines(data, codec.LineEnds, default(LinePicks));
        }

        LinePicks picks = applies
            ? new LinePicks(filter, known)
            : new LinePicks(LegacyLines.In(data, query.Matcher.FileTerms, (Utf8Codec)codec, _pages, cancellation));
        return new CandidateLines(data, codec.LineEnds, picks);
    }

    private StoredTextFilter? FilterFor(TextCodec codec)
    {
        if (codec != _filterCodec)
        {
            _filter = query.Matcher.FileTerms.FilterFor(codec, cancellation);
            _filterCodec = codec;
        }

        return _filter;
    }

    [MethodImpl(Compilation.Hot)]
    private bool Accepts(in CandidateLines lines, TextCodec codec) => lines.AreHitsKnown
        ? _lineFilter.Accepts(lines.Hits, lines.Start)
        : _lineFilter.Accepts(_decoder.Decode(lines.Line, _pages?.ReadingWithHit(lines.Line) ?? codec, out _));

    /// <summary>Decides on a line that is to be shown, and gives the reading to show it in.</summary>
    [MethodImpl(Compilation.Hot)]
    private bool AcceptsToShow(ReadOnlySpan<byte> line, TextCodec codec, out TextCodec reading)
    {
        TextCodec? withHit = _pages?.ReadingWithHit(line);
        bool isAccepted = _lineFilter.Accepts(_decoder.Decode(line, withHit ?? codec, out reading));
        if (!isAccepted || _pages is null || withHit is not null)
        {
            return isAccepted;
        }

        // It is accepted for an ASCII pattern, or for lacking the patterns. Its page must not undo that.
        return _lineFilter.Accepts(_decoder.Decode(line, _pages.ReadingWithoutHit(line), out reading))
            || _lineFilter.Accepts(_decoder.Decode(line, codec, out reading));
    }

    [MethodImpl(Compilation.Hot)]
    private LineMatch? MatchOf(in CandidateLines lines, in Block block, LineSource source, LineBatch batch)
    {
        ReadOnlySpan<byte> line = lines.Line;
        TextCodec reading = batch.Codec;
        if (lines.AreHitsKnown && !_lineFilter.Accepts(lines.Hits, lines.Start))
        {
            return null;
        }

        // Only in ASCII is the place of a hit among the bytes its place among the characters too.
        Hit first = _lineFilter.FirstHit;
        bool isPlaceKnown = lines.AreHitsKnown && (_survey.Known.AreAscii || TextPrimitives.IsAscii(line));
        if (!isPlaceKnown)
        {
            if (lines.AreHitsKnown && _pages is null)
            {
                reading = batch.Codec.ReadingOf(line);
                first.Start = _decoder.CountCharacters(line[..(int)first.Start], reading);
            }
            else if (AcceptsToShow(line, batch.Codec, out reading))
            {
                first = _lineFilter.FirstHit;
            }
            else
            {
                return null;
            }

            if (query.IsAscii && !batch.Codec.IsUniform(line))
            {
                batch.Warnings.NoteStraysOfLine(line, block);
            }
        }

        if (!IsInTime(block.Bytes, lines.Next, batch))
        {
            return null;
        }

        first = query.NotMatch ? default : first;
        if (query.IsTextEnough)
        {
            ReadOnlySpan<byte> kept = query.KeepsLineEnds ? block.Bytes[lines.Start..lines.Next] : line;
            return new LineMatch(source, 0, reading.GetString(kept), first);
        }

        return new LineMatch(source, _store.Keep(line), reading, first, block.Offset + lines.Start);
    }

    /// <summary>
    /// Adds the first and last lines of a gap between results. The ends of a block count as results, since
    /// one may lie just beyond them.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    private void AddContext(ReadOnlySpan<byte> gap, long firstNumber, long endNumber, LineBatch batch)
    {
        if (!query.HasContext)
        {
            return;
        }

        long leading = Math.Min(endNumber - firstNumber, query.LinesAfter);
        long trailing = Math.Min(endNumber - firstNumber - leading, query.LinesBefore);
        int trailingStart = gap.Length;
        for (long i = 0; i < trailing; i++)
        {
            trailingStart = batch.Codec.LineEnds.StartOfLastLine(gap[..trailingStart]);
        }

        AddLines(gap, firstNumber, leading, batch);
        AddLines(gap[trailingStart..], endNumber - trailing, trailing, batch);
    }

    private void AddLines(ReadOnlySpan<byte> lines, long firstNumber, long count, LineBatch batch)
    {
        int start = 0;
        for (int i = 0; i < count; i++)
        {
            int end = batch.Codec.LineEnds.EndOfLine(lines, start, out int next);
            TextCodec reading = _pages?.ReadingOf(lines[start..end]) ?? batch.Codec.ReadingOf(lines[start..end]);
            batch.Add(firstNumber + i, reading.GetString(lines[start..(query.KeepsLineEnds ? next : end)]));
            start = next;
        }
    }
}
