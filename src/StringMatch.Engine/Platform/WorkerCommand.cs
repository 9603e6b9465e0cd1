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
#if NET
        var runtime = new DirectoryInfo(RuntimeEnvironment.GetRuntimeDirectory());
        string host = Path.GetFullPath(Posix.IsPresent ? "../../../dotnet" : "../../../dotnet.exe", runtime.FullName);
        if (runtime.Parent?.Name == "Microsoft.NETCore.App" && File.Exists(host) && worker.Location.Length > 0)
        {
            yield return () => ThroughHost(worker, host, runtime.Name);
        }

        if (CanHookOwnProgram())
        {
            yield return () => ThroughHook(worker, Environment.ProcessPath!);
        }
#else
        if (Type.GetType("Mono.Runtime") is null)
        {
            yield return () => new WorkerCommand(worker, worker.Location);
            yield break;
        }

        // Mono's class library lies in PREFIX/lib/mono/4.5.
        string mono = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "bin", "mono");
        yield return () => new WorkerCommand(worker, Path.GetFullPath(mono), worker.Location);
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

#if NET
    /// <summary>The host takes the runtime's version only from a file, and the engine may be precompiled for this one.</summary>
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
    private static bool CanHookOwnProgram()
    {
        bool areHooksOff = AppContext.TryGetSwitch("System.StartupHookProvider.IsSupported", out bool areOn) && !areOn;
        if (areHooksOff || !RuntimeFeature.IsDynamicCodeSupported)
        {
            return false;
        }

        if (Assembly.GetEntryAssembly() is not Assembly entry || Environment.ProcessPath is not string program)
        {
            return false;
        }

        string name = entry.GetName().Name + (Posix.IsPresent ? "" : ".exe");
        string launcher = Path.Combine(FolderOf(entry) ?? AppContext.BaseDirectory, name);
        return string.Equals(launcher, program, StringComparison.OrdinalIgnoreCase);
    }
#endif
}
