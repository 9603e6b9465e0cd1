using System.Runtime.CompilerServices;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Searches a text entry by entry. An entry starts at a line with a time or, above the first of those, at a line that
/// is not indented. Only the entries around the filter's finds are marked off, and <see cref="SpanningSearcher"/>
/// judges each as if it were one line. The last entry of a block is held, as the next block may add to it.
/// </summary>
internal sealed class EntrySearcher(SearchPlan plan, TextCodec codec, LogClock clock, SpanningSearcher judge)
{
    private readonly LineEnds _lineEnds = codec.LineEnds;
    private readonly SlidingBuffer<byte> _held = new();

    // The entry has passed the limit, so it goes to the judge in parts as it comes.
    private bool _isTooLong;
    private bool _isInLongLine;
    private bool _hasSeenTime;
    private bool _hasSeenZeroByte;

    // Where in the current block the first line with a time starts; 0 if it lies in an earlier one.
    private int _timesStart;

    /// <summary>Where the entry that is not yet decided starts, if there is one.</summary>
    public long? HeldOffset { get; private set; }

    /// <summary>The whole lines of that entry, which are not yet counted in a batch.</summary>
    public long HeldLineCount { get; private set; }

    /// <summary>True if the block holds a zero byte.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool Search(in Block block, LineBatch batch)
    {
        ReadOnlySpan<byte> data = block.Bytes;
        _hasSeenZeroByte = false;
        int first = data.Length;
        if (clock.IsAtLineStart)
        {
            FindTimesStart(data);
            first = NextStart(data, 0);
        }

        _isInLongLine = false;
        if (first < data.Length)
        {
            Hold(data[..first], block.Offset, batch);
            Finish(batch);
        }

        _isInLongLine = block.Kind == BlockKind.Fragment;
        int last = first < data.Length ? StartOfEntry(data, _lineEnds.StartOfLastLine(data), first) : 0;
        if (last > first)
        {
            int start = StartOfLastResults(block, first, last, batch);
            batch.LineCount += _lineEnds.Count(data[first..start], out bool hasZeroByte);
            _hasSeenZeroByte |= hasZeroByte;
            SearchEntries(block, start, last, batch);
        }

        Hold(data[last..], block.Offset + last, batch);
        return _hasSeenZeroByte;
    }

    /// <summary>Decides the entry that is held. Lines that continue it after all are an entry with its time.</summary>
    public void Finish(LineBatch batch)
    {
        if (HeldOffset is not long offset || _isInLongLine)
        {
            return;
        }

        long firstNumber = batch.LineCount;
        if (_isTooLong)
        {
            judge.EndLongEntry(batch);
        }
        else
        {
            ReadOnlySpan<byte> entry = _held[_held.Start, _held.End];
            MoveClockTo(entry);
            var whole = new Block(BlockKind.Lines, entry, offset);
            if (judge.Sieve.In(whole).NextLine(entry, 0) < entry.Length)
            {
                judge.SearchEntry(whole, batch);
            }
        }

        batch.LineCount = firstNumber + HeldLineCount;
        _held.Release(_held.End);
        _isTooLong = false;
        HeldOffset = null;
        HeldLineCount = 0;
    }

    /// <summary>Where only the last results are wanted, looks back from the end until there are enough.</summary>
    private int StartOfLastResults(in Block block, int floor, int end, LineBatch batch)
    {
        // Going back would leave the clock ahead of the entries that have no time of their own.
        if (plan.Query.Last is not long wanted || _timesStart > 0)
        {
            return floor;
        }

        var trial = new LineBatch(batch.Text!, batch.Pages) { Clock = clock };
        int firstWithResult = end;
        for (long step = BlockSearcher.FirstLookAtEnd; end > floor && (trial.Lines?.Count ?? 0) < wanted; step *= 4)
        {
            int cut = _lineEnds.RoundDown((int)Math.Max(floor, end - step));
            int line = cut == floor ? floor : _lineEnds.StartOfLastLine(block.Bytes[..cut]);
            int start = StartOfEntry(block.Bytes, line, floor);
            int? countBefore = trial.Lines?.Count;
            SearchEntries(block, start, end, trial);
            firstWithResult = trial.Lines?.Count == countBefore ? firstWithResult : start;
            end = start;
        }

        return firstWithResult;
    }

    [MethodImpl(Compilation.Hot)]
    private void SearchEntries(in Block block, int start, int end, LineBatch batch)
    {
        ReadOnlySpan<byte> data = block.Bytes[..end];
        var numbers = new LineNumbers(data[start..], _lineEnds, batch.LineCount);
        LinePicks picks = judge.Sieve.In(new Block(BlockKind.Lines, data, block.Offset));
        int done = start;
        while (done < end && picks.NextLine(data, done) is int line && line < end)
        {
            int entryStart = StartOfEntry(data, line, floor: done);
            _lineEnds.EndOfLine(data, line, out int nextLine);
            done = NextStart(data, nextLine);
            batch.LineCount = numbers.At(entryStart - start);
            SearchEntry(data[entryStart..done], block.Offset + entryStart, batch);
        }

        batch.LineCount = numbers.At(end - start);
        _hasSeenZeroByte |= numbers.HasSeenZeroByte;
    }

    private void SearchEntry(ReadOnlySpan<byte> entry, long offset, LineBatch batch)
    {
        MoveClockTo(entry);
        if (entry.Length <= plan.Limits.LineLength)
        {
            judge.SearchEntry(new Block(BlockKind.Lines, entry, offset), batch);
            return;
        }

        SearchInParts(entry, offset, batch);
        judge.EndLongEntry(batch);
    }

    private void Hold(ReadOnlySpan<byte> bytes, long offset, LineBatch batch)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        HeldOffset ??= offset;
        HeldLineCount += _lineEnds.Count(bytes, out bool hasZeroByte);
        _hasSeenZeroByte |= hasZeroByte;
        if (_isTooLong)
        {
            SearchInParts(bytes, offset, batch);
            return;
        }

        _held.AddRange(bytes);
        if (_isInLongLine || _held.End - _held.Start > plan.Limits.LineLength)
        {
            _isTooLong = true;
            MoveClockTo(_held[_held.Start, _held.End]);
            SearchInParts(_held[_held.Start, _held.End], HeldOffset.Value, batch);
            _held.Release(_held.End);
        }
    }

    private void SearchInParts(ReadOnlySpan<byte> bytes, long offset, LineBatch batch)
    {
        int longest = Limits.Default.BlockSize;
        while (!bytes.IsEmpty)
        {
            int length = bytes.Length > longest ? codec.SafeCut(bytes[..longest]) : bytes.Length;
            judge.Search(new Block(BlockKind.Fragment, bytes[..length], offset), batch);
            bytes = bytes[length..];
            offset += length;
        }
    }

    private void MoveClockTo(ReadOnlySpan<byte> entry)
    {
        if (clock.Stamps.At(entry, 0) is Stamp stamp)
        {
            clock.MoveTo(stamp);
        }
    }

    private void FindTimesStart(ReadOnlySpan<byte> data)
    {
        int first = _hasSeenTime ? 0 : clock.Stamps.FirstIn(data, 0);

        // A search that starts in the middle of a text may have passed a time already.
        _timesStart = first > 0 && clock.Current is null ? first : 0;
        _hasSeenTime = _timesStart < data.Length;
    }

    private bool StartsEntry(ReadOnlySpan<byte> data, int line) =>
        line < _timesStart ? !clock.Stamps.IsIndentedAt(data, line) : clock.Stamps.At(data, line) is not null;

    /// <summary>The first start of an entry from a line on, or the end.</summary>
    private int NextStart(ReadOnlySpan<byte> data, int line)
    {
        while (line < data.Length && !StartsEntry(data, line))
        {
            _lineEnds.EndOfLine(data, line, out line);
        }

        return line;
    }

    /// <summary>The start of a line's entry. One is known to start at the floor.</summary>
    private int StartOfEntry(ReadOnlySpan<byte> data, int line, int floor)
    {
        while (line > floor && !StartsEntry(data, line))
        {
            line = _lineEnds.StartOfLastLine(data[..line]);
        }

        return line;
    }
}
