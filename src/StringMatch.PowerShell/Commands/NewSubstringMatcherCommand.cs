using System.Management.Automation;
using StringMatch.Engine.Patterns;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Prepares patterns once, for many searches.</summary>
[Cmdlet(VerbsCommon.New, "SubstringMatcher", DefaultParameterSetName = MatcherArguments.PatternSet)]
[OutputType(typeof(SubstringMatcher))]
public sealed class NewSubstringMatcherCommand : StringMatchCommand
{
    private readonly List<string> _patterns = [];

    /// <summary>The literal text to look for.</summary>
    [Parameter(
        Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = MatcherArguments.PatternSet)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public string[]? Pattern { get; set; }

    /// <summary>Files that list patterns, one a line.</summary>
    [Parameter(Mandatory = true, ParameterSetName = MatcherArguments.PatternPathSet)]
    [SupportsWildcards]
    public string[]? PatternPath { get; set; }

    /// <summary>The code page for bytes that are not valid UTF-8.</summary>
    [Parameter(ParameterSetName = MatcherArguments.PatternPathSet)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    public object? FallbackEncoding { get; set; }

    /// <summary>Tells upper case from lower case.</summary>
    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    /// <summary>No letter, digit or underscore may touch an occurrence.</summary>
    [Parameter]
    public SwitchParameter WholeWord { get; set; }

    /// <summary>As a whole word, and not joined to another by a dot or a hyphen.</summary>
    [Parameter]
    public SwitchParameter WholeToken { get; set; }

    /// <summary>Of occurrences that overlap, keeps the leftmost and then the longest.</summary>
    [Parameter]
    public SwitchParameter NoOverlap { get; set; }

    /// <summary>The search algorithm.</summary>
    [Parameter]
    public SearchAlgorithm Algorithm { get; set; }

    private protected override void Process() => _patterns.AddRange(Pattern ?? [""]);

    private protected override void End()
    {
        IEnumerable<string?> patterns =
            MatcherArguments.PatternsOf(this, [.. _patterns], PatternPath, FallbackEncoding);
        WordBoundary boundary = MatcherArguments.BoundaryOf(WholeWord, WholeToken);
        var matcher = new SubstringMatcher(patterns, CaseSensitive, Algorithm, Work.Cancellation);
        WriteObject(matcher.With(boundary, NoOverlap));
    }
}
