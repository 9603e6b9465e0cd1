using System.Management.Automation;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that give a pattern's table.</summary>
public abstract class TableCommand : PatternCommand
{
    private protected TableCommand()
    {
    }

    /// <summary>Gives the steps that build the table.</summary>
    [Parameter]
    public SwitchParameter Explain { get; set; }

    /// <summary>Gives the table as text, lying down.</summary>
    [Parameter]
    public SwitchParameter Horizontal { get; set; }
}
