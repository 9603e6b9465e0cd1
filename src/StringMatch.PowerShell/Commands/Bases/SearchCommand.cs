using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters that say which lines match.</summary>
public abstract class SearchCommand : TextInputCommand
{
    private protected SearchCommand()
    {
    }

    // The engine refuses an empty pattern itself, with an id and a reason.
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = MatcherArguments.PatternSet)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public string[]? Pattern { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = MatcherArguments.PatternPathSet)]
    [SupportsWildcards]
    public string[]? PatternPath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = MatcherArguments.MatcherSet)]
    public SubstringMatcher? Matcher { get; set; }

    [Parameter]
    public SwitchParameter NoOverlap { get; set; }

    [Parameter]
    public SwitchParameter RequireAll { get; set; }

    [Parameter]
    [AllowEmptyString]
    public string[]? Without { get; set; }

    private protected Query NewQuery()
    {
        if (Matcher is not null && ((CaseSensitive && Matcher.IgnoreCase) || (IsGiven(nameof(Algorithm)) && Algorithm != Matcher.Algorithm)))
        {
            throw new StringMatchException(ErrorId.ConflictingParameters, "A matcher has its own case rule and algorithm. Give -CaseSensitive and -Algorithm to New-SubstringMatcher.");
        }

        SubstringMatcher matcher = Matcher?.With(MatcherArguments.BoundaryOf(WholeWord, WholeToken), NoOverlap)
            ?? NewMatcher(MatcherArguments.PatternsOf(this, Pattern, PatternPath, FallbackEncoding), NoOverlap);
        return new Query(matcher)
        {
            RequireAll = RequireAll,
            Without = Without is null or [] ? null
                : new SubstringMatcher(TypedText.Patterns(Without, MyInvocation)!, !matcher.IgnoreCase, matcher.Algorithm, Cancellation).With(matcher.Boundary, noOverlap: false),
        };
    }
}
