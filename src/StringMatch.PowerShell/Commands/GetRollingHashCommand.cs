using System.Management.Automation;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "RollingHash")]
[OutputType(typeof(WindowHash))]
public sealed class GetRollingHashCommand : HashCommand
{
    private protected override void Process() => NewTracer().WriteWindows(Text, WriteObject);
}
