using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Searching;

/// <summary>Lays out a result as <c>Select-String</c> does. <c>ToString</c> and the view share this.</summary>
internal static class LineLayout
{
    private const string ContextMarker = "  ";
    private const string MatchMarker = "> ";

    public static string RelativePath(string path, string? folder)
    {
        if (string.IsNullOrEmpty(folder))
        {
            return path;
        }

        string prefix = folder!.TrimEnd(Path.DirectorySeparatorChar, '/') + Path.DirectorySeparatorChar;
        return path.StartsWith(prefix, FileSystem.PathComparison) ? path[prefix.Length..] : path;
    }

    /// <summary>The lines of a result. Its own may have another label than its context.</summary>
    public static string Format(
        LineLabel label,
        long lineNumber,
        int lineCount,
        string line,
        string[]? before,
        string[]? after,
        LineLabel? ownLabel = null)
    {
        string start = (ownLabel ?? label).For(lineNumber);
        if (before is null || after is null)
        {
            return start + line;
        }

        var text = new StringBuilder();
        for (int i = 0; i < before.Length; i++)
        {
            text.Append(ContextMarker).Append(label.For(lineNumber - before.Length + i)).AppendLine(before[i]);
        }

        text.Append(MatchMarker).Append(start).Append(line);
        for (int i = 0; i < after.Length; i++)
        {
            text.AppendLine().Append(ContextMarker).Append(label.For(lineNumber + lineCount + i)).Append(after[i]);
        }

        return text.ToString();
    }

    /// <summary>How many lines of a file a result's text covers.</summary>
    public static int LineCountOf(string line)
    {
        if (line.AsSpan().IndexOfAny('\r', '\n') < 0)
        {
            return 1;
        }

        // A line end that comes last starts no further line.
        string withoutLast = line.Replace("\r\n", "\n")[..^1];
        return withoutLast.Count(character => character is '\r' or '\n') + 1;
    }
}
