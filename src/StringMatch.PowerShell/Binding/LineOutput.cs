using StringMatch.Engine;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Writes results as objects, or with <c>-Raw</c> as their lines.</summary>
internal sealed class LineOutput(StringMatchCommand command, bool isRaw, int? snippet)
{
    private string? _lastTruncatedPath;

    public void Write(LineMatch match)
    {
        if (!isRaw)
        {
            match.Snippet = snippet;
            command.WriteObject(match);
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
        command.WriteObject(match.Line);
        WriteEach(match.Context?.DisplayPostContext);
    }

    private void WriteEach(string[]? lines)
    {
        foreach (string line in lines ?? [])
        {
            command.WriteObject(line);
        }
    }
}
