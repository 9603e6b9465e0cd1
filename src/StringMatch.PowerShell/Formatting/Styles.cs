using StringMatch.Engine.Searching;

namespace StringMatch.PowerShell.Formatting;

/// <summary>The escape codes that the views use.</summary>
internal static class Styles
{
    public const string Reset = "\e[0m";
    public const string Reverse = "\e[7m";
    public const string Red = "\e[31m";
    public const string Green = "\e[32m";
    public const string Yellow = "\e[33m";
    public const string Magenta = "\e[35m";
    public const string Cyan = "\e[36m";

    /// <summary>The text in a style, or as it is if there is none.</summary>
    public static string Paint(string text, string? style) => string.IsNullOrEmpty(style) ? text : style + text + Reset;

    /// <summary>The colours are ripgrep's. PowerShell spends time on each code, so the colons have none.</summary>
    public static LineLabel LabelFor(string place, bool usesColor) =>
        usesColor ? new LineLabel($"{Magenta}{place}:{Green}", $":{Reset}") : LineLabel.Plain(place);
}
