namespace StringMatch.Engine.Logs;

/// <summary>What a search by time must own up to.</summary>
[Flags]
internal enum TimeDoubts
{
    None = 0,

    /// <summary>A hit was left out for want of a time.</summary>
    NoTime = 1,

    /// <summary>A hit was judged by a date whose numbers could stand in another order.</summary>
    GuessedOrder = 2,
}

/// <summary>Decides whether a hit's time is wanted. For one thread.</summary>
internal sealed class TimeFilter(LogStyle style)
{
    // Zones change their offsets only on the quarter hour.
    private const long Quarter = 15 * TimeSpan.TicksPerMinute;

    // Asking the zone costs more than reading the line, so its latest answer is kept.
    private TimeZoneInfo? _zone;
    private long _quarter;
    private TimeSpan _offset;
    private TimeSpan _summerOffset;

    public TimeDoubts Doubts { get; private set; }

    /// <summary>The time that was judged last, in UTC.</summary>
    public DateTime Time { get; private set; }

    public static void Warn(TimeDoubts doubts, Origin origin, IWorkHost host)
    {
        if ((doubts & TimeDoubts.NoTime) != 0)
        {
            host.Report(Notice.Warning(
                origin.Path,
                $"'{origin}' has hits with no time that can be read, and they are left out. "
                + "If its lines have dates, give their format with -DateFormat."));
        }

        if ((doubts & TimeDoubts.GuessedOrder) != 0)
        {
            host.Report(Notice.Warning(
                origin.Path,
                $"'{origin}' has dates whose day and month could be swapped, so hits may be missed or misdated. "
                + "Give their order with -DateFormat, such as dd/MM/yyyy or MM/dd/yyyy."));
        }
    }

    public bool Admits(Stamp? stamp)
    {
        if (stamp is not Stamp known || style.TimeOf(known) is not LogTime time)
        {
            Doubts |= TimeDoubts.NoTime;
            return false;
        }

        Doubts |= time.IsGuess ? TimeDoubts.GuessedOrder : TimeDoubts.None;
        if (time.Offset is TimeSpan offset)
        {
            Time = time.ToUtc(offset);
            return style.Rules.Contains(Time);
        }

        // When the clocks go back, they show an hour twice. A line of that hour is wanted if either would be.
        FindOffsets(time.Clock, time.Zone ?? style.Rules.Zone);
        Time = time.ToUtc(_offset);
        Time = style.Rules.Contains(Time) ? Time : time.ToUtc(_summerOffset);
        return style.Rules.Contains(Time);
    }

    private void FindOffsets(DateTime clock, TimeZoneInfo zone)
    {
        if (clock.Ticks / Quarter == _quarter && ReferenceEquals(zone, _zone))
        {
            return;
        }

        _zone = zone;
        _quarter = clock.Ticks / Quarter;
        _offset = zone.GetUtcOffset(clock);
        _summerOffset = zone.IsAmbiguousTime(clock) ? zone.GetAmbiguousTimeOffsets(clock).Max() : _offset;
    }
}
