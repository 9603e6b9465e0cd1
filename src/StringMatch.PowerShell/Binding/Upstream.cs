using System.Diagnostics;
using System.Management.Automation;
using System.Reflection;

namespace StringMatch.PowerShell.Binding;

/// <summary>Ends the commands before a cmdlet, as <c>Select-Object -First</c> does. There is no public way.</summary>
internal sealed class Upstream
{
    private const string SignalName = "System.Management.Automation.StopUpstreamCommandsException";

    private readonly PSCmdlet _command;

    private Upstream(PSCmdlet command)
    {
        _command = command;
    }

    /// <summary>
    /// Gives null where there is nothing to stop, or where that is not safe. It must be called as the cmdlet begins.
    /// </summary>
    public static Upstream? Of(PSCmdlet command) =>
        command.MyInvocation.ExpectingInput && !IsStepped(command) ? new Upstream(command) : null;

    /// <summary>Throws PowerShell's signal. Without its type, the commands before are left to run.</summary>
    public void Stop()
    {
        if (typeof(PSCmdlet).Assembly.GetType(SignalName) is Type signal)
        {
            throw (Exception)Activator.CreateInstance(signal, HostInternals.AnyInstance, null, [_command], null)!;
        }
    }

    // A steppable pipeline, as in a proxy function, lets the signal out. The pipeline around it does not find the
    // cmdlet among its own commands, and so ends none of them: what they hold back would be lost.
    private static bool IsStepped(PSCmdlet command)
    {
        // Walking the stack is slow. A steppable pipeline links both outputs or neither; most others link just one.
        object? pipeline = HostInternals.Read(command.CommandRuntime, "PipelineProcessor");
        if (Field(pipeline, "_linkedSuccessOutput") is true && Field(pipeline, "_linkedErrorOutput") is false)
        {
            return false;
        }

        StackFrame?[] frames = new StackTrace().GetFrames();
        return frames.Any(frame => StartsStepping(frame?.GetMethod()));
    }

    private static bool StartsStepping(MethodBase? method) =>
        method?.DeclaringType == typeof(SteppablePipeline) && method.Name == nameof(SteppablePipeline.Begin);

    private static object? Field(object? owner, string name) =>
        owner?.GetType().GetField(name, HostInternals.AnyInstance)?.GetValue(owner);
}
