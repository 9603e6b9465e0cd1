using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Inspection;
using StringMatch.Engine.Reading;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsData.Compare, "SearchAlgorithm")]
[OutputType(typeof(AlgorithmCost))]
public sealed class CompareSearchAlgorithmCommand : PathCommand
{
    // The engine refuses an empty pattern itself, with an id and a reason.
    [Parameter(Mandatory = true, Position = 0)]
    [AllowNull]
    [AllowEmptyString]
    public string? Pattern { get; set; }

    [Parameter]
    public string? Text { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    public object? Encoding { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(EncodingArgument))]
    public object? FallbackEncoding { get; set; }

    [Parameter]
    public SwitchParameter NoDecompress { get; set; }

    private protected override void Process()
    {
        RefuseTogether(
            nameof(Text), nameof(Path), nameof(LiteralPath), nameof(Recurse), nameof(Depth), nameof(Include), nameof(Exclude), nameof(Force),
            nameof(Encoding), nameof(FallbackEncoding), nameof(NoDecompress));
        if (!HasPaths && !IsGiven(nameof(Text)))
        {
            throw new StringMatchException(ErrorId.MissingText, "There is nothing to search. Give -Text or -Path.");
        }

        var comparison = new AlgorithmComparison(Pattern, ignoreCase: !CaseSensitive, forFiles: HasPaths, this);
        if (HasPaths)
        {
            var options = new ReadOptions { Encodings = EncodingArgument.RulesFor(Encoding, FallbackEncoding), Decompress = !NoDecompress };
            comparison.Search(GivenPaths().SelectMany(Resolver.Expand), options);
        }
        else
        {
            comparison.Search(Text ?? "");
        }

        if (comparison.HasRun)
        {
            WriteObject(comparison.Costs(), enumerateCollection: true);
        }
    }
}
