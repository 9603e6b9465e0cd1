using StringMatch.Engine;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Commands;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Binding;

/// <summary>Writes results as objects, or as their lines: with <c>-Raw</c>, or to a file.</summary>
internal sealed class LineOutput(StringMatchCommand command, bool isRaw, int? snippet)
{
    private readonly ResultOutput _results = new(command, Views.Line);
    private string? _lastTruncatedPath;
    private LineMatch? _previous;

    public OutputFile? File { get; init; }

    public void Write(LineMatch match)
    {
        if (!isRaw)
        {
            match.Snippet = snippet;
            match.StartsGroup = _previous is not null && !FollowsOn(match, _previous);
            _previous = match.Context is null ? null : match;
            _results.Write(match);
            return;
        }

        if (match.IsTruncated && match.Path != _lastTruncatedPath)
        {
            _lastTruncatedPath = match.Path;
            string message = $"Line {match.LineNumber} of '{match.Path}' passes the limit of 64 MiB, "
                + "so only an excerpt of it is given.";
            command.Work.Report(Notice.Warning(match.Path, message));
        }

        WriteEach(match.Context?.DisplayPreContext);
        WriteLine(match.Line);
        WriteEach(match.Context?.DisplayPostContext);
    }

    /// <summary>Whether no line lies between those that two results show.</summary>
    private static bool FollowsOn(LineMatch match, LineMatch previous)
    {
        long firstShown = match.LineNumber - (match.Context?.DisplayPreContext.Length ?? 0);
        long nextUnshown = previous.LineNumber + previous.LineCount + previous.Context!.DisplayPostContext.Length;
        return match.Path == previous.Path && match.Entry == previous.Entry && firstShown <= nextUnshown;
    }

    private void WriteEach(string[]? lines)
    {
        foreach (string line in lines ?? [])
        {
            WriteLine(line);
        }
    }

    private void WriteLine(string line)
    {
        if (File is null)
        {
            _results.Write(line);
        }
        else
        {
            File.WriteLine(line);
        }
    }
}
