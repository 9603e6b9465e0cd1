using System.Diagnostics.CodeAnalysis;
using StringMatch.Formats.Documents.Workers;

/// <summary>
/// .NET calls this before the Main of a program that is started with DOTNET_STARTUP_HOOKS naming this assembly. It
/// never returns, so that program is a worker and none of its own code runs.
/// </summary>
[SuppressMessage("Design", "CA1050", Justification = "The runtime looks for this name, in no namespace.")]
internal static class StartupHook
{
    public static void Initialize() => Environment.Exit(WorkerProgram.Main());
}
