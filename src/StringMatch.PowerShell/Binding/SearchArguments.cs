using StringMatch.Engine;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters that say which lines match.</summary>
internal static class SearchArguments
{
    public static Query QueryOf(SearchCommand command)
    {
        SubstringMatcher matcher = MatcherOf(command);
        return new Query(matcher) { RequireAll = command.RequireAll, Without = WithoutOf(command, matcher) };
    }

    private static SubstringMatcher MatcherOf(SearchCommand command)
    {
        if (command.Matcher is not SubstringMatcher given)
        {
            return Prepare(command);
        }

        bool differsInCase = command.CaseSensitive && given.IgnoreCase;
        bool differsInAlgorithm = command.IsGiven(nameof(command.Algorithm)) && command.Algorithm != given.Algorithm;
        if (differsInCase || differsInAlgorithm)
        {
            throw new StringMatchException(
                ErrorId.ConflictingParameters,
                "A matcher has its own case rule and algorithm. "
                + "Give -CaseSensitive and -Algorithm to New-SubstringMatcher.");
        }

        return given.With(TextArguments.BoundaryOf(command), command.NoOverlap);
    }

    private static SubstringMatcher Prepare(SearchCommand command)
    {
        MatchRules rules = TextArguments.RulesOf(command);
        ListOptions lists = MatcherArguments.ListOptionsOf(command.FallbackEncoding, command.PatternColumn, rules);
        IEnumerable<string?> patterns =
            MatcherArguments.PatternsOf(command, command.Pattern, command.PatternPath, lists);
        return TextArguments.MatcherOf(command, patterns, rules, command.NoOverlap);
    }

    /// <summary>The terms of <c>-Without</c> follow the rules of the patterns.</summary>
    private static SubstringMatcher? WithoutOf(SearchCommand command, SubstringMatcher patterns)
    {
        if (command.Without is null or [])
        {
            return null;
        }

        string[] terms = TypedText.Patterns(command.Without, command.MyInvocation);
        return MatcherArguments.Prepare(terms, patterns.Rules, command.Work).With(patterns.Boundary, noOverlap: false);
    }
}
