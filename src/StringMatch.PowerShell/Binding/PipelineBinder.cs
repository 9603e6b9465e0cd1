using System.Collections;
using System.Management.Automation;
using static StringMatch.PowerShell.Binding.HostInternals;

namespace StringMatch.PowerShell.Binding;

/// <summary>
/// For each piped object, PowerShell goes nine times through the parameters that were not given, looking for
/// one that takes pipeline input. With fifty parameters, that costs five times as much as searching a line.
/// </summary>
internal static class PipelineBinder
{
    // The list is private, so it is touched only in the versions whose binder is known to use it in this way.
    private static readonly Version Oldest = new(7, 4);
    private static readonly Version FirstUnknown = new(7, 8);

    /// <summary>
    /// Takes the parameters that no piped object can fill off that list, which belongs to this one call. The command
    /// line must have settled the parameter set. Where the list is not found, binding is only slower.
    /// </summary>
    public static void Narrow(PSCmdlet command)
    {
        Version? version = typeof(PSCmdlet).Assembly.GetName().Version;
        if (version < Oldest || version >= FirstUnknown)
        {
            return;
        }

        object? processor = Read(command, "Context", "CurrentCommandProcessor");
        object? parameters = Read(processor, "CmdletParameterBinderController", "UnboundParameters");
        if (Read(processor, "Command") != command || parameters is not IList unbound)
        {
            return;
        }

        for (int i = unbound.Count - 1; i >= 0; i--)
        {
            if (Read(unbound[i], "Parameter", "IsPipelineParameterInSomeParameterSet") is false)
            {
                unbound.RemoveAt(i);
            }
        }
    }
}
