using System.Management.Automation;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsCommon.New, "SubstringMatcher", DefaultParameterSetName = MatcherArguments.PatternSet)]
[OutputType(typeof(SubstringMatcher))]
public sealed class NewSubstringMatcherCommand : StringMatchCommand
{
    private readonly List<string> _patterns = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = MatcherArguments.PatternSet)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public string[]? Pattern { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = MatcherArguments.PatternPathSet)]
    [SupportsWildcards]
    public string[]? PatternPath { get; set; }

    [Parameter(ParameterSetName = MatcherArguments.PatternPathSet)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    public object? FallbackEncoding { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    public SwitchParameter WholeWord { get; set; }

    [Parameter]
    public SwitchParameter WholeToken { get; set; }

    [Parameter]
    public SwitchParameter NoOverlap { get; set; }

    [Parameter]
    public SearchAlgorithm Algorithm { get; set; }

    private protected override void Process() => _patterns.AddRange(Pattern ?? [""]);

    private protected override void End()
    {
        var matcher = new SubstringMatcher(MatcherArguments.PatternsOf(this, [.. _patterns], PatternPath, FallbackEncoding), CaseSensitive, Algorithm, Cancellation);
        WriteObject(matcher.With(MatcherArguments.BoundaryOf(WholeWord, WholeToken), NoOverlap));
    }
}
