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

    public static Input SkipIfSpecial(Input input) => input is SpecialInput ? Skipped(input.Path, "it is a device, a socket or a pipe") : input;

    /// <summary>A file itself, or the files of a folder.</summary>
    public IEnumerable<Input> Named(string path)
    {
        Input? input = Describe(path, length: null);
        return input is null ? Walk(path, null) : input is NoticeInput || Admits(Path.GetFileName(path)) ? [input] : [Skipped(path, "-Include or -Exclude leaves it out")];
    }

    /// <summary>
    /// The files in a folder, and to <see cref="Depth"/> below it, whose names pass a test. A subfolder
    /// whose name passes it is taken whole.
    /// </summary>
    public IEnumerable<Input> Walk(string folder, Func<string, bool>? nameTest)
    {
        // A stack of its own: nested iterators would cost time in proportion to the depth for every file.
        var pending = new Stack<Pending>();
        pending.Push(new Pending(new FolderEntry(folder, "", IsFolder: true, IsLink: false, 0), -1, nameTest));
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            (FolderEntry entry, int level, Func<string, bool>? test) = pending.Pop();
            bool isWanted = level >= 0 && (test is null || test(entry.Name));
            if (!entry.IsFolder)
            {
                if (isWanted && Admits(entry.Name) && Describe(entry.Path, entry.Length) is Input input)
                {
                    yield return input switch
                    {
                        FileInput file => file with { IsWalked = true },
                        NoticeInput { Notice: { Id: ErrorId.PathNotFound } gone } =>
                            new NoticeInput(gone with { Message = $"{gone.Message} It is a broken link, has just been removed, or has a name that is not valid Unicode." }),
                        _ => SkipIfSpecial(input),
                    };
                }
            }
            else if (level >= 0 && ReasonNotToEnter(entry, level) is string reason)
            {
                yield return Skipped(entry.Path, reason);
            }
            else if (FolderEntry.TryList(entry.Path, out List<FolderEntry> children) is Notice failure)
            {
                yield return new NoticeInput(failure);
            }
            else
            {
                for (int i = children.Count - 1; i >= 0; i--)
                {
                    pending.Push(new Pending(children[i], level + 1, isWanted ? null : test));
                }
            }
        }
    }

    /// <summary>Why a folder that was not named itself is left out, or null.</summary>
    public string? ReasonToPrune(string name) =>
        Exclude?.Invoke(name) == true ? "-Exclude leaves it out"
        : !Force && name is ".git" or ".hg" or ".svn" ? "it belongs to version control, and -Force is not given"
        : null;

    private static NoticeInput Skipped(string path, string reason) => new(Notice.Verbose(path, $"Skipping '{path}': {reason}."));

    /// <summary>Null for a folder.</summary>
    private static Input? Describe(string path, long? length)
    {
        try
        {
            if (!Posix.IsPresent)
            {
                return length is long known ? new FileInput(path, known)
                    : path.StartsWith(@"\\.\", StringComparison.Ordinal) ? new SpecialInput(path)
                    : Directory.Exists(path) ? null
                    : new FileInput(path, new FileInfo(path).Length);
            }

            FileStatus status = Posix.StatusOf(path);
            return status.Kind == FileKind.Regular ? new FileInput(path, status.Length) : status.Kind == FileKind.Special ? new SpecialInput(path) : null;
        }
        catch (Exception error) when (Notice.IsInputFailure(error) || error is ArgumentException or NotSupportedException)
        {
            return new NoticeInput(Notice.ReadFailure(path, error));
        }
    }

    private bool Admits(string name) => Include?.Invoke(name) != false && Exclude?.Invoke(name) != true;

    private string? ReasonNotToEnter(FolderEntry folder, int level) =>
        ReasonToPrune(folder.Name) ?? (level >= Depth ? "it is a folder beyond -Recurse and -Depth" : folder.IsLink ? "it is a link to a folder" : null);

    private sealed record Pending(FolderEntry Entry, int Level, Func<string, bool>? NameTest);
}
