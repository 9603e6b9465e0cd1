using StringMatch.Engine.Editing.Journals;
using StringMatch.Engine.Files;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Editing;

/// <summary>Edits files in place. Whatever fails, each is afterwards the old file or the new one, whole.</summary>
internal sealed class FileEditor
{
    private readonly Replacements _replacements;
    private readonly ReadOptions _options;
    private readonly string? _backupExtension;
    private readonly int _longestRow;
    private readonly IWorkHost _host;
    private readonly BinaryProbe _probe;
    private readonly VisitedFiles _visited = new();

    public FileEditor(Replacements replacements, ReadOptions options, string? backupExtension, IWorkHost host)
    {
        Limits limits = options.Limits.FittedTo(replacements.Matcher.StringTerms.LongestOccurrence).ForStreaming();
        _replacements = replacements;
        _options = options with { Decompress = false, Limits = limits };
        _backupExtension = backupExtension;
        _longestRow = options.Limits.LineLength;
        _host = host;
        _probe = new BinaryProbe(replacements.Matcher, _options, host);
    }

    public Disk Disk { get; init; } = Disk.Real;

    /// <summary>If it cannot be written, <see cref="Edit(Input, Func{PlannedEdit, bool})"/> throws.</summary>
    public JournalWriter? Journal { get; init; }

    /// <summary>Gets those of each file that is counted for a confirmation.</summary>
    public NearMissTally? NearMisses { get; init; }

    /// <summary>
    /// Gives null, after telling the host why, if the file was not changed. <paramref name="confirm"/> gets the
    /// count, which takes a pass of its own.
    /// </summary>
    public EditResult? Edit(Input input, Func<PlannedEdit, bool>? confirm)
    {
        if (input is not FileInput file)
        {
            _host.Report(input is NoticeInput given ? given.Notice : Refusals.NotAFile(input.Path));
            return null;
        }

        if (IsBackupOrDraft(file, file.Path))
        {
            return Skip(file, "it is a backup or a temporary file");
        }

        Notice refusal;
        try
        {
            return Journal?.Is(file.Path) == true ? Skip(file, "it is the journal") : OpenAndEdit(file, confirm);
        }
        catch (Exception error) when (Notice.IsInputFailure(error) && Journal?.HasFailed != true)
        {
            refusal = Refusals.NoticeOf(file.Path, error);
        }

        _host.Report(refusal);
        return null;
    }

    private EditResult? OpenAndEdit(FileInput file, Func<PlannedEdit, bool>? confirm)
    {
        Notice? doubt = null;
        foreach (Opened opened in new TextOpener(_options, _host.Cancellation).Open(file))
        {
            if (opened.Text is StoredText text)
            {
                return doubt is null ? Edit(file, text, confirm) : RefuseDoubtful(file, text, doubt);
            }

            if (opened.Notice!.Severity == Severity.Warning)
            {
                doubt = opened.Notice;
            }
            else
            {
                _host.Report(opened.Notice);
            }
        }

        return null;
    }

    /// <summary>An encoding that is in doubt is a warning for a search, but could ruin a file here.</summary>
    private EditResult? RefuseDoubtful(FileInput file, StoredText text, Notice doubt)
    {
        if (file.IsListed && _probe.IsBinary(text) && !_probe.HoldsHit(file))
        {
            return SkipBinary(file);
        }

        throw new StringMatchException(ErrorId.UncertainEncoding, doubt.Message);
    }

    private EditResult? Edit(FileInput file, StoredText text, Func<PlannedEdit, bool>? confirm)
    {
        string target = FinalPath.Of(file.Path);
        if (IsBackupOrDraft(file, target))
        {
            return Skip(file, "it leads to a backup or a temporary file");
        }

        FileStatus status = text.File!.Status;
        if (!_visited.Add(target, FileVersion.Of(text.File.Handle, status)))
        {
            return Skip(file, "this command has been through it already, or has made it as a backup");
        }

        var rewriter = new Rewriter(text, _replacements, _options.Limits, _host);
        long count;
        try
        {
            count = Count(text, rewriter, exact: confirm is not null);
        }
        catch (StringMatchException refusal) when (file.IsListed && Refusals.IsForNotBeingText(refusal))
        {
            if (_probe.HoldsHit(file))
            {
                throw;
            }

            return SkipBinary(file);
        }

        if (count == 0)
        {
            _host.Report(Notice.Verbose(file.Path, $"'{file.Path}' has no occurrence, and is not touched."));
            return null;
        }

        Draft.RefuseIfProtected(target, status);
        bool isConfirmed = confirm is null || confirm(new PlannedEdit(text, rewriter, count, _longestRow));
        return isConfirmed ? Replace(text, target, status, rewriter) : null;
    }

    private long Count(StoredText text, Rewriter rewriter, bool exact)
    {
        if (text.CompressedAs is string format)
        {
            throw Refusals.Compressed(format);
        }

        _host.Report(text.Describe());
        NearMisses? misses = NearMisses is null ? null : new NearMisses();
        long count = rewriter.Count(exact, misses);
        NearMisses?.Add(misses!, text.Origin.Path);
        return count;
    }

    private EditResult Replace(StoredText text, string target, FileStatus status, Rewriter rewriter)
    {
        Journal?.BeginFile(target);
        XxHash64? hash = Journal is null ? null : new XxHash64();
        using var draft = new Draft(Disk.CreateDraft(target, text.File!, status, Journal?.Tag), hash);
        var sink = new DraftSink(draft.Content, Journal);
        sink.Keep(rewriter.ReadMark());
        long count = rewriter.SendTo(sink);
        rewriter.WarnOfEncoding();
        if (count == 0 || text.StopAt != status.Length)
        {
            throw Refusals.Changed();
        }

        draft.Complete();
        _host.Cancellation.ThrowIfCancellationRequested();
        Journal?.CompleteFile(sink.Length, hash!.Finish());
        if (Draft.HasChanged(target, status))
        {
            Journal?.AbandonFile();
            throw Refusals.Changed();
        }

        string? backup = _backupExtension is null ? null : FreeBackupPath(target);
        draft.TakePlaceOfOriginal(backup);

        _visited.AddWritten(target);
        if (backup is not null)
        {
            _visited.AddWritten(backup);
        }

        return new EditResult(text.Origin.Path, count, backup);
    }

    private bool IsBackupOrDraft(FileInput file, string path)
    {
        bool isNamedAsBackup =
            _backupExtension is not null && path.EndsWith(_backupExtension, StringComparison.OrdinalIgnoreCase);
        return ReplacementFile.IsNameOfOne(path) || (file.IsWalked && isNamedAsBackup);
    }

    private string FreeBackupPath(string target)
    {
        string path = target + _backupExtension;
        for (int number = 1; FileSystem.Exists(path); number++)
        {
            path = $"{target}.{number}{_backupExtension}";
        }

        return path;
    }

    private EditResult? SkipBinary(FileInput file) =>
        Skip(file, "it is binary or compressed, and no occurrence was found in it");

    private EditResult? Skip(FileInput file, string reason)
    {
        _host.Report(Notice.Verbose(file.Path, $"Skipping '{file.Path}': {reason}."));
        return null;
    }
}
