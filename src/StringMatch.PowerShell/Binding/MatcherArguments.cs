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

    public static WordBoundary BoundaryOf(bool wholeWord, bool wholeToken)
    {
        if (wholeToken)
        {
            return WordBoundary.Token;
        }

        return wholeWord ? WordBoundary.Word : WordBoundary.None;
    }

    public static IEnumerable<string?> PatternsOf(
        StringMatchCommand command, string[]? patterns, string[]? listPaths, object? fallbackEncoding)
    {
        if (listPaths is not null)
        {
            // -Encoding is about the text to search, so a list's own encoding is always detected.
            var encodings = EncodingArgument.RulesFor(null, fallbackEncoding);
            return PathResolver.Resolve(command, listPaths)
                .Where(input => input is not NoticeInput { Notice.Severity: Severity.Verbose })
                .SelectMany(input => ListFile.Read(input, encodings, command.Work));
        }

        if (patterns is null)
        {
            // The engine refuses this as an empty pattern.
            return [null];
        }

        return TypedText.Patterns(patterns, command.MyInvocation);
    }
}
