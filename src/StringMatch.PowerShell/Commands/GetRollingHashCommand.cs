using System.Management.Automation;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Gets the Rabin-Karp hash of each window of a text.</summary>
[Cmdlet(VerbsCommon.Get, "RollingHash")]
[OutputType(typeof(WindowHash), typeof(ConstructionStep))]
public sealed class GetRollingHashCommand : HashCommand
{
    /// <summary>Gives the arithmetic of each hash.</summary>
    [Parameter]
    public SwitchParameter Explain { get; set; }

    private protected override void Process()
    {
        Tracer tracer = InspectionArguments.TracerOf(this, [SearchAlgorithm.RabinKarp]);
        if (Explain)
        {
            tracer.WriteHashing(Text, WriteObject);
        }
        else
        {
            tracer.WriteWindows(Text, WriteObject);
        }
    }
}
