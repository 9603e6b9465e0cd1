using System.Management.Automation;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Gets the Rabin-Karp hash of each window of a text.</summary>
[Cmdlet(VerbsCommon.Get, "RollingHash")]
[OutputType(typeof(WindowHash))]
public sealed class GetRollingHashCommand : HashCommand
{
    private protected override void Process() => InspectionArguments.TracerOf(this).WriteWindows(Text, WriteObject);
}
