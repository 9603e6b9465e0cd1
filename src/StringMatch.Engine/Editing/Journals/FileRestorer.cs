using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing.Journals;

/// <summary>
/// Puts the files of a journal back. Whatever fails, each is afterwards the edited file or the original, whole, and
/// the work can be started again.
/// </summary>
internal sealed class FileRestorer(JournalReader journal, Disk disk, IWorkHost host)
{
    // Where a file is missing, one of the temporary files may be its only copy.
    private readonly HashSet<string> _foldersToSpare = [];

    /// <summary>Is asked before each change, with the path and the action. That takes a pass of its own.</summary>
    public Func<string, string, bool>? Confirm { get; init; }

    public void Restore(Action<EditResult> write)
    {
        // A file that was made again during the edit may have been edited twice.
        foreach (IGrouping<string, JournalEntry> edits in journal.Entries.GroupBy(entry => entry.Path))
        {
            if (Restore(edits.Key, [.. edits.Reverse()]) is EditResult result)
            {
                write(result);
            }
        }

        foreach (string folder in journal.Folders.Except(_foldersToSpare))
        {
            RemoveTemporaryFiles(folder);
        }
    }

    private static StringMatchException ChangedSince() =>
        new(ErrorId.FileChanged, "It has changed since the edit, and undoing that could lose the change.");

    private EditResult? Restore(string path, JournalEntry[] latestFirst)
    {
        long count = 0;
        try
        {
            if (!Path.IsPathRooted(path) || (!FileSystem.Exists(path) && !TryFinishSwap(latestFirst)))
            {
                _foldersToSpare.Add(ReplacementFile.FolderOf(path));
                host.Report(Notice.Error(ErrorId.PathNotFound, path, $"Cannot find '{path}', so it is not put back."));
                return null;
            }

            long? undone = null;
            foreach (JournalEntry entry in latestFirst)
            {
                undone = Undo(entry);
                count += undone ?? 0;
            }

            if (undone is null)
            {
                throw ChangedSince();
            }
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            if (!FileSystem.Exists(path))
            {
                _foldersToSpare.Add(ReplacementFile.FolderOf(path));
            }

            host.Report(Refusals.NoticeOf(path, error));
        }

        return count > 0 ? new EditResult(path, count, backupPath: null) : null;
    }

    /// <summary>Gives how many replacements it took back, or null if the file is on neither side of the edit.</summary>
    private long? Undo(JournalEntry entry)
    {
        host.Cancellation.ThrowIfCancellationRequested();
        if (FileSystem.Describe(entry.Path).Kind != FileKind.Regular)
        {
            return null;
        }

        string target = FinalPath.Of(entry.Path);
        using var file = new OpenFile(target);
        FileStatus status = file.Status;
        var replay = new Replay(journal, entry, file, host);
        if (replay.IsOriginal())
        {
            host.Report(Notice.Verbose(entry.Path, $"'{entry.Path}' is as it was before the edit."));
            return 0;
        }

        if (status.Length != entry.EditedLength || (Confirm is not null && !replay.IsEdited()))
        {
            return null;
        }

        Draft.RefuseIfProtected(target, status);
        if (!MayDo(entry.Path, entry.Count == 1 ? "Undo 1 replacement" : $"Undo {entry.Count} replacements"))
        {
            return 0;
        }

        using var draft = new Draft(disk.CreateDraft(target, file, status, journal.Tag), hash: null);
        if (!replay.TryWriteOriginal(draft.Content))
        {
            return null;
        }

        draft.Complete();
        host.Cancellation.ThrowIfCancellationRequested();
        if (Draft.HasChanged(target, status))
        {
            throw Refusals.Changed();
        }

        draft.TakePlaceOfOriginal(backupPath: null);
        return entry.Count;
    }

    /// <summary>Gives a file its name again, if a kill between the two steps of a swap has left it none.</summary>
    private bool TryFinishSwap(JournalEntry[] entries)
    {
        if (!disk.SwapsInTwoSteps)
        {
            return false;
        }

        string path = entries[0].Path;
        string[] left = ReplacementFile.LeftIn(ReplacementFile.FolderOf(path), journal.Tag!);
        string? copy = Array.Find(left, candidate => entries.Any(entry => IsEitherSide(entry, candidate)));
        if (copy is null || !MayDo(path, "Recover from its temporary file"))
        {
            return false;
        }

        disk.Move(copy, path);
        return true;
    }

    private bool IsEitherSide(JournalEntry entry, string path)
    {
        using var file = new OpenFile(path);
        var replay = new Replay(journal, entry, file, host);
        return replay.IsOriginal() || replay.IsEdited();
    }

    private void RemoveTemporaryFiles(string folder)
    {
        host.Cancellation.ThrowIfCancellationRequested();
        try
        {
            foreach (string path in ReplacementFile.LeftIn(folder, journal.Tag!))
            {
                if (MayDo(path, "Remove the temporary file"))
                {
                    disk.Delete(path);
                }
            }
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            host.Report(Notice.Warning(folder, $"A temporary file may be left in '{folder}'. {error.Message}"));
        }
    }

    private bool MayDo(string path, string action) => Confirm is null || Confirm(path, action);
}
