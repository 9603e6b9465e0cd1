using System.Management.Automation;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

/// <summary>Shows a search step by step.</summary>
[Cmdlet(VerbsDiagnostic.Trace, "SubstringSearch")]
[OutputType(typeof(SearchStep))]
public sealed class TraceSubstringSearchCommand : HashCommand
{
    /// <summary>The search algorithm.</summary>
    [Parameter(Position = 2)]
    [ValidateSet("Naive", "RabinKarp", "Dfa", "Kmp", "BoyerMoore", "BoyerMooreGalil")]
    public SearchAlgorithm Algorithm { get; set; } = SearchAlgorithm.Kmp;

    /// <summary>The table that KMP searches with.</summary>
    [Parameter]
    public KmpTableKind Kind { get; set; } = KmpTableKind.MorrisPratt;

    private protected override void Process()
    {
        Tracer tracer = InspectionArguments.TracerOf(this, [Algorithm], Kind);
        string reason = IsGiven(nameof(Algorithm)) ? "as asked" : "the default";
        WriteVerbose($"Tracing {Algorithm}, {reason}.");
        int excerptLength = SearchStepView.ExcerptLength(Algorithm, Pattern ?? "", Text);
        tracer.WriteSteps(Algorithm, Text, excerptLength, WriteObject);
    }
}
