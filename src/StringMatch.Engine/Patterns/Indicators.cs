using System.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>Reads domains, addresses and URLs as threat feeds publish them: defanged, so that none is a link.</summary>
internal static class Indicators
{
    private static readonly char[] Openers = ['[', '(', '{', '\\'];

    // What may stand between brackets, and what it means.
    private static readonly Dictionary<string, string> Bracketed = new(StringComparer.OrdinalIgnoreCase)
    {
        ["."] = ".",
        ["dot"] = ".",
        ["@"] = "@",
        ["at"] = "@",
        [":"] = ":",
        ["://"] = "://",
        ["//"] = "//",
        ["/"] = "/",
    };

    private static readonly Dictionary<string, string> Schemes = new(StringComparer.OrdinalIgnoreCase)
    {
        ["hxxp"] = "http",
        ["hxxps"] = "https",
        ["hxtp"] = "http",
        ["hxtps"] = "https",
        ["htxp"] = "http",
        ["htxps"] = "https",
        ["h**p"] = "http",
        ["h**ps"] = "https",
        ["h__p"] = "http",
        ["h__ps"] = "https",
        ["meow"] = "http",
        ["meows"] = "https",
        ["fxp"] = "ftp",
        ["fxps"] = "ftps",
    };

    public static bool IsDefanged(string entry) => RestoreScheme(RestoreBrackets(entry)) != entry;

    private static string RestoreScheme(string entry)
    {
        int end = entry.IndexOf(':');
        return end > 0 && Schemes.TryGetValue(entry[..end], out string? scheme) ? scheme + entry[end..] : entry;
    }

    private static string RestoreBrackets(string entry)
    {
        if (entry.IndexOfAny(Openers) < 0)
        {
            return entry;
        }

        var restored = new StringBuilder(entry);
        foreach (KeyValuePair<string, string> form in Bracketed)
        {
            restored.Replace($"[{form.Key}]", form.Value);
            restored.Replace($"({form.Key})", form.Value);
            restored.Replace($"{{{form.Key}}}", form.Value);
        }

        return restored.ToString();
    }
}
