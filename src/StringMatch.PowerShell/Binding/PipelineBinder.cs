using System.Collections;
using System.Management.Automation;
using System.Reflection;

namespace StringMatch.PowerShell.Binding;

/// <summary>
/// For each piped object, PowerShell goes nine times through the parameters that were not given, looking for
/// one that takes pipeline input. With fifty parameters, that costs five times as much as searching a line.
/// </summary>
internal static class PipelineBinder
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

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
        object? processor = version >= Oldest && version < FirstUnknown ? Read(Read(command, "Context"), "CurrentCommandProcessor") : null;
        if (Read(processor, "Command") != command || Read(Read(processor, "CmdletParameterBinderController"), "UnboundParameters") is not IList unbound)
        {
            return;
        }

        for (int i = unbound.Count - 1; i >= 0; i--)
        {
            if (Read(Read(unbound[i], "Parameter"), "IsPipelineParameterInSomeParameterSet") is false)
            {
                unbound.RemoveAt(i);
            }
        }
    }

    // Only among PowerShell's own classes: a cmdlet may have a parameter of the same name.
    private static object? Read(object? owner, string name)
    {
        for (Type? type = owner?.GetType(); type is not null; type = type.BaseType)
        {
            if (type.Assembly == typeof(PSCmdlet).Assembly && type.GetProperty(name, Declared) is PropertyInfo property)
            {
                return property.GetValue(owner);
            }
        }

        return null;
    }
}
