using System.Collections.Concurrent;

namespace StringMatch.Engine.Platform;

/// <summary>The system's time zones, by names such as <c>Europe/Berlin</c>, which .NET Framework lacks.</summary>
internal static class SystemZones
{
    // More than there are zones, so only a text full of other names gets past it.
    private const int MostRemembered = 2000;

    // Asking for a name that the system lacks goes to the disk each time.
    private static readonly ConcurrentDictionary<string, TimeZoneInfo?> Known = new();

    public static TimeZoneInfo? Find(string name)
    {
        if (Known.TryGetValue(name, out TimeZoneInfo? zone))
        {
            return zone;
        }

#if NET
        zone = TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? found) ? found : null;
#endif
        if (Known.Count < MostRemembered)
        {
            Known[name] = zone;
        }

        return zone;
    }
}
