using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters that say what to search for.</summary>
internal static class MatcherArguments
{
    public const string PatternSet = "Pattern";
    public const string PatternPathSet = "PatternPath";
    public const string MatcherSet = "Matcher";

    public static WordBoundary BoundaryOf(bool wholeWord, bool wholeToken) => wholeToken ? WordBoundary.Token : wholeWord ? WordBoundary.Word : WordBoundary.None;

    /// <summary><c>-Encoding</c> is about the text to search, so a list's own encoding is always detected.</summary>
    public static IEnumerable<string?> PatternsOf<TCommand>(TCommand command, string[]? patterns, string[]? listPaths, object? fallbackEncoding)
        where TCommand : PSCmdlet, IWorkHost
    {
        return listPaths is null ? (string?[]?)TypedText.Patterns(patterns, command.MyInvocation) ?? [null] : (IEnumerable<string?>)PathResolver.Resolve(command, listPaths, command.Cancellation)
            .Where(input => input is not NoticeInput { Notice.Severity: Severity.Verbose })
            .SelectMany(input => ListFile.Read(input, EncodingArgument.RulesFor(null, fallbackEncoding), command));
    }
}
