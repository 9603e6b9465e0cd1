using System.Globalization;

namespace StringMatch.Engine.Logs;

/// <summary>How times are read, and which are wanted.</summary>
internal sealed record TimeRules
{
    public static TimeRules Default { get; } = new();

    /// <summary>The first moment that is wanted, in UTC.</summary>
    public DateTime? Since { get; init; }

    /// <summary>The first moment that is no longer wanted, in UTC.</summary>
    public DateTime? Until { get; init; }

    public DateFormat? Format { get; init; }

    /// <summary>That of the times that name none. Finding the local one is slow, so it is put off.</summary>
    public TimeZoneInfo Zone
    {
        get => field ?? TimeZoneInfo.Local;
        init;
    }

    public bool HasBounds => Since is not null || Until is not null;

    /// <summary>Checks what a user gave. The times are in UTC.</summary>
    public static TimeRules Of(DateTime? since, DateTime? until, string? format)
    {
        if (since >= until)
        {
            throw new StringMatchException(
                ErrorId.InvalidTime,
                $"-Since ({Show(since.Value)}) must be earlier than -Until ({Show(until.Value)}), or no entry can be "
                + "found. A good pair is -Since 2h -Until 1h. A time of day alone is today's, so last night starts at "
                + "'yesterday 18:00'.");
        }

        return new TimeRules { Since = since, Until = until, Format = format is null ? null : new DateFormat(format) };
    }

    /// <summary>In local time, as it could be typed.</summary>
    public static string Show(DateTime utc) =>
        utc.ToLocalTime().ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    public bool Contains(DateTime utc) => (Since is null || utc >= Since) && (Until is null || utc < Until);
}
