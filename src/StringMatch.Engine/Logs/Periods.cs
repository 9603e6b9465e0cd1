using System.Globalization;

namespace StringMatch.Engine.Logs;

internal enum Period
{
    Minute,
    Hour,
    Day,
}

/// <summary>
/// Hits are counted in slots of UTC, which needs no zone. The slots are then gathered into the periods of local
/// clocks, whose days have 23 to 25 hours and whose hours may start at a quarter past.
/// </summary>
internal static class Periods
{
    /// <summary>Nearly two years of minutes. Far more than that comes from one stray date.</summary>
    public const int MostRows = 1_000_000;

    public static long SlotOf(DateTime utc, Period period) => utc.Ticks / SlotLength(period);

    /// <summary>The start, in UTC, of the period that holds a slot.</summary>
    public static DateTime StartOf(long slot, Period period, TimeZoneInfo zone) =>
        StartOf(new DateTime(slot * SlotLength(period), DateTimeKind.Utc), period, zone);

    /// <summary>The starts of all periods from one to another.</summary>
    public static IEnumerable<DateTime> Between(DateTime first, DateTime last, Period period, TimeZoneInfo zone)
    {
        long length = LengthOf(period);
        if ((last - first).Ticks / length >= MostRows)
        {
            string span = string.Format(CultureInfo.InvariantCulture, "from {0:u} to {1:u}", first, last);
            throw new StringMatchException(
                ErrorId.TooManyPeriods,
                $"The hits run {span}, which passes the limit of 1,000,000 periods. "
                + "Count by a longer period, or give -Since or -Until.");
        }

        for (DateTime start = first; start <= last; start = Next(start, period, zone))
        {
            yield return start;
        }
    }

    private static long SlotLength(Period period) => (period == Period.Minute ? 1 : 15) * TimeSpan.TicksPerMinute;

    private static long LengthOf(Period period) => period switch
    {
        Period.Minute => TimeSpan.TicksPerMinute,
        Period.Hour => TimeSpan.TicksPerHour,
        _ => TimeSpan.TicksPerDay,
    };

    private static DateTime Next(DateTime start, Period period, TimeZoneInfo zone)
    {
        DateTime next = start.AddTicks(SlotLength(period));
        while (AreInOnePeriod(start, next, period, zone))
        {
            next = next.AddTicks(SlotLength(period));
        }

        return next;
    }

    private static DateTime StartOf(DateTime slotStart, Period period, TimeZoneInfo zone)
    {
        DateTime start = slotStart;
        while (AreInOnePeriod(start.AddTicks(-SlotLength(period)), slotStart, period, zone))
        {
            start = start.AddTicks(-SlotLength(period));
        }

        return start;
    }

    /// <summary>The hour that the clocks show twice is two periods, but its day is one.</summary>
    private static bool AreInOnePeriod(DateTime one, DateTime other, Period period, TimeZoneInfo zone)
    {
        if (period == Period.Minute)
        {
            return false;
        }

        long length = LengthOf(period);
        long offset = zone.GetUtcOffset(one).Ticks;
        long otherOffset = zone.GetUtcOffset(other).Ticks;
        bool showAlike = (one.Ticks + offset) / length == (other.Ticks + otherOffset) / length;
        return showAlike && (period == Period.Day || offset == otherOffset);
    }
}
