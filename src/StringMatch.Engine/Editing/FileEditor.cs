using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Editing;

/// <summary>Edits files in place. Whatever fails, each is afterwards the old file or the new one, whole.</summary>
internal sealed class FileEditor(Replacements replacements, ReadOptions options, string? backupExtension, IWorkHost host)
{
    private readonly ReadOptions _options = options with { Decompress = false, Limits = options.Limits.FittedTo(replacements.Matcher.StringTerms.LongestOccurrence).ForStreaming() };

    // By name too, as some network file systems give every file the same identity.
    private readonly HashSet<(FileIdentity, string)> _visited = [];
    private readonly HashSet<string> _backups = [];

    /// <summary>Gives null, after telling the host why, if the file was not changed. <paramref name="confirm"/> gets the count, which takes a pass of its own.</summary>
    public EditResult? Edit(Input input, Func<long, bool>? confirm)
    {
        if (input is not FileInput file)
        {
            host.Report((input as NoticeInput)?.Notice
                ?? Notice.Error(ErrorId.UnsupportedInput, input.Path, $"'{input.Path}' is not a file, so it cannot be edited in place. Pipe its text in instead."));
            return null;
        }

        if (Draft.IsDraft(file.Path) || _backups.Contains(file.Path) || (file.IsWalked && backupExtension is not null && file.Path.EndsWith(backupExtension, StringComparison.OrdinalIgnoreCase)))
        {
            host.Report(Notice.Verbose(file.Path, $"Skipping '{file.Path}': it is a backup or a temporary file."));
            return null;
        }

        Notice? failure;
        try
        {
            using IEnumerator<Opened> texts = new TextOpener(_options, host.Cancellation).Open(file).GetEnumerator();
            texts.MoveNext();
            if (texts.Current.Text is StoredText text)
            {
                return Edit(text, confirm);
            }

            // An encoding that is in doubt is a warning for a search, but could ruin a file here.
            failure = texts.Current.Notice is { Severity: Severity.Warning } doubt ? Refusal(file, ErrorId.UncertainEncoding, doubt.Message, null) : texts.Current.Notice;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            ErrorId id = error is StringMatchException known ? known.Id : error is UnauthorizedAccessException ? ErrorId.AccessDenied : ErrorId.WriteFailed;
            failure = Refusal(file, id, error.Message, error);
        }

        host.Report(failure!);
        return null;
    }

    private static Notice Refusal(FileInput file, ErrorId id, string reason, Exception? cause) => Notice.Error(id, file.Path, $"'{file.Path}' is left as it was. {reason}", cause);

    private static void RefuseIfProtected(string target, FileStatus status)
    {
        // A swap needs only the folder to be writable, so the file's own protection must be honoured here.
        if (Posix.IsPresent ? !PosixMetadata.IsWritable(target, status) : new FileInfo(target).IsReadOnly)
        {
            throw new StringMatchException(ErrorId.ReadOnlyFile, "It is read-only. Make it writable first.");
        }

        if (status.LinkCount > 1)
        {
            throw new StringMatchException(ErrorId.HardLinkedFile, $"It has {status.LinkCount} hard links, and the others would keep the old text. Replace it with a copy first.");
        }
    }

    private static void RefuseIfChanged(string target, FileStatus before)
    {
        using var current = new OpenFile(target);
        if (current.Status != before)
        {
            throw Changed();
        }
    }

    private static StringMatchException Changed() => new(ErrorId.FileChanged, "It changed while it was being read. Try again when nothing writes to it.");

    private EditResult? Edit(StoredText text, Func<long, bool>? confirm)
    {
        string path = text.Origin.Path, target = FinalPath.Of(path);
        FileStatus status = text.File!.Status;
        if (!_visited.Add((status.Identity, Path.GetFileName(target))))
        {
            host.Report(Notice.Verbose(path, $"Skipping '{path}': another path has led to it already."));
            return null;
        }

        if (text.CompressedAs is string format)
        {
            throw new StringMatchException(ErrorId.CompressedFile, $"It is packed with {format}. Unpack it first.");
        }

        host.Report(text.Describe());
        var rewriter = new Rewriter(text, replacements, _options.Limits, host);
        long count = rewriter.Count(exact: confirm is not null);
        if (count == 0)
        {
            host.Report(Notice.Verbose(path, $"'{path}' has no occurrence, and is not touched."));
            return null;
        }

        RefuseIfProtected(target, status);
        if (confirm?.Invoke(count) == false)
        {
            return null;
        }

        using var draft = new Draft(target, text.File, status);
        count = rewriter.WriteTo(draft.Content);
        if (text.StopAt != status.Length)
        {
            throw Changed();
        }

        FileIdentity identity = draft.Complete();
        host.Cancellation.ThrowIfCancellationRequested();
        RefuseIfChanged(target, status);
        string? backup = backupExtension is null ? null : FreeBackupPath(target);
        draft.TakePlaceOfOriginal(backup);
        _visited.Remove((status.Identity, Path.GetFileName(target)));
        _visited.Add((identity, Path.GetFileName(target)));
        if (backup is not null)
        {
            _backups.Add(backup);
        }

        return new EditResult(path, count, backup);
    }

    private string FreeBackupPath(string target)
    {
        string path = target + backupExtension;
        for (int number = 1; File.Exists(path) || Directory.Exists(path); number++)
        {
            path = $"{target}.{number}{backupExtension}";
        }

        return path;
    }
}
