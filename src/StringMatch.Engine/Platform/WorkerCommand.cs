using System.Diagnostics;
using System.Reflection;
#if NET
using System.Runtime.CompilerServices;
#endif
using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

/// <summary>
/// A command that runs an assembly as a worker, on the runtime that this process has and with nothing else installed.
/// Dispose of it once the worker has started.
/// </summary>
internal sealed class WorkerCommand : IDisposable
{
    /// <summary>Tells a worker where its assemblies are: a folder on each line.</summary>
    public const string FoldersVariable = "STRINGMATCH_WORKER_FOLDERS";

    public WorkerCommand(Assembly worker, string program, params string[] arguments)
    {
        StartInfo = new ProcessStartInfo(program)
        {
            // Each is a switch or a file's path, so none ends in a backslash.
            Arguments = string.Join(" ", arguments.Select(argument => $"\"{argument.Replace("\"", "\\\"")}\"")),
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // Windows cannot delete a folder in which a process works.
            WorkingDirectory = Posix.IsPresent ? "/" : Environment.SystemDirectory,
        };

        string?[] folders =
        [
            FolderOf(typeof(WorkerCommand).Assembly),
            FolderOf(worker),
            FolderOf(typeof(Span<>).Assembly),
            AppDomain.CurrentDomain.BaseDirectory,
        ];
        IDictionary<string, string?> variables = StartInfo.Environment;
        variables[FoldersVariable] = string.Join("\n", folders.Where(folder => !string.IsNullOrEmpty(folder)));
        variables.Remove("DOTNET_STARTUP_HOOKS");
        variables["DOTNET_GCHeapHardLimit"] = "40000000"; // 1 GiB, in hex.
        variables["DOTNET_gcServer"] = "0";
        variables["DOTNET_gcConcurrent"] = "0";

        // Buffers of a file's size would otherwise each bring a full collection nearer.
        variables["DOTNET_GCLOHThreshold"] = "200000"; // 2 MiB.

        // Profiling slows the first files by more than it gains on later ones.
        variables["DOTNET_TieredPGO"] = "0";

        // A worker that is ended leaves no debugger pipes in the temporary folder, and one that crashes no dump.
        variables["DOTNET_EnableDiagnostics"] = "0";
        variables["DOTNET_DbgEnableMiniDump"] = "0";
        variables["MONO_DEBUG"] = "no-gdb-backtrace";
    }

    public ProcessStartInfo StartInfo { get; }

    /// <summary>Whether the runtime holds a worker to 1 GiB. If not, it must watch itself.</summary>
    public static bool LimitsMemory => Environment.Version.Major > 4 && Environment.Is64BitProcess;

    private string? TemporaryFile { get; init; }

    /// <summary>The best comes first. There may be none.</summary>
    public static IEnumerable<Func<WorkerCommand>> WaysToStart(Assembly worker)
    {
        var runtime = new DirectoryInfo(RuntimeEnvironment.GetRuntimeDirectory());

        // .NET's libraries lie in ROOT/shared/Microsoft.NETCore.App/VERSION, and Mono's in ROOT/lib/mono/4.5.
        string root = runtime.Parent?.Parent?.Parent?.FullName ?? "";
        if (Environment.Version.Major == 4)
        {
            yield return Type.GetType("Mono.Runtime") is null
                ? () => new WorkerCommand(worker, worker.Location)
                : () => new WorkerCommand(worker, Path.Combine(root, "bin", "mono"), worker.Location);
            yield break;
        }

        string host = Path.Combine(root, Posix.IsPresent ? "dotnet" : "dotnet.exe");
        if (runtime.Parent?.Name == "Microsoft.NETCore.App" && File.Exists(host) && worker.Location.Length > 0)
        {
            yield return () => ThroughHost(worker, host, runtime.Name);
        }

#if NET
        if (Environment.ProcessPath is string program && CanHook(program))
        {
            yield return () => ThroughHook(worker, program);
        }
#endif
    }

    public void Dispose()
    {
        if (TemporaryFile is not null)
        {
            File.Delete(TemporaryFile);
        }
    }

    private static string? FolderOf(Assembly assembly) =>
        assembly.Location.Length > 0 ? Path.GetDirectoryName(assembly.Location) : null;

    /// <summary>
    /// The host takes the runtime's version only from a file, and the engine may be precompiled for this one.
    /// </summary>
    private static WorkerCommand ThroughHost(Assembly worker, string host, string version)
    {
        string settings = Path.Combine(Path.GetTempPath(), $"StringMatch-{Guid.NewGuid():N}.runtimeconfig.json");
        using (StreamWriter writer = new(new FileStream(settings, FileMode.CreateNew)))
        {
            // Without ICU a worker would not start where its parent does.
            bool isInvariant = AppContext.TryGetSwitch("System.Globalization.Invariant", out bool isSet) && isSet;
            writer.Write($$"""
                { "runtimeOptions": {
                    "framework": { "name": "Microsoft.NETCore.App", "version": "{{version}}" },
                    "configProperties": { "System.Globalization.Invariant": {{(isInvariant ? "true" : "false")}} } } }
                """);
        }

        return new WorkerCommand(worker, host, "exec", "--runtimeconfig", settings, worker.Location)
        {
            TemporaryFile = settings,
        };
    }

#if NET
    /// <summary>A hook that cannot be loaded ends the program, so its Main does not run then either.</summary>
    private static WorkerCommand ThroughHook(Assembly worker, string program)
    {
        WorkerCommand command = new(worker, program);

        // In a program that is published as one file, an assembly has only its name.
        string hook = worker.Location.Length > 0 ? worker.Location : worker.GetName().Name!;
        command.StartInfo.Environment["DOTNET_STARTUP_HOOKS"] = hook;
        return command;
    }

    /// <summary>
    /// Only if the hook is sure to run in place of the program: hooks are on, and the executable is .NET's launcher for
    /// the entry assembly. Any other, such as a web server that hosts .NET, would start for real.
    /// </summary>
    private static bool CanHook(string program)
    {
        // A trimmed program has them off, and one that is compiled ahead of time has none.
        bool areOff = AppContext.TryGetSwitch("System.StartupHookProvider.IsSupported", out bool areOn) && !areOn;
        if (areOff || !RuntimeFeature.IsDynamicCodeSupported || Assembly.GetEntryAssembly() is not Assembly entry)
        {
            return false;
        }

        string name = entry.GetName().Name + (Posix.IsPresent ? "" : ".exe");
        string launcher = Path.Combine(FolderOf(entry) ?? AppContext.BaseDirectory, name);
        return string.Equals(launcher, program, StringComparison.OrdinalIgnoreCase);
    }
#endif
}
