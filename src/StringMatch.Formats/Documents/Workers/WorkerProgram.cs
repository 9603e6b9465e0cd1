using System.Reflection;
using System.Runtime.CompilerServices;

namespace StringMatch.Formats.Documents.Workers;

/// <summary>Where a worker starts. It can use none of the engine until it has said where that is.</summary>
internal static class WorkerProgram
{
    public static int Main()
    {
        // A constant is compiled in, so this does not load the engine.
        if (Environment.GetEnvironmentVariable(WorkerCommand.FoldersVariable) is not string folders)
        {
            Console.Error.WriteLine("StringMatch starts this program itself, to read documents.");
            return 2;
        }

        // By name alone, which also stands in for binding redirects on .NET Framework.
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) => folders.Split('\n')
            .Select(folder => Path.Combine(folder, new AssemblyName(request.Name).Name + ".dll"))
            .Where(File.Exists)
            .Select(Assembly.UnsafeLoadFrom)
            .FirstOrDefault();
        Serve();
        return 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Serve() => WorkerServer.Run();
}
