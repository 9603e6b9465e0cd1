using System.Management.Automation;

namespace StringMatch.PowerShell.Binding;

/// <summary>Tests names against PowerShell's wildcards. A name always fits itself, brackets or not.</summary>
internal static class Wildcards
{
    /// <summary>Whether a name fits any of the wildcards; null if there are none.</summary>
    public static Func<string, bool>? TestForAny(string[]? wildcards)
    {
        if (wildcards is null or [])
        {
            return null;
        }

        Func<string, bool>[] tests = Array.ConvertAll(wildcards, TestFor);
        return name => Array.Exists(tests, test => test(name));
    }

    public static Func<string, bool> TestFor(string wildcard)
    {
        var pattern = new WildcardPattern(wildcard, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        try
        {
            pattern.IsMatch("");
            return name => name == wildcard || pattern.IsMatch(name);
        }
        catch (WildcardPatternException)
        {
            // A bracket that is never closed means itself.
            return TestFor(wildcard.Replace("`", "``").Replace("[", "`[").Replace("]", "`]"));
        }
    }
}
