using System.Globalization;

namespace StringMatch.Engine.Searching;

/// <summary>What stands before and after the number of a line. The default, for piped text, shows no number.</summary>
internal readonly record struct LineLabel(string? Prefix, string? Suffix)
{
    public static LineLabel Plain(string place) => new(place + ":", ":");

    public string For(long number) =>
        Prefix is null ? "" : Prefix + number.ToString(CultureInfo.InvariantCulture) + Suffix;
}
