using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Tells a person at the prompt of a likely mistake. A script never gets a hint.</summary>
internal static class PromptHints
{
    // A class such as \d is one only where no letter follows: C:\data and \bin are paths.
    private const string RegexSigns =
        @"\.[*+]|\\[dwsb](?![a-z])|\\[.(\[]|^\^.|.\$$|\[\^?\w-\w|\{\d+(,\d*)?\}|\(\?|^\\b.*\\b";

    // A question mark at the end, or before a query, is most likely meant as itself.
    private const string WildcardSigns = @"\*|\?[^= ]+$";

    private const string Alternatives = @"[^|\s]\|[^|\s]";

    public static void AfterFindingNothing(SearchCommand command)
    {
        if (command.Pattern is not string[] patterns || TypedPipeline.After(command) is not [])
        {
            return;
        }

        string? hint = command.Work.HasReportedError
            ? HintOnOrder(command, patterns)
            : patterns.Select(HintOnSyntax).FirstOrDefault(found => found is not null);
        if (hint is not null)
        {
            command.Work.Report(Notice.Warning("", $"Nothing was found. {hint}"));
        }
    }

    /// <summary>That cmdlet binds the property named <c>Value</c> before it would take a result's text.</summary>
    public static void AfterGivingResults(SearchCommand command)
    {
        bool hasNextCommand = command.MyInvocation.PipelinePosition < command.MyInvocation.PipelineLength;
        if (hasNextCommand && TypedPipeline.After(command) is [CommandAst next, ..] && IsSetClipboard(next))
        {
            const string Hint = "Set-Clipboard takes only the text that matched. For whole lines, add -Raw.";
            command.Work.Report(Notice.Warning("", Hint));
        }
    }

    private static bool IsSetClipboard(CommandAst call) =>
        call.GetCommandName()?.ToUpperInvariant() is "SET-CLIPBOARD" or "SCB";

    private static string? HintOnOrder(SearchCommand command, string[] patterns)
    {
        if (command.Path is null || NameFiles(command, command.Path) || !NameFiles(command, patterns))
        {
            return null;
        }

        return $"'{patterns[0]}' looks like a path. The pattern comes first, and the path second.";
    }

    private static bool NameFiles(SearchCommand command, string[] paths) =>
        !PathResolver.Resolve(command, paths).Any(input => input is NoticeInput { Notice.Severity: Severity.Error });

    private static string? HintOnSyntax(string pattern)
    {
        if (Regex.IsMatch(pattern, RegexSigns))
        {
            return $"'{pattern}' looks like a regular expression, but patterns are literal. Select-String takes those.";
        }

        if (Regex.IsMatch(pattern, Alternatives))
        {
            return $"'{pattern}' looks like a regular expression, but | is literal. Separate patterns with commas.";
        }

        if (Regex.IsMatch(pattern, WildcardSigns))
        {
            return $"'{pattern}' looks like a wildcard, but patterns are literal, and are found anywhere in a line. "
                + "For several parts, separate them with commas and add -RequireAll.";
        }

        return null;
    }
}
