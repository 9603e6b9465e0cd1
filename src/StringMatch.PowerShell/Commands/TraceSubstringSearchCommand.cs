using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Trace, "SubstringSearch")]
[OutputType(typeof(SearchStep))]
public sealed class TraceSubstringSearchCommand : HashCommand
{
    [Parameter(Position = 2)]
    [ValidateSet("Naive", "RabinKarp", "Dfa", "Kmp", "BoyerMoore", "BoyerMooreGalil")]
    public SearchAlgorithm Algorithm { get; set; } = SearchAlgorithm.Kmp;

    private protected override void Process()
    {
        if (Algorithm != SearchAlgorithm.RabinKarp && Array.Find([nameof(Radix), nameof(Modulus), nameof(Order)], IsGiven) is string parameter)
        {
            throw new StringMatchException(ErrorId.ConflictingParameters, $"-{parameter} describes a hash, and {Algorithm} has none. Leave it out, or give -Algorithm RabinKarp.");
        }

        WriteVerbose($"Tracing {Algorithm}, {(IsGiven(nameof(Algorithm)) ? "as asked" : "the default")}.");
        NewTracer().WriteSteps(Algorithm, Text, SearchStepView.ExcerptLength(Algorithm, Pattern ?? "", Text), WriteObject);
    }
}
