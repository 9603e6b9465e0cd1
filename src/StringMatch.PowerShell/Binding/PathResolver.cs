using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;

namespace StringMatch.PowerShell.Binding;

internal sealed record GivenPath(string Full, bool IsLiteral, Notice? Failure);

/// <summary>
/// Turns PowerShell paths into inputs. It expands wildcards itself, as PowerShell's expansion leaves out
/// hidden files and takes the brackets in a real name for a pattern.
/// </summary>
internal sealed class PathResolver(PathIntrinsics paths, FolderWalker walker)
{
    public static Func<string, bool>? TestFor(string[]? wildcards)
    {
        if (wildcards is null or [])
        {
            return null;
        }

        Func<string, bool>[] tests = Array.ConvertAll(wildcards, TestFor);
        return name => Array.Exists(tests, test => test(name));
    }

    /// <summary>The one file that a parameter such as <c>-PatternPath</c> names, or those that its wildcard fits.</summary>
    public static IEnumerable<Input> Resolve(PSCmdlet command, IEnumerable<string> given, CancellationToken cancellation)
    {
        var resolver = new PathResolver(command.SessionState.Path, new FolderWalker(cancellation));
        return given.SelectMany(path => resolver.Expand(resolver.MakeFull(path, isLiteral: false)));
    }

    /// <summary>Resolves the drive, <c>~</c> and the current location, which a later command in the pipeline may change.</summary>
    public GivenPath MakeFull(string path, bool isLiteral)
    {
        try
        {
            string full = paths.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return new GivenPath(full, isLiteral, provider.Name == "FileSystem" ? null
                : Notice.Error(ErrorId.NotFileSystemPath, path, $"'{path}' is in the {provider.Name} provider, not a file system. Pipe its items or their content in instead."));
        }
        catch (Exception error) when (error is SessionStateException or ProviderInvocationException or ArgumentException or NotSupportedException or InvalidOperationException)
        {
            return new GivenPath(path, isLiteral, Notice.Error(ErrorId.PathNotFound, path, $"Cannot find '{path}'. {error.Message}", error));
        }
    }

    /// <summary>The files that a path stands for. A path that stands for none gives an error.</summary>
    public IEnumerable<Input> Expand(GivenPath path)
    {
        // With -Recurse, a name that is not in the folder itself is looked for below it, as a wildcard is.
        return path.Failure is not null ? [new NoticeInput(path.Failure)]
            : path.IsLiteral || Exists(path.Full) || (walker.Depth == 0 && !IsPattern(path.Full)) ? walker.Named(path.Full)
            : ExpandWildcards(path.Full);
    }

    private static bool Exists(string path) => File.Exists(path) || Directory.Exists(path);

    private static bool IsPattern(string path) => path.IndexOfAny(['*', '?', '[', '`']) >= 0;

    private static Func<string, bool> TestFor(string wildcard)
    {
        var pattern = new WildcardPattern(wildcard, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        try
        {
            pattern.IsMatch("");
            return name => name == wildcard || pattern.IsMatch(name);
        }
        catch (WildcardPatternException)
        {
            // A bracket that is never closed means itself.
            return TestFor(wildcard.Replace("`", "``").Replace("[", "`[").Replace("]", "`]"));
        }
    }

    // Path's own methods refuse wildcards on .NET Framework.
    private static (string Folder, string Name) Split(string path)
    {
        char[] separators = [Path.DirectorySeparatorChar, '/'];
        path = path.TrimEnd(separators);
        int nameStart = path.LastIndexOfAny(separators) + 1;
        return (path[..nameStart], path[nameStart..]);
    }

    private IEnumerable<Input> ExpandWildcards(string full)
    {
        (string parent, string name) = Split(full);
        Func<string, bool> fits = TestFor(name);
        bool hasFit = false;
        var failures = new List<Notice>();
        foreach (string folder in FoldersFor(parent, failures))
        {
            foreach (Input input in walker.Walk(folder, fits))
            {
                hasFit |= input is not NoticeInput { Notice.Severity: Severity.Verbose };
                yield return input;
            }
        }

        foreach (Notice failure in failures)
        {
            yield return new NoticeInput(failure);
        }

        if (!hasFit && failures.Count == 0)
        {
            string hint = walker.Depth == 0 && IsPattern(name) ? " To look in subfolders, add -Recurse." : "";
            yield return new NoticeInput(Notice.Error(ErrorId.PathNotFound, full, $"No file fits '{full}'.{hint}"));
        }
    }

    private List<string> FoldersFor(string path, List<Notice> failures)
    {
        if (Directory.Exists(path) || !IsPattern(path))
        {
            return Directory.Exists(path) ? [path] : [];
        }

        (string parent, string name) = Split(path);
        Func<string, bool> fits = TestFor(name);
        var folders = new List<string>();
        foreach (string folder in FoldersFor(parent, failures))
        {
            if (Directory.Exists(folder + name))
            {
                folders.Add(folder + name + Path.DirectorySeparatorChar);
            }
            else if (FolderEntry.TryList(folder, out List<FolderEntry> entries) is Notice failure)
            {
                failures.Add(failure);
            }
            else
            {
                folders.AddRange(entries.Where(entry => entry.IsFolder && fits(entry.Name) && walker.ReasonToPrune(entry.Name) is null)
                    .Select(entry => entry.Path + Path.DirectorySeparatorChar));
            }
        }

        return folders;
    }
}
