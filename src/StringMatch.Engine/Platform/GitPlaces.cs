namespace StringMatch.Engine.Platform;

/// <summary>Where Git looks for its configuration on each system.</summary>
internal static class GitPlaces
{
    public static string? Home(Func<string, string?> variable)
    {
        string? home = variable("HOME");
        if (home is not null || Posix.IsPresent)
        {
            return home;
        }

        string onHomeDrive = variable("HOMEDRIVE") + variable("HOMEPATH");
        return Directory.Exists(onHomeDrive) ? onHomeDrive : variable("USERPROFILE");
    }

    /// <summary>For Git as it is usually installed.</summary>
    public static string? SystemConfig(Func<string, string?> variable)
    {
        if (Posix.IsPresent)
        {
            return "/etc/gitconfig";
        }

        string? programs = variable("ProgramW6432") ?? variable("ProgramFiles");
        return programs is null ? null : $@"{programs}\Git\etc\gitconfig";
    }
}
