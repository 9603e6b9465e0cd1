using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Gives results their lines of context, and holds each back until it has them. Lines come in order;
/// those that are no result's context may be left out.
/// </summary>
internal sealed class ContextAssembler(int linesBefore, int linesAfter, Action<LineMatch> write)
{
    private readonly SlidingBuffer<FoundLine> _lines = new();
    private readonly Queue<Waiting> _waiting = new();
    private Waiting? _latest;

    // The number of the last line that a result shows.
    private long _shownThrough;

    public bool IsWaiting => _waiting.Count > 0;

    /// <summary>A line's number is only its place in the text here: a chained result may show another.</summary>
    public void Add(FoundLine line)
    {
        if (line.IsAside)
        {
            AddAside(line.Match);
            return;
        }

        // The excerpts of one long line come one after another.
        if (_lines.IsEmpty || _lines.Last.Number != line.Number)
        {
            _lines.Add(line with { Match = null });
        }

        if (line.Match is not null)
        {
            _latest?.NextResult = line.Number;
            _latest = new Waiting(line.Match, _lines.End - 1, line.Number + line.Match.LineCount - 1);
            _waiting.Enqueue(_latest);
        }

        while (IsWaiting && line.Number >= _waiting.Peek().LastNumber + linesAfter)
        {
            Write(_waiting.Dequeue());
        }

        long earliestResult = IsWaiting ? _waiting.Peek().Index : _lines.End - 1;
        _lines.Release(earliestResult - linesBefore);
    }

    /// <summary>Writes the results that wait for lines after them, with those that have come.</summary>
    public void StopWaiting()
    {
        while (IsWaiting)
        {
            Write(_waiting.Dequeue());
        }
    }

    /// <summary>Ends the text.</summary>
    public void Flush()
    {
        StopWaiting();
        _lines.Release(_lines.End);
        _latest = null;
        _shownThrough = 0;
    }

    private void AddAside(LineMatch? match)
    {
        if (match is null)
        {
            return;
        }

        // It only waits for its turn.
        match.Context = new LineContext([], [], [], []);
        if (IsWaiting)
        {
            _waiting.Enqueue(new Waiting(match, _lines.End - 1, LastNumber: -linesAfter));
        }
        else
        {
            write(match);
        }
    }

    private void Write(Waiting result)
    {
        if (result.Match.Context is not null)
        {
            write(result.Match);
            return;
        }

        long number = _lines[result.Index].Number;
        long firstAfter = Math.Min(_lines.End, result.Index + 1 + result.LastNumber - number);
        string[] before = Texts(Math.Max(_lines.Start, result.Index - linesBefore), result.Index);
        string[] after = Texts(firstAfter, Math.Min(_lines.End, firstAfter + linesAfter));

        // A line between two results is shown once.
        int shownBefore = (int)Math.Max(0, Math.Min(before.Length, number - 1 - _shownThrough));
        int shownAfter = (int)Math.Max(0, Math.Min(after.Length, result.NextResult - 1 - result.LastNumber));
        _shownThrough = Math.Max(_shownThrough, result.LastNumber + shownAfter);
        result.Match.Context = new LineContext(
            before, after, before.AsSpan()[^shownBefore..].ToArray(), after.AsSpan(0, shownAfter).ToArray());
        write(result.Match);
    }

    private string[] Texts(long start, long end) => Array.ConvertAll(_lines[start, end].ToArray(), line => line.Text);

    private sealed record Waiting(LineMatch Match, long Index, long LastNumber)
    {
        public long NextResult { get; set; } = long.MaxValue;
    }
}
