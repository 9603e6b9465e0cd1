using StringMatch.Engine.Logs.Bookmarks;

namespace StringMatch.Engine.Watching;

/// <summary>How far the results of a followed log have been handed on, which may be less far than it is read.</summary>
/// <param name="linesOfDelay">A result may wait for this many lines after it.</param>
internal sealed class LogProgress(int linesOfDelay)
{
    private LinePosition _read;
    private LinePosition _settling;
    private LinePosition _settled;
    private bool _isFinished;
    private bool _isCutShort;

    public LineMatch? LastResult { get; set; }

    private long LastLineGiven => LastResult is null ? 0 : LastResult.LineNumber + LastResult.LineCount - 1;

    /// <summary>The lines before a position have been searched.</summary>
    public void ReadTo(LinePosition position, bool isCutShort)
    {
        _read = position;
        _isCutShort = isCutShort;
        if (isCutShort)
        {
            return;
        }

        if (linesOfDelay == 0)
        {
            Settle();
        }
        else if (position.Lines - _settling.Lines >= linesOfDelay)
        {
            _settled = _settling;
            _settling = position;
        }
    }

    /// <summary>No result waits any more.</summary>
    public void Settle()
    {
        _settling = _read;
        _settled = _read;
    }

    /// <summary>A last line with no end has been searched too.</summary>
    public void Finish()
    {
        Settle();
        _isFinished = true;
    }

    /// <summary>The same, but with results dropped, so only the last of them can show that nothing is left.</summary>
    /// <param name="wholeLines">How many lines have an end, if that is more than were read before.</param>
    public void FinishEarly(long? wholeLines)
    {
        if (LastLineGiven > (wholeLines ?? _read.Lines) && !_isCutShort)
        {
            Finish();
        }
        else if (wholeLines is long lines)
        {
            ReadTo(_read with { Lines = lines }, isCutShort: true);
        }
    }

    /// <summary>More bytes have come.</summary>
    public void Reopen() => _isFinished = false;

    public Mark ToMark(string path, Landmarks landmarks)
    {
        var mark = new Mark(new Origin(path), landmarks, _read);
        mark.IsFinished = _isFinished && _read.Offset < landmarks.End;
        if (!_isFinished)
        {
            mark.StopAfter(Math.Min(LastLineGiven, _read.Lines), _settled);
        }

        return mark;
    }
}
