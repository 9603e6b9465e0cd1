namespace StringMatch.Engine.Logs;

/// <summary>A stamp, completed by the style of its log.</summary>
/// <param name="Clock">What the writer's clock showed.</param>
/// <param name="Offset">From UTC. Null for a time in a zone.</param>
/// <param name="IsGuess">Its numbers could stand in another order.</param>
internal readonly record struct LogTime(DateTime Clock, TimeSpan? Offset, bool IsGuess)
{
    /// <summary>The writer's, where it is named and there is no offset.</summary>
    public TimeZoneInfo? Zone { get; init; }

    /// <summary>A time that the clocks skip or show twice is taken as standard time.</summary>
    public DateTime ToUtc(TimeZoneInfo localZone) => ToUtc(Offset ?? (Zone ?? localZone).GetUtcOffset(Clock));

    public DateTime ToUtc(TimeSpan offset) => new(Clock.Ticks - offset.Ticks, DateTimeKind.Utc);
}
