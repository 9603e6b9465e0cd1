using StringMatch.Engine;
using StringMatch.Engine.Logs;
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
        command.RefuseTogether(nameof(command.WholeEntry), nameof(FindSubstringCommand.Context));
        TimeRules times = TimeRulesOf(command);
        SubstringMatcher matcher = MatcherOf(command);
        return new Query(matcher)
        {
            RequireAll = command.RequireAll,
            Without = WithoutOf(command, matcher),
            Times = times,
            WholeEntry = command.WholeEntry,
        };
    }

    /// <summary>Warns, once, if the rules on words have passed over a hit in a script that has no spaces.</summary>
    public static void WarnOfHitsPassedOver(Query query, IWorkHost host)
    {
        if (!query.Matcher.WarnOfHitsPassedOver(host))
        {
            query.Without?.WarnOfHitsPassedOver(host);
        }
    }

    private static TimeRules TimeRulesOf(SearchCommand command)
    {
        DateTime now = DateTime.UtcNow;
        DateTime? since = TimeArgument.Of(command.Since, nameof(command.Since), now);
        DateTime? until = TimeArgument.Of(command.Until, nameof(command.Until), now);
        TimeRules rules = TimeRules.Of(since, until, command.DateFormat);

        // "22:00" is today's, which is not last night. Only a watch can wait for it.
        if (since > now && command is WholeSearchCommand)
        {
            string message = $"-Since is {TimeRules.Show(since.Value)}, which is still to come. "
                + "For an earlier day, give its date too, or a span such as 12h.";
            command.Work.Report(Notice.Warning("", message));
        }

        return rules;
    }

    private static SubstringMatcher MatcherOf(SearchCommand command)
    {
        if (command.Matcher is not SubstringMatcher given)
        {
            return Prepare(command);
        }

        if (RuleLackedBy(given, command) is string rule)
        {
            throw new StringMatchException(
                ErrorId.ConflictingParameters,
                $"A matcher's rules are fixed when it is made. Give -{rule} to New-SubstringMatcher.");
        }

        return given.With(TextArguments.BoundaryOf(command), command.NoOverlap);
    }

    /// <summary>A parameter that was given, and that asks for what a prepared matcher does not do.</summary>
    private static string? RuleLackedBy(SubstringMatcher matcher, SearchCommand command)
    {
        if (command.CaseSensitive && matcher.IgnoreCase)
        {
            return nameof(command.CaseSensitive);
        }

        if (command.Loose && !matcher.Loose)
        {
            return nameof(command.Loose);
        }

        if (command.Indicator && !matcher.Indicator)
        {
            return nameof(command.Indicator);
        }

        bool hasOtherAlgorithm = command.IsGiven(nameof(command.Algorithm)) && command.Algorithm != matcher.Algorithm;
        return hasOtherAlgorithm ? nameof(command.Algorithm) : null;
    }

    private static SubstringMatcher Prepare(SearchCommand command)
    {
        MatchRules rules = TextArguments.RulesOf(command) with
        {
            Loose = command.Loose,
            Indicator = command.Indicator,
        };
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
