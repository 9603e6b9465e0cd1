using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Patterns;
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

    private const string ListName = @"(?i)\.(txt|csv|tsv|lst)$";

    public static void AfterFindingNothing(SearchCommand command)
    {
        if (command.Pattern is not string[] patterns || TypedPipeline.After(command) is not [])
        {
            return;
        }

        string? hint = command.Work.HasReportedError
            ? HintOnArguments(command, patterns)
            : patterns.Select(pattern => HintOnPattern(command, pattern)).FirstOrDefault(found => found is not null);
        if (hint is not null)
        {
            command.Work.Report(Notice.Warning("", $"Nothing was found. {hint}"));
        }
    }

    /// <summary>An edit says nothing when it succeeds, so one that found nothing looks the same.</summary>
    public static void AfterReplacingNothing(StringMatchCommand command, string pattern)
    {
        if (TypedPipeline.After(command) is [] && HintOnSyntax(pattern, isSearch: false) is string hint)
        {
            command.Work.Report(Notice.Warning("", $"Nothing was replaced. {hint}"));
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

    private static string? HintOnArguments(SearchCommand command, string[] patterns)
    {
        if (command.Path is null || NameFiles(command, command.Path))
        {
            return null;
        }

        if (NameFiles(command, patterns))
        {
            return $"'{patterns[0]}' looks like a path. The pattern comes first, and the path second.";
        }

        bool isTwoWords = patterns.Length == 1 && command.Path.Length == 1 && command.Path[0].All(char.IsLetter);
        return isTwoWords && !patterns[0].Contains('*')
            ? $"If the second word is no path, add quotes: '{patterns[0]} {command.Path[0]}'."
            : null;
    }

    private static bool NameFiles(SearchCommand command, string[] paths) =>
        !PathResolver.Resolve(command, paths).Any(input => input is NoticeInput { Notice.Severity: Severity.Error });

    private static string? HintOnPattern(SearchCommand command, string pattern)
    {
        if (HintOnSyntax(pattern, isSearch: true) is string hint)
        {
            return hint;
        }

        if (!command.Indicator && Indicators.IsDefanged(pattern))
        {
            return $"'{pattern}' looks defanged. To search for what it stands for, add -Indicator.";
        }

        bool namesList = Regex.IsMatch(pattern, ListName) && NameFiles(command, [pattern]);
        return namesList ? $"'{pattern}' is a file. To search for its entries, give it to -PatternPath." : null;
    }

    private static string? HintOnSyntax(string pattern, bool isSearch)
    {
        if (Regex.IsMatch(pattern, RegexSigns))
        {
            string tool = isSearch ? "Select-String" : "The -replace operator";
            return $"'{pattern}' looks like a regular expression, but patterns are literal. {tool} takes those.";
        }

        if (Regex.IsMatch(pattern, Alternatives))
        {
            string remedy = isSearch ? "Separate patterns with commas." : "Give several patterns to -Map.";
            return $"'{pattern}' looks like a regular expression, but | is literal. {remedy}";
        }

        string[] parts = pattern.Split(['*', '?'], StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length > 0 && Regex.IsMatch(pattern, WildcardSigns))
        {
            string instead = parts.Length == 1 ? $"'{parts[0]}'" : $"'{string.Join("', '", parts)}' -RequireAll";
            bool isWorthTrying = isSearch && parts.Any(part => part.Length > 1);
            string advice = isWorthTrying ? $" Try {instead}." : "";
            return $"'{pattern}' looks like a wildcard, but patterns are literal.{advice}";
        }

        return null;
    }
}
