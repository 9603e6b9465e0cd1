using StringMatch.Engine.Logs;

namespace StringMatch.Engine.Searching;

/// <summary>Turns counts by time into rows.</summary>
internal static class PeriodCounts
{
    /// <summary>A row for each period from the first hit to the last, zeros included.</summary>
    public static IEnumerable<PeriodCount> Of(Tally total, Period period, TimeZoneInfo zone)
    {
        if (total.BySlot is null)
        {
            yield break;
        }

        var byStart = new Tally();
        foreach (KeyValuePair<long, Tally> slot in total.BySlot)
        {
            byStart.At(Periods.StartOf(slot.Key, period, zone).Ticks).Add(slot.Value);
        }

        Dictionary<long, Tally> counts = byStart.BySlot!;
        long largest = counts.Values.Max(tally => tally.Count);
        var first = new DateTime(counts.Keys.Min(), DateTimeKind.Utc);
        var last = new DateTime(counts.Keys.Max(), DateTimeKind.Utc);
        foreach (DateTime start in Periods.Between(first, last, period, zone))
        {
            Tally? tally = counts.GetValueOrDefault(start.Ticks);
            yield return new PeriodCount(start.ToLocalTime(), tally?.Count ?? 0, tally?.LineCount ?? 0)
            {
                LargestCount = largest,
                IsDay = period == Period.Day,
            };
        }
    }
}
