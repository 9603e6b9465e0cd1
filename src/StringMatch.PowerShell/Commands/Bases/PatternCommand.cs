using System.Management.Automation;
using StringMatch.Engine.Inspection;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that show how one pattern is searched for.</summary>
public abstract class PatternCommand : StringMatchCommand
{
    private protected PatternCommand()
    {
    }

    // The engine refuses an empty pattern itself, with an id and a reason.
    [Parameter(Mandatory = true, Position = 0)]
    [AllowNull]
    [AllowEmptyString]
    public string? Pattern { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    private protected InspectedPattern InspectPattern(string? alphabet = null) => new(Pattern, ignoreCase: !CaseSensitive, alphabet);
}
