using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Logs;

/// <summary>
/// Follows a search through a text, and knows the stamp of the entry that it is in. It reads backwards from each
/// place that it is moved to, so most lines are never looked at. For one thread.
/// </summary>
/// <param name="log">The text.</param>
/// <param name="file">The text's file, if it can be read in any place.</param>
/// <param name="isNeeded">False if it serves only the results' times, which must cost little.</param>
/// <param name="cancellation">Stops it while it learns the style.</param>
internal sealed class LogClock(StoredLog log, OpenFile? file, bool isNeeded, CancellationToken cancellation)
{
    private Stamp? _current;
    private bool _hasEntered;
    private bool _isInLongLine;
    private bool _hasLearned;

    // Where the search started in the file, until a stamp is known or has been looked for above that.
    private long? _unseenEnd;

    public StoredStamps Stamps { get; } = log.NewStamps();

    public TimeFilter Filter { get; } = new(log.Style);

    /// <summary>Null above the first line with a time.</summary>
    public Stamp? Current
    {
        get
        {
            if (_unseenEnd is long end)
            {
                _unseenEnd = null;
                _current = StampAbove(end);
            }

            return _current;
        }
    }

    /// <summary>The block that it entered last starts a line.</summary>
    public bool IsAtLineStart { get; private set; }

    // The text seems to be no log, and reading all its lines for nothing would slow the search.
    private bool IsIdle => !isNeeded && !log.Style.HasTimes;

    /// <summary>Is told of each block before it is moved through it.</summary>
    public void Enter(in Block block)
    {
        IsAtLineStart = !_isInLongLine;
        _isInLongLine = block.Kind == BlockKind.Fragment;
        _unseenEnd = _hasEntered || file is null ? _unseenEnd : block.Offset;
        _hasEntered = true;
        if (file is null && IsAtLineStart)
        {
            Stamps.Teach(log.Style, block.Bytes, isNeeded ? long.MaxValue : LogStyle.MostLinesInPassing);
        }
    }

    /// <summary>Moves over the lines between two positions, to the entry of the last.</summary>
    public void Pass(ReadOnlySpan<byte> lines, int start, int end)
    {
        if (!IsIdle && Stamps.LastIn(lines, start, end) is Stamp stamp)
        {
            MoveTo(stamp);
        }
    }

    public void MoveTo(Stamp stamp)
    {
        _current = stamp;
        _unseenEnd = null;
    }

    public bool Admits(Stamp? stamp)
    {
        LearnFromFile();
        return Filter.Admits(stamp);
    }

    /// <summary>Gives a result its time when that is asked for. Null if the result had better find its own.</summary>
    public Func<DateTime?>? TimeReaderFor(Stamp? stamp)
    {
        LearnFromFile();
        return IsIdle ? null : log.Style.TimeReaderFor(stamp);
    }

    // Put off until there is a hit.
    private void LearnFromFile()
    {
        if (!_hasLearned && file is not null)
        {
            log.Learn(file, long.MaxValue, cancellation);
            _hasLearned = true;
        }
    }

    private Stamp? StampAbove(long offset)
    {
        try
        {
            return log.StampAbove(file!, offset);
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            // A hit that needed it is warned of.
            return null;
        }
    }
}
