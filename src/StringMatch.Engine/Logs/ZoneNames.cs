namespace StringMatch.Engine.Logs;

/// <summary>The usual abbreviations of zones. Those with several meanings, such as CST and IST, are left out.</summary>
internal static class ZoneNames
{
    public static TimeSpan? OffsetOf(ReadOnlySpan<char> name)
    {
        int? hours = name switch
        {
            "Z" or "z" or "UTC" or "GMT" or "WET" => 0,
            "BST" or "CET" or "WEST" => 1,
            "CEST" or "EET" or "SAST" => 2,
            "EEST" or "MSK" => 3,
            "AWST" or "HKT" or "SGT" => 8,
            "JST" or "KST" => 9,
            "AEST" => 10,
            "AEDT" => 11,
            "NZST" => 12,
            "NZDT" => 13,
            "EDT" => -4,
            "EST" or "CDT" => -5,
            "MDT" => -6,
            "MST" or "PDT" => -7,
            "PST" or "AKDT" => -8,
            "AKST" => -9,
            "HST" => -10,
            _ => null,
        };
        return hours is int known ? new TimeSpan(known, 0, 0) : null;
    }
}
