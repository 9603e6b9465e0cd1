using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Searching;

namespace StringMatch.PowerShell.Binding;

/// <summary>Writes results as objects, or with <c>-Raw</c> as their lines.</summary>
internal sealed class LineOutput(Cmdlet command, IWorkHost host, bool isRaw)
{
    private string? _lastTruncatedPath;

    /// <summary>Adds to a query what the parameters say about the lines to report.</summary>
    public Query Shape(Query query, bool notMatch, bool allMatches, int[]? context, bool noEmphasis) =>
        query with { NotMatch = notMatch, AllMatches = allMatches && !isRaw, IsTextEnough = isRaw, LinesBefore = context?[0] ?? 0, LinesAfter = context?[^1] ?? 0, IsEmphasized = !noEmphasis };

    public void Write(LineMatch match)
    {
        if (!isRaw)
        {
            command.WriteObject(match);
            return;
        }

        if (match.IsTruncated && match.Path != _lastTruncatedPath)
        {
            _lastTruncatedPath = match.Path;
            host.Report(Notice.Warning(match.Path, $"Line {match.LineNumber} of '{match.Path}' passes the limit of 64 MiB, so only an excerpt of it is given."));
        }

        foreach (string line in match.Context?.DisplayPreContext ?? [])
        {
            command.WriteObject(line);
        }

        command.WriteObject(match.Line);
        foreach (string line in match.Context?.DisplayPostContext ?? [])
        {
            command.WriteObject(line);
        }
    }
}
