using System.Management.Automation;
using StringMatch.Engine;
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

    private protected override void Process()
    {
        string? hashParameter = Array.Find([nameof(Radix), nameof(Modulus), nameof(Order)], IsGiven);
        if (hashParameter is not null && Algorithm != SearchAlgorithm.RabinKarp)
        {
            throw new StringMatchException(
                ErrorId.ConflictingParameters,
                $"-{hashParameter} describes a hash, and {Algorithm} has none. "
                + "Leave it out, or give -Algorithm RabinKarp.");
        }

        string reason = IsGiven(nameof(Algorithm)) ? "as asked" : "the default";
        WriteVerbose($"Tracing {Algorithm}, {reason}.");
        int excerptLength = SearchStepView.ExcerptLength(Algorithm, Pattern ?? "", Text);
        InspectionArguments.TracerOf(this).WriteSteps(Algorithm, Text, excerptLength, WriteObject);
    }
}
