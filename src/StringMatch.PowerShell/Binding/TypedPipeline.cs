using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace StringMatch.PowerShell.Binding;

/// <summary>Finds a cmdlet in the line that a person has typed at the prompt.</summary>
internal static class TypedPipeline
{
    /// <summary>
    /// The commands that follow a cmdlet in its pipeline. Null unless that is a statement of the typed line itself,
    /// with nothing redirected: so null in a script, a function, a loop, an assignment, a job or a remote session.
    /// </summary>
    public static List<CommandBaseAst>? After(PSCmdlet command)
    {
        InvocationInfo call = command.MyInvocation;
        if (call.CommandOrigin != CommandOrigin.Runspace || !IsWatched(command) || TypedLine() is not string line)
        {
            return null;
        }

        ScriptBlockAst script = Parser.ParseInput(line, out _, out _);
        foreach (PipelineAst pipeline in script.EndBlock?.Statements.OfType<PipelineAst>() ?? [])
        {
            List<CommandBaseAst> rest = [.. pipeline.PipelineElements.SkipWhile(element => !IsAt(element, call))];
            if (rest.Count > 0 && rest.TrueForAll(element => element.Redirections.Count == 0))
            {
                return rest.GetRange(1, rest.Count - 1);
            }
        }

        return null;
    }

    private static bool IsAt(CommandBaseAst element, InvocationInfo call) =>
        element is CommandAst
        && string.IsNullOrEmpty(call.ScriptName)
        && element.Extent.StartLineNumber == call.ScriptLineNumber
        && element.Extent.StartColumnNumber == call.OffsetInLine;

    private static bool IsWatched(PSCmdlet command) => command.Host.Name switch
    {
        "ServerRemoteHost" => false,
        "ConsoleHost" => !Console.IsInputRedirected && !Console.IsOutputRedirected,
        _ => true,
    };

    // A host adds to the history just what was typed at its prompt, and not what -Command or -File gave it.
    private static string? TypedLine()
    {
        object? running = HostInternals.Call(Runspace.DefaultRunspace, "GetCurrentlyRunningPipeline");
        if (HostInternals.Read(running, "AddToHistory") is not true)
        {
            return null;
        }

        object? first = (HostInternals.Read(running, "Commands") as IEnumerable<object>)?.FirstOrDefault();
        return HostInternals.Read(first, "CommandText") as string;
    }
}
