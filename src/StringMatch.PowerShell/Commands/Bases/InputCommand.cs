using System.Management.Automation;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameter that takes the pipeline, for every cmdlet that reads from it as well as from paths.</summary>
public abstract class InputCommand : PathCommand
{
    private protected InputCommand()
    {
    }

    /// <summary>A string, file, stream or other object to read.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }
}
