using System.Management.Automation;
using StringMatch.Engine.Inspection;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "KmpTable")]
[OutputType(typeof(KmpTableEntry))]
public sealed class GetKmpTableCommand : PatternCommand
{
    [Parameter(Position = 1)]
    public KmpTableKind Kind { get; set; }

    private protected override void Process() => WriteObject(Tables.Kmp(InspectPattern(), Kind), enumerateCollection: true);
}
