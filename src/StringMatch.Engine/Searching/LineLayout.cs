using System.Globalization;
using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Searching;

/// <summary>Lays out a result as <c>Select-String</c> does. <c>ToString</c> and the view share this.</summary>
internal static class LineLayout
{
    public static string RelativePath(string path, string? folder)
    {
        if (string.IsNullOrEmpty(folder))
        {
            return path;
        }

        string prefix = folder!.TrimEnd(Path.DirectorySeparatorChar, '/') + Path.DirectorySeparatorChar;
        return path.StartsWith(prefix, Posix.IsPresent ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase) ? path[prefix.Length..] : path;
    }

    /// <summary>The lines of a result, where <paramref name="place"/> is null for piped text.</summary>
    public static string Format(string? place, long lineNumber, int lineCount, string line, string[]? before, string[]? after)
    {
        var text = new StringBuilder();
        long number = lineNumber - (before?.Length ?? 0);
        foreach (string context in before ?? [])
        {
            Append(text, "  ", place, number++, context).AppendLine();
        }

        Append(text, before is null ? "" : "> ", place, number, line);
        number += lineCount;
        foreach (string context in after ?? [])
        {
            Append(text.AppendLine(), "  ", place, number++, context);
        }

        return text.ToString();
    }

    /// <summary>How many lines of a file a result's text covers.</summary>
    public static int LineCountOf(string line) =>
        line.AsSpan().IndexOfAny('\r', '\n') < 0 ? 1 : line.Replace("\r\n", "\n")[..^1].Count(character => character is '\r' or '\n') + 1;

    private static StringBuilder Append(StringBuilder text, string marker, string? place, long number, string line) =>
        text.Append(marker).Append(place is null ? "" : $"{place}:{number.ToString(CultureInfo.InvariantCulture)}:").Append(line);
}
