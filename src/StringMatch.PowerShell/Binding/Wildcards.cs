using System.Management.Automation;
using StringMatch.Engine;

namespace StringMatch.PowerShell.Binding;

/// <summary>Tests names against PowerShell's wildcards. A name always fits itself, brackets or not.</summary>
internal static class Wildcards
{
    /// <summary>Whether a name fits any of a parameter's wildcards; null if there are none.</summary>
    public static Func<string, bool>? FilterFor(string parameter, string[]? wildcards)
    {
        if (wildcards is null or [])
        {
            return null;
        }

        // A path would never fit a name, and a folder that was meant to be left out would be searched or edited.
        if (Array.Find(wildcards, wildcard => wildcard.IndexOfAny(['/', '\\']) >= 0) is string path)
        {
            throw new StringMatchException(
                ErrorId.InvalidFilter,
                $"-{parameter} takes the names of files and folders, and '{path}' is a path. Give only the name.");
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
