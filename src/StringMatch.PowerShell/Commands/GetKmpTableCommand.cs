using System.Management.Automation;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Gets the Knuth-Morris-Pratt table of a pattern.</summary>
[Cmdlet(VerbsCommon.Get, "KmpTable")]
[OutputType(typeof(KmpTableEntry))]
public sealed class GetKmpTableCommand : PatternCommand
{
    /// <summary>Which table to give.</summary>
    [Parameter(Position = 1)]
    public KmpTableKind Kind { get; set; }

    private protected override void Process() =>
        WriteObject(Tables.Kmp(InspectionArguments.PatternOf(this), Kind), enumerateCollection: true);
}
