using System.Management.Automation;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that show how one pattern is searched for.</summary>
public abstract class PatternCommand : StringMatchCommand
{
    private protected PatternCommand()
    {
    }

    // The engine refuses an empty pattern itself, with an id and a reason.
    /// <summary>The literal text to look for.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [AllowNull]
    [AllowEmptyString]
    public string? Pattern { get; set; }

    /// <summary>Tells upper case from lower case.</summary>
    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }
}
