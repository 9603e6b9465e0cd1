using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Searching;

namespace StringMatch.PowerShell.Formatting;

/// <summary>What a view needs to know of the session that shows it.</summary>
internal sealed class ViewSettings(EngineIntrinsics session)
{
    public const string Reverse = "\e[7m";
    public const string Reset = "\e[0m";

    /// <summary>Windows PowerShell has no <c>$PSStyle</c>, and would write the escape codes to redirected output too.</summary>
    public bool UsesColor =>
        session.Host.UI?.SupportsVirtualTerminal == true
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && session.SessionState.PSVariable.GetValue("PSStyle") is object style
        && Get<object>(PSObject.AsPSObject(style), "OutputRendering")?.ToString() != "PlainText";

    /// <summary>A property of a live or a deserialized object.</summary>
    public static T? Get<T>(PSObject? item, string name) => item?.Properties[name]?.Value is object value ? LanguagePrimitives.ConvertTo<T>(value) : default;

    /// <summary>What goes before a result that came through remoting.</summary>
    public static string ComputerOf(PSObject result) =>
        Get<bool>(result, "PSShowComputerName") && Get<string>(result, "PSComputerName") is string name ? $"[{VisibleText.Of(name)}] " : "";

    /// <summary>The file and member of a result. Only a path on this computer is shortened.</summary>
    public string PlaceOf(PSObject result)
    {
        string? folder = result.Properties["PSComputerName"] is null ? session.SessionState.Path.CurrentFileSystemLocation.ProviderPath : null;
        return VisibleText.Of(Origin.Join(LineLayout.RelativePath(Get<string>(result, "Path") ?? "", folder), Get<string>(result, "Entry")));
    }
}
