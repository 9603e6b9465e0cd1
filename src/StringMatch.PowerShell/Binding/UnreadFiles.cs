using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Says why, when paths or piped folders gave no file. That would look like finding nothing.</summary>
internal sealed class UnreadFiles(PathCommand command)
{
    private bool _wereAskedFor;
    private long _files;
    private bool _hasPipedFolder;
    private bool _hasSubfolder;
    private bool _hasIgnored;
    private string? _notIncluded;
    private string? _excluded;
    private string? _otherSkip;

    /// <summary>Files were asked for and none was read, with no error to say why.</summary>
    public bool AreAll =>
        _wereAskedFor && _files == command.Work.BinaryFilesSkipped && !command.Work.HasReportedError;

    /// <summary>Passes inputs on, and notes what they are.</summary>
    public IEnumerable<Input> Noting(IEnumerable<Input> inputs)
    {
        _wereAskedFor = true;
        foreach (Input input in inputs)
        {
            if (input is not NoticeInput skipped)
            {
                _files++;
            }
            else if (skipped.Notice.Severity == Severity.Verbose)
            {
                NoteSkip(skipped.Notice);
            }

            yield return input;
        }
    }

    public void NotePipedFolder()
    {
        _wereAskedFor = true;
        _hasPipedFolder = true;
    }

    public void NoteNotIncluded(string name) => _notIncluded ??= name;

    public void NoteExcluded(string name) => _excluded ??= name;

    public void WarnIfAll()
    {
        if (AreAll)
        {
            IEnumerable<string> reasons = Reasons().DefaultIfEmpty(_otherSkip ?? "The folder holds no file.");
            command.Work.Report(Notice.Warning("", $"No file was read. {string.Join(" ", reasons)}"));
        }
    }

    // The reason for a skip follows its path, and names the parameter that it depends on.
    private static bool DependsOn(Notice skip, string parameter) =>
        skip.Message.LastIndexOf(parameter, StringComparison.Ordinal) > skip.Message.LastIndexOf('\'');

    private void NoteSkip(Notice skip)
    {
        if (DependsOn(skip, "-Recurse"))
        {
            _hasSubfolder = true;
        }
        else if (skip.Message.Contains("': Git ignores it"))
        {
            _hasIgnored = true;
        }
        else if (!DependsOn(skip, "-Exclude"))
        {
            _otherSkip ??= skip.Message;
        }
    }

    private IEnumerable<string> Reasons()
    {
        if (_files > 0)
        {
            yield return "-NoBinary leaves out binary files.";
        }

        if (_notIncluded is not null)
        {
            yield return $"-Include leaves out names such as '{_notIncluded}'.{Wildcards.AdviceOn(command.Include!)}";
        }

        if (_excluded is not null)
        {
            yield return $"-Exclude leaves out names such as '{_excluded}'.";
        }

        if (_hasIgnored)
        {
            yield return "-GitIgnore leaves out what Git ignores; -Verbose says by which pattern.";
        }

        if (_hasPipedFolder)
        {
            yield return "To search a piped folder, add -Recurse.";
        }

        if (_hasSubfolder)
        {
            bool hasDepth = command.IsGiven(nameof(command.Depth));
            yield return hasDepth ? "To look deeper, raise -Depth." : "To look in subfolders, add -Recurse.";
        }

    }
}
