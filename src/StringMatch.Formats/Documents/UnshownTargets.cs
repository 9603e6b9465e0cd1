namespace StringMatch.Formats.Documents;

/// <summary>A link often shows its own target, which would then be found twice.</summary>
internal static class UnshownTargets
{
    // Looking for each of many targets in a long line would take time squared.
    private const int LongestLine = 16 * 1024;

    /// <summary>The targets that the line does not hold in full, each once.</summary>
    public static IEnumerable<string> Of(string line, List<string> targets) => targets
        .Distinct()
        .Where(target => line.Length > LongestLine || !line.Contains(target, StringComparison.Ordinal));
}
