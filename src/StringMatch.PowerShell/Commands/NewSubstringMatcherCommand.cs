using System.Management.Automation;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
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

    /// <summary>The lists are CSV files, and this column holds the patterns.</summary>
    [Parameter(ParameterSetName = MatcherArguments.PatternPathSet)]
    [ValidateNotNullOrEmpty]
    public string? PatternColumn { get; set; }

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

    /// <summary>An occurrence must be all of its line.</summary>
    [Parameter]
    public SwitchParameter WholeLine { get; set; }

    /// <summary>Of occurrences that overlap, keeps the leftmost and then the longest.</summary>
    [Parameter]
    public SwitchParameter NoOverlap { get; set; }

    /// <summary>Accents, typography, invisible characters and escapes make no difference.</summary>
    [Parameter]
    public SwitchParameter Loose { get; set; }

    /// <summary>The patterns are domains, addresses and the like, as threat feeds publish them.</summary>
    [Parameter]
    public SwitchParameter Indicator { get; set; }

    /// <summary>The search algorithm.</summary>
    [Parameter]
    public SearchAlgorithm Algorithm { get; set; }

    private protected override void Process() => _patterns.AddRange(Pattern ?? [""]);

    private protected override void End()
    {
        var rules = new MatchRules
        {
            CaseSensitive = CaseSensitive,
            Loose = Loose,
            Indicator = Indicator,
            Algorithm = Algorithm,
        };
        ListOptions lists = MatcherArguments.ListOptionsOf(FallbackEncoding, PatternColumn, rules);
        IEnumerable<string?> patterns = MatcherArguments.PatternsOf(this, [.. _patterns], PatternPath, lists);
        WordBoundary boundary = MatcherArguments.BoundaryOf(WholeWord, WholeToken, WholeLine);
        WriteObject(MatcherArguments.Prepare(patterns, rules, Work).With(boundary, NoOverlap));
    }
}
