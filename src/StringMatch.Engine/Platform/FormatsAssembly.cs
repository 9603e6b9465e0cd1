using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace StringMatch.Engine.Platform;

/// <summary>
/// Loads StringMatch.Formats. The module keeps it in a folder with its packages, and loads them apart from those of
/// other modules, which may be other versions. A program refers to it as to any package.
/// </summary>
internal static class FormatsAssembly
{
    public const string Name = "StringMatch.Formats";

#if NET
    private const string Build = "net8.0";
    private const string Extension = ".dll";
#else
    private const string Build = "net472";

    // It is also the worker's program.
    private const string Extension = ".exe";
#endif

    private static readonly Assembly Engine = typeof(FormatsAssembly).Assembly;
    private static readonly Lazy<Assembly> Loaded = new(LoadOnce);

    /// <summary>A failure is thrown again at each call.</summary>
    public static Assembly Load() => Loaded.Value;

    private static Assembly LoadOnce()
    {
        // A program that is published as one file has no location.
        string engineFolder = Engine.Location.Length > 0 ? Path.GetDirectoryName(Engine.Location)! : "";
        string folder = Path.Combine(Path.GetDirectoryName(engineFolder) ?? "", "Formats", Build);
        bool isInModule = engineFolder.Length > 0 && File.Exists(PathIn(folder, Name));
        Func<AssemblyName, Assembly> load = isInModule ? new Isolation(folder).LoadFromAssemblyName : Assembly.Load;
        Assembly formats = load(new AssemblyName(Name));

        // Now, or a package that is missing would be thrown from the middle of a reader.
        if (isInModule)
        {
            Array.ForEach(formats.GetReferencedAssemblies(), reference => load(reference));
        }

        return formats;
    }

    private static string PathIn(string folder, string? name) =>
        Path.Combine(folder, name + (name == Name ? Extension : ".dll"));

#if NET
    private sealed class Isolation(string folder) : AssemblyLoadContext(FormatsAssembly.Name)
    {
        protected override Assembly? Load(AssemblyName name)
        {
            if (name.Name == Engine.GetName().Name)
            {
                return Engine;
            }

            string path = PathIn(folder, name.Name);
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }
#else
    /// <summary>
    /// .NET Framework has no contexts to make. An assembly from LoadFile is in none, so no other binds to it, and what
    /// it refers to is asked of the resolver. That also stands in for the binding redirects that a module cannot have.
    /// </summary>
    private sealed class Isolation
    {
        private readonly string _folder;

        public Isolation(string folder)
        {
            _folder = folder;
            AppDomain.CurrentDomain.AssemblyResolve += Resolve;
        }

        public Assembly LoadFromAssemblyName(AssemblyName name) => Find(name) ?? Assembly.Load(name);

        private Assembly? Resolve(object? sender, ResolveEventArgs request)
        {
            bool isOurs = request.RequestingAssembly is { IsDynamic: false, Location.Length: > 0 } asker
                && string.Equals(Path.GetDirectoryName(asker.Location), _folder, StringComparison.OrdinalIgnoreCase);
            return isOurs ? Find(new AssemblyName(request.Name)) : null;
        }

        private Assembly? Find(AssemblyName name)
        {
            // The types that pass between the two assemblies must be the engine's own.
            Assembly[] shared = [Engine, typeof(Span<>).Assembly];
            if (Array.Find(shared, assembly => assembly.GetName().Name == name.Name) is Assembly same)
            {
                return same;
            }

            string path = PathIn(_folder, name.Name);
            return File.Exists(path) ? Assembly.LoadFile(path) : null;
        }
    }
#endif
}
