namespace StringMatch.Engine.Logs;

/// <summary>As <see cref="LogClock"/>, for lines that arrive as strings.</summary>
/// <param name="style">That of the lines, which it teaches.</param>
/// <param name="isNeeded">False if it serves only the results' times, which must cost little.</param>
internal sealed class RecordClock(LogStyle style, bool isNeeded)
{
    // Lines wait unread for a hit below them. Of so many, usually only the last is then read.
    private const int MostUnread = 256;

    private readonly List<string> _unread = [];
    private Stamp? _current;

    public LogStyle Style => style;

    public TimeFilter Filter { get; } = new(style);

    /// <summary>The stamp of the entry that the latest line is in.</summary>
    public Stamp? Current
    {
        get
        {
            CatchUp();
            return _current;
        }
    }

    public Stamp? StampOf(string line) => StampFinder.Find(line.AsSpan(), style.Rules.Format);

    public void Add(string line)
    {
        if (style.WantsLines(isNeeded ? long.MaxValue : LogStyle.MostLinesInPassing))
        {
            style.Learn(line.AsSpan());
        }

        // In text that seems to be no log, only a line's own time is looked for.
        if (!isNeeded && !style.HasTimes)
        {
            Forget();
        }
        else if (_unread.Count == MostUnread)
        {
            CatchUp();
        }

        _unread.Add(line);
    }

    /// <summary>The next line does not follow on from the last.</summary>
    public void Forget()
    {
        _unread.Clear();
        _current = null;
    }

    private void CatchUp()
    {
        Stamp? stamp = null;
        for (int i = _unread.Count - 1; i >= 0 && stamp is null; i--)
        {
            stamp = StampOf(_unread[i]);
        }

        _current = stamp ?? _current;
        _unread.Clear();
    }
}
