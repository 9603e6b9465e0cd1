using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>A path made full, or why it cannot be.</summary>
internal sealed record GivenPath(string Full, bool IsLiteral, Notice? Failure);

/// <summary>
/// Turns PowerShell paths into inputs. It expands wildcards itself, as PowerShell's expansion leaves out
/// hidden files and takes the brackets in a real name for a pattern.
/// </summary>
internal sealed class PathResolver(PathIntrinsics paths, FolderWalker walker)
{
    private readonly ResolvedFolders _folders = new();

    /// <summary>The files that a parameter such as <c>-PatternPath</c> names, or that its wildcards fit.</summary>
    public static IEnumerable<Input> Resolve(StringMatchCommand command, IEnumerable<string> given)
    {
        PathResolver resolver = For(command);
        return given.SelectMany(path => resolver.Expand(resolver.MakeFull(path, isLiteral: false)));
    }

    /// <summary>The one file that a parameter such as <c>-OutFile</c> names. It need not exist.</summary>
    /// <param name="command">Its location is where a relative path starts.</param>
    /// <param name="path">As given, with no wildcards.</param>
    /// <param name="subject">Starts the error's sentence, such as "The journal 'a'".</param>
    public static string FullPathOf(StringMatchCommand command, string path, string subject)
    {
        GivenPath given = For(command).MakeFull(path, isLiteral: true);
        return given.Failure is Notice failure
            ? throw new StringMatchException(failure.Id, $"{subject} is not a path in a file system.")
            : given.Full;
    }

    /// <summary>Resolves the drive, <c>~</c> and the current location, which a later command may change.</summary>
    public GivenPath MakeFull(string path, bool isLiteral)
    {
        if (_folders.FullPathOf(path) is string known)
        {
            return new GivenPath(known, isLiteral, Failure: null);
        }

        try
        {
            string full = paths.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name == "FileSystem")
            {
                _folders.Note(path, full);
                return new GivenPath(full, isLiteral, Failure: null);
            }

            string message = $"'{path}' is in the {provider.Name} provider, not a file system. "
                + "Pipe its items or their content in instead.";
            return new GivenPath(full, isLiteral, Notice.Error(ErrorId.NotFileSystemPath, path, message));
        }
        catch (Exception error) when (IsBadPath(error))
        {
            string message = $"Cannot find '{path}'. {error.Message}";
            return new GivenPath(path, isLiteral, Notice.Error(ErrorId.PathNotFound, path, message, error));
        }
    }

    /// <summary>The files that a path stands for. A path that stands for none gives an error.</summary>
    public IEnumerable<Input> Expand(GivenPath path)
    {
        if (path.Failure is not null)
        {
            return [new NoticeInput(path.Failure)];
        }

        if (path.IsLiteral || FileSystem.Exists(path.Full))
        {
            return walker.Named(path.Full);
        }

        // With -Recurse, a name that is not in the folder itself is looked for below it, as a wildcard is.
        return walker.Depth > 0 || IsPattern(path.Full) ? ExpandWildcards(path.Full) : walker.Named(path.Full);
    }

    private static PathResolver For(StringMatchCommand command) =>
        new(command.SessionState.Path, new FolderWalker(command.Work.Cancellation));

    private static bool IsBadPath(Exception error) => error
        is SessionStateException
        or ProviderInvocationException
        or ArgumentException
        or NotSupportedException
        or InvalidOperationException;

    private static bool IsPattern(string path) => path.IndexOfAny(['*', '?', '[', '`']) >= 0;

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
        Func<string, bool> fits = Wildcards.TestFor(name);
        bool hasFit = false;
        var failures = new List<Notice>();
        List<string> folders = FoldersFor(parent, failures);
        foreach (string folder in folders)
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
            string hint = folders switch
            {
                [] => " Its folder cannot be found.",
                _ when walker.Depth == 0 && IsPattern(name) => " To look in subfolders, add -Recurse.",
                _ => "",
            };
            string except = walker.GitIgnore ? ", except any that -GitIgnore leaves out" : "";
            string message = $"No file fits '{full}'{except}.{hint}";
            yield return new NoticeInput(Notice.Error(ErrorId.PathNotFound, full, message));
        }
    }

    private List<string> FoldersFor(string path, List<Notice> failures)
    {
        if (FileSystem.IsFolder(path))
        {
            return [path];
        }

        if (!IsPattern(path))
        {
            return [];
        }

        (string parent, string name) = Split(path);
        Func<string, bool> fits = Wildcards.TestFor(name);
        var folders = new List<string>();
        foreach (string folder in FoldersFor(parent, failures))
        {
            if (FileSystem.IsFolder(folder + name))
            {
                folders.Add(folder + name + Path.DirectorySeparatorChar);
            }
            else if (FolderEntry.TryList(folder, out List<FolderEntry> entries) is Notice failure)
            {
                failures.Add(failure);
            }
            else
            {
                folders.AddRange(entries
                    .Where(entry => entry.IsFolder && fits(entry.Name) && walker.ReasonToPrune(entry) is null)
                    .Select(entry => entry.Path + Path.DirectorySeparatorChar));
            }
        }

        return folders;
    }
}
