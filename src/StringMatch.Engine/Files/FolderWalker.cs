using StringMatch.Engine.Files.Git;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Files;

/// <summary>Turns paths into the files that they stand for, sorted by name.</summary>
internal sealed class FolderWalker(CancellationToken cancellation)
{
    /// <summary>How many levels of subfolders to enter.</summary>
    public int Depth { get; init; }

    /// <summary>A test that the name of every file must pass.</summary>
    public Func<string, bool>? Include { get; init; }

    /// <summary>A test for the names of files and folders to leave out.</summary>
    public Func<string, bool>? Exclude { get; init; }

    /// <summary>Enter the folders of version control too.</summary>
    public bool Force { get; init; }

    /// <summary>Leave out what Git would ignore, unless it is named itself.</summary>
    public bool GitIgnore { get; init; }

    /// <summary>Gives the environment variables that say where Git's settings are.</summary>
    public Func<string, string?> Variables { get; init; } = Environment.GetEnvironmentVariable;

    private GitFiles GitFiles => field ??= new GitFiles(Variables);

    /// <summary>Treats an input as one that a listing gave: a file is marked so, and a pipe is not opened.</summary>
    public static Input AsListed(Input input) => input switch
    {
        FileInput { IsListed: false } file => file with { IsListed = true },
        SpecialInput => Skipped(input.Path, "it is a device, a socket or a pipe"),
        _ => input,
    };

    /// <summary>A file itself, or the files of a folder.</summary>
    public IEnumerable<Input> Named(string path)
    {
        FileStatus status;
        try
        {
            path = FileSystem.Interpret(path);
            status = FileSystem.Describe(path);
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            return [new NoticeInput(Notice.ReadFailure(path, error))];
        }

        if (status.Kind == FileKind.Folder)
        {
            return Walk(path, nameTest: null);
        }

        if (!Admits(Path.GetFileName(path)))
        {
            return [Skipped(path, "-Include or -Exclude leaves it out")];
        }

        return [status.Kind == FileKind.Regular ? new FileInput(path, status.Length) : new SpecialInput(path)];
    }

    /// <summary>
    /// The files in a folder, and to <see cref="Depth"/> below it, whose names pass a test. A subfolder
    /// whose name passes it is taken whole.
    /// </summary>
    public IEnumerable<Input> Walk(string folder, Func<string, bool>? nameTest)
    {
        // A stack of its own: nested iterators would cost time in proportion to the depth for every file.
        var pending = new Stack<Pending>();
        cancellation.ThrowIfCancellationRequested();
        IgnoreScope? scope = GitIgnore ? IgnoreScope.Of(folder, GitFiles) : null;
        Input? input = Enter(folder, level: 0, nameTest, scope, pending);
        while (true)
        {
            while (GitIgnore && GitFiles.Warnings.Count > 0)
            {
                yield return new NoticeInput(GitFiles.Warnings.Dequeue());
            }

            if (input is not null)
            {
                yield return input;
            }

            if (pending.Count == 0)
            {
                yield break;
            }

            cancellation.ThrowIfCancellationRequested();
            Pending next = pending.Pop();
            input = next.Entry.IsFolder ? VisitFolder(next, pending) : VisitFile(next);
        }
    }

    /// <summary>Why a folder that was not named itself is left out, or null.</summary>
    public string? ReasonToPrune(string name)
    {
        if (Exclude?.Invoke(name) == true)
        {
            return "-Exclude leaves it out";
        }

        bool isVersionControl = name is ".git" or ".hg" or ".svn";
        return isVersionControl && !Force ? "it belongs to version control, and -Force is not given" : null;
    }

    /// <summary>The same for a folder that a wildcard fits, which Git may ignore too.</summary>
    public string? ReasonToPrune(FolderEntry folder)
    {
        string? reason = ReasonToPrune(folder.Name);
        if (reason is not null || !GitIgnore)
        {
            return reason;
        }

        IgnoreScope parent = IgnoreScope.Of(Path.GetDirectoryName(folder.Path)!, GitFiles);
        return parent.ReasonToIgnore(folder.Name, isFolder: true);
    }

    private static NoticeInput Skipped(string path, string reason) =>
        new(Notice.Verbose(path, $"Skipping '{path}': {reason}."));

    /// <summary>Puts a folder's entries on the stack, or gives the reason why it cannot.</summary>
    private static NoticeInput? Enter(
        string folder, int level, Func<string, bool>? nameTest, IgnoreScope? scope, Stack<Pending> pending)
    {
        if (FolderEntry.TryList(folder, out List<FolderEntry> entries) is Notice failure)
        {
            return new NoticeInput(WithCause(failure, "nothing in this folder is read"));
        }

        for (int i = entries.Count - 1; i >= 0; i--)
        {
            pending.Push(new Pending(entries[i], level, nameTest, scope));
        }

        return null;
    }

    /// <summary>Says why what has just been listed cannot be found.</summary>
    private static Notice WithCause(Notice failure, string loss)
    {
        if (failure.Id != ErrorId.PathNotFound)
        {
            return failure;
        }

        string cause = Path.GetFileName(failure.Path).Contains('\uFFFD')
            ? $"Its name is not valid UTF-8, so {loss}. Rename it."
            : "It is a broken link, or has just been removed.";
        return failure with { Message = $"{failure.Message} {cause}" };
    }

    private NoticeInput? VisitFolder(Pending folder, Stack<Pending> pending)
    {
        if (ReasonNotToEnter(folder) is string reason)
        {
            return Skipped(folder.Entry.Path, reason);
        }

        string path = folder.Entry.Path;
        Func<string, bool>? nameTest = folder.IsWanted ? null : folder.NameTest;
        return Enter(path, folder.Level + 1, nameTest, folder.Scope?.Enter(path), pending);
    }

    private Input? VisitFile(Pending file)
    {
        if (!file.IsWanted || !Admits(file.Entry.Name))
        {
            return null;
        }

        string path = file.Entry.Path;
        if (file.ReasonToIgnore() is string reason)
        {
            return Skipped(path, reason);
        }

        if (file.Entry.IsKnownRegular)
        {
            return new FileInput(path, Length: null) { IsWalked = true, IsListed = true };
        }

        try
        {
            FileStatus status = FileSystem.Describe(file.Entry);
            return status.Kind switch
            {
                FileKind.Regular => new FileInput(path, status.Length) { IsWalked = true, IsListed = true },
                FileKind.Special => AsListed(new SpecialInput(path)),
                _ => null,
            };
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            return new NoticeInput(WithCause(Notice.ReadFailure(path, error), "it is not read"));
        }
    }

    private bool Admits(string name) => Include?.Invoke(name) != false && Exclude?.Invoke(name) != true;

    private string? ReasonNotToEnter(Pending folder)
    {
        if (ReasonToPrune(folder.Entry.Name) is string reason)
        {
            return reason;
        }

        if (folder.Level >= Depth)
        {
            return "it is a folder beyond -Recurse and -Depth";
        }

        return folder.Entry.IsLink ? "it is a link to a folder" : folder.ReasonToIgnore();
    }

    private readonly record struct Pending(
        FolderEntry Entry, int Level, Func<string, bool>? NameTest, IgnoreScope? Scope)
    {
        public bool IsWanted => NameTest is null || NameTest(Entry.Name);

        public string? ReasonToIgnore() => Scope?.ReasonToIgnore(Entry.Name, Entry.IsFolder);
    }
}
