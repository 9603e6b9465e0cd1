using System.Management.Automation;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Reads a result by the names of its properties, so that a deserialized one serves as well.</summary>
internal static class ResultProperties
{
    public static T? Get<T>(PSObject? item, string name) =>
        item?.Properties[name]?.Value is object value ? LanguagePrimitives.ConvertTo<T>(value) : default;

    /// <summary>Remoting leaves an enumeration as its name or its number.</summary>
    public static T EnumOf<T>(PSObject item, string name)
        where T : struct => Enum.TryParse(Get<string>(item, name), out T value) ? value : default;

    /// <summary>A property as text that is safe to show.</summary>
    public static string TextOf(PSObject item, string name) => VisibleText.Of(Get<string>(item, name) ?? "");

    /// <summary>The computer that a result came from, if that is to be shown.</summary>
    public static string? ComputerOf(PSObject result) =>
        Get<bool>(result, "PSShowComputerName") ? TextOf(result, "PSComputerName") : null;

    /// <summary>What goes before a result that came through remoting.</summary>
    public static string ComputerPrefixOf(PSObject result) => ComputerOf(result) is string name ? $"[{name}] " : "";

    /// <summary>The short name of a result's type. A script may have put names of its own before that.</summary>
    public static string? KindOf(PSObject result)
    {
        string? name = result.TypeNames.LastOrDefault(name => name.Contains("StringMatch."));
        return name?[(name.LastIndexOf('.') + 1)..];
    }
}
