using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters that say what to search for.</summary>
internal static class MatcherArguments
{
    public const string PatternSet = "Pattern";
    public const string PatternPathSet = "PatternPath";
    public const string MatcherSet = "Matcher";

    public static WordBoundary BoundaryOf(bool wholeWord, bool wholeToken, bool wholeLine)
    {
        if (wholeLine)
        {
            return WordBoundary.Line;
        }

        if (wholeToken)
        {
            return WordBoundary.Token;
        }

        return wholeWord ? WordBoundary.Word : WordBoundary.None;
    }

    /// <summary>Prepares patterns, and passes on the warnings about them.</summary>
    public static SubstringMatcher Prepare(IEnumerable<string?> patterns, MatchRules rules, IWorkHost host)
    {
        var matcher = new SubstringMatcher(patterns, rules, host.Cancellation);
        foreach (Notice warning in matcher.Warnings)
        {
            host.Report(warning);
        }

        return matcher;
    }

    /// <summary><c>-Encoding</c> is about the text to search, so a list's own encoding is always detected.</summary>
    public static ListOptions ListOptionsOf(object? fallbackEncoding, string? column, MatchRules rules) =>
        new(EncodingArgument.RulesFor(null, fallbackEncoding), column, AreIndicators: rules.Indicator);

    public static IEnumerable<string?> PatternsOf(
        StringMatchCommand command, string[]? patterns, string[]? listPaths, ListOptions lists)
    {
        if (listPaths is not null)
        {
            return PathResolver.Resolve(command, listPaths)
                .Where(input => input is not NoticeInput { Notice.Severity: Severity.Verbose })
                .SelectMany(input => ListFile.Read(input, lists, command.Work));
        }

        if (patterns is null)
        {
            // The engine refuses this as an empty pattern.
            return [null];
        }

        return TypedText.Patterns(patterns, command.MyInvocation);
    }
}
