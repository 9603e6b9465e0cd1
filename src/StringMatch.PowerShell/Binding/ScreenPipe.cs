using System.Collections;
using System.Management.Automation;

namespace StringMatch.PowerShell.Binding;

/// <summary>The pipe from a cmdlet straight to <c>Out-Default</c> or <c>Out-Host</c>.</summary>
internal sealed class ScreenPipe(object pipe, PSCmdlet next)
{
    /// <summary>Null if the cmdlet's output goes anywhere else, or if that cannot be told.</summary>
    public static ScreenPipe? Of(Cmdlet command)
    {
        object? pipe = HostInternals.Read(command.CommandRuntime, "OutputPipe");
        var next = HostInternals.Read(pipe, "DownstreamCmdlet", "Command") as PSCmdlet;
        bool showsInput = next?.GetType().FullName
            is "Microsoft.PowerShell.Commands.OutDefaultCommand" or "Microsoft.PowerShell.Commands.OutHostCommand";
        return showsInput ? new ScreenPipe(pipe!, next!) : null;
    }

    /// <summary>True only if no variable keeps what is written, and no pager counts its lines.</summary>
    public bool OnlyShows()
    {
        // These also have the variables of each function and command that the cmdlet runs within.
        bool feedsNoVariable = IsUnset("_outVariableList") && IsUnset("_pipelineVariableObject");
        return feedsNoVariable && next.MyInvocation.BoundParameters.Keys.All(name => name == "InputObject");
    }

    private bool IsUnset(string field) =>
        HostInternals.TryReadField(pipe, field, out object? value) && value is null or ICollection { Count: 0 };
}
