using System.Globalization;
using System.Management.Automation;
using System.Text.RegularExpressions;
using StringMatch.Engine;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads <c>-Since</c> and <c>-Until</c>: a time, or a span back from now. No culture changes them.</summary>
internal static class TimeArgument
{
    // A capital M is left out, as some would mean months by it.
    private const string Span = @"\A(?:(?<number>[0-9]{1,12}(?:\.[0-9]{1,12})?) ?(?<unit>[smhdwSHDW]) ?)+\z";

    private const string NamedDay = @"\A(?i:(?<day>today|yesterday))(?: +(?=[0-9])|\z)";

    // Without a year, .NET would read "Jan 1 18:00" as 01:18 today.
    private const string MonthName = "(?i)jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
    private const string Year = "(?<![0-9:.+])(?:19|2[0-9])[0-9]{2}(?![0-9])";
    private const string DayAndMonth =
        @"(?i)\A(?:(?<month>[a-z]+) +(?<day>[0-9]{1,2})|(?<day>[0-9]{1,2}) +(?<month>[a-z]+))"
        + @"(?:,? +(?<clock>[0-9]{1,2}(?::| ?[ap]m).*))?\z";

    // .NET would read "1.5" as a date, and "03/04/2024" with its month first.
    private const string DoubtfulDate =
        @"\A(?:[0-9]{1,2}[-./][0-9]{1,2}(?![-./0-9])|(?:0?[1-9]|1[0-2])[-./](?:0?[1-9]|1[0-2])[-./])";

    /// <summary>In UTC. Null for a parameter that was not given.</summary>
    public static DateTime? Of(object? argument, string parameter, DateTime utcNow)
    {
        object? value = argument is PSObject wrapped ? wrapped.BaseObject : argument;
        if (value is null)
        {
            return null;
        }

        DateTime? time = value switch
        {
            DateTime date => date.ToUniversalTime(),
            DateTimeOffset date => date.UtcDateTime,
            TimeSpan span => Before(utcNow, span.TotalSeconds),

            // PowerShell reads 7d as a decimal, and 30s as a short.
            decimal days => Before(utcNow, (double)days * SecondsIn('d')),
            short seconds => Before(utcNow, seconds),
            string text => Parse(text.Trim(), utcNow),
            _ => null,
        };
        return time ?? throw new StringMatchException(
            ErrorId.InvalidTime,
            $"-{parameter} cannot use '{LanguagePrimitives.ConvertTo<string>(value)}'. Give a span back from now, "
            + "such as 90m, 2h or 7d; a time such as 'yesterday 18:00' or, with its year first, '2024-03-15 14:30'; "
            + "or a DateTime.");
    }

    private static DateTime? Parse(string text, DateTime utcNow)
    {
        if (Regex.Match(text, Span) is { Success: true } span)
        {
            double seconds = 0;
            for (int i = 0; i < span.Groups["unit"].Captures.Count; i++)
            {
                double number = double.Parse(span.Groups["number"].Captures[i].Value, CultureInfo.InvariantCulture);
                seconds += number * SecondsIn(span.Groups["unit"].Captures[i].Value[0]);
            }

            return Before(utcNow, seconds);
        }

        text = Regex.Replace(text, NamedDay, named => DateOf(named.Groups["day"].Value, utcNow) + " ");

        if (Regex.IsMatch(text, MonthName) && !Regex.IsMatch(text, Year))
        {
            return ParseWithoutYear(text, utcNow);
        }

        return Regex.IsMatch(text, DoubtfulDate) ? null : ParseDate(text);
    }

    /// <summary>As syslog writes it. It is this year's, unless that is more than a day ahead.</summary>
    private static DateTime? ParseWithoutYear(string text, DateTime utcNow)
    {
        Match parts = Regex.Match(text, DayAndMonth);
        string clock = parts.Groups["clock"].Value;
        DateTime? In(int year) => ParseDate($"{parts.Groups["day"]} {parts.Groups["month"]} {year} {clock}");

        int thisYear = utcNow.ToLocalTime().Year;
        DateTime? time = parts.Success ? In(thisYear) : null;
        return time > utcNow.AddDays(1) ? In(thisYear - 1) : time;
    }

    private static DateTime? ParseDate(string text)
    {
        const DateTimeStyles Styles = DateTimeStyles.AssumeLocal | DateTimeStyles.AdjustToUniversal;
        return DateTime.TryParse(text, CultureInfo.InvariantCulture, Styles, out DateTime time) ? time : null;
    }

    private static string DateOf(string day, DateTime utcNow)
    {
        int daysAgo = day.Equals("today", StringComparison.OrdinalIgnoreCase) ? 0 : 1;
        return utcNow.ToLocalTime().AddDays(-daysAgo).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
    }

    private static int SecondsIn(char unit) => char.ToLowerInvariant(unit) switch
    {
        's' => 1,
        'm' => 60,
        'h' => 60 * 60,
        'd' => 24 * 60 * 60,
        _ => 7 * 24 * 60 * 60,
    };

    private static DateTime? Before(DateTime utcNow, double seconds) =>
        seconds >= 0 && seconds < (utcNow - DateTime.MinValue).TotalSeconds ? utcNow.AddSeconds(-seconds) : null;
}
