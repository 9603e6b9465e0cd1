namespace StringMatch.Engine.Logs;

/// <summary>A stamp, completed by the style of its log.</summary>
/// <param name="Clock">What the writer's clock showed.</param>
/// <param name="Offset">From UTC. Null for local time.</param>
/// <param name="IsGuess">Its numbers could stand in another order.</param>
internal readonly record struct LogTime(DateTime Clock, TimeSpan? Offset, bool IsGuess)
{
    /// <summary>A local time that the clocks skip or show twice is taken as standard time.</summary>
    public DateTime ToUtc(TimeZoneInfo zone) => ToUtc(Offset ?? zone.GetUtcOffset(Clock));

    public DateTime ToUtc(TimeSpan offset) => new(Clock.Ticks - offset.Ticks, DateTimeKind.Utc);
}
