using System.Management.Automation;
using StringMatch.Engine;

namespace StringMatch.PowerShell.Binding;

/// <summary>Tests names against PowerShell's wildcards. A name always fits itself, brackets or not.</summary>
internal static class Wildcards
{
    /// <summary>As <see cref="TestForAny"/>, for a parameter that takes the names of files and folders.</summary>
    public static Func<string, bool>? FilterFor(string parameter, string[]? wildcards)
    {
        // A path would never fit a name, and a folder that was meant to be left out would be searched or edited.
        if (Array.Find(wildcards ?? [], wildcard => wildcard.IndexOfAny(['/', '\\']) >= 0) is string path)
        {
            throw new StringMatchException(
                ErrorId.InvalidFilter,
                $"-{parameter} takes the names of files and folders, and '{path}' is a path. Give only the name.");
        }

        return TestForAny(wildcards);
    }

    /// <summary>What to add to a message that no name fits: an extension is often given without its star.</summary>
    public static string AdviceOn(string[] wildcards)
    {
        string? extension = Array.Find(wildcards, wildcard => wildcard.IndexOfAny(['*', '?']) < 0);
        bool isExtension = extension is not null && extension.LastIndexOf('.') <= 0;
        return isExtension ? $" It must fit a whole name: try *.{extension!.TrimStart('.')}." : "";
    }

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
