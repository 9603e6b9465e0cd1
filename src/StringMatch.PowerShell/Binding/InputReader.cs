using System.Collections;
using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Files to read. <paramref name="Original"/> is the piped object, if it is one file or stream.</summary>
internal sealed record GivenFiles(IEnumerable<Input> Inputs, PSObject? Original = null);

/// <summary>Sorts what a cmdlet is given, by path or by pipeline, into files and streams, and other values.</summary>
internal sealed class InputReader
{
    // A shorter pipeline has little to gain, so PowerShell's binder is left alone.
    private const int LongPipeline = 1000;

    private readonly InputCommand _command;
    private readonly Action<GivenFiles> _readFiles;
    private readonly Action<PSObject?> _readValue;
    private readonly bool _isPiped;
    private long _calls;

    public InputReader(InputCommand command, Action<GivenFiles> readFiles, Action<PSObject?> readValue)
    {
        command.RefuseTogether(nameof(command.InputObject), nameof(command.Path), nameof(command.LiteralPath));
        _command = command;
        _readFiles = readFiles;
        _readValue = readValue;
        _isPiped = command.MyInvocation.ExpectingInput;
    }

    /// <summary>Piped files and streams are values like any other.</summary>
    public bool TakesAllAsValues { get; init; }

    /// <summary>An array of bytes is one value, and not one for each byte.</summary>
    public bool TakesByteArraysWhole { get; init; }

    /// <summary>Whether no more input can change the output, so that the rest of a list need not be read.</summary>
    public Func<bool> IsSatisfied { get; init; } = static () => false;

    private PathArguments Paths => field ??= new PathArguments(_command);

    /// <summary>Hands on the current piped object, or else what the paths name.</summary>
    public void Read()
    {
        if (_isPiped && _command.HasPaths)
        {
            throw new StringMatchException(
                ErrorId.ConflictingParameters,
                "There is both a path and piped input. Leave one out. Several patterns are separated by commas.");
        }

        _calls++;
        if (_calls == LongPipeline)
        {
            PipelineBinder.Narrow(_command);
        }

        if (_isPiped || _command.IsGiven(nameof(_command.InputObject)))
        {
            Read(_command.InputObject);
        }
        else
        {
            _readFiles(new GivenFiles(Paths.Inputs()));
        }
    }

    private void Read(PSObject? item)
    {
        switch (item?.BaseObject)
        {
            case string or null:
            case byte[] when TakesByteArraysWhole:
                _readValue(item);
                break;
            case IList list:
                ReadEach(list);
                break;
            case Stream stream when !TakesAllAsValues:
                _readFiles(new GivenFiles([new StreamInput(Origin.PipedName, stream)], item));
                break;
            case DirectoryInfo folder when !TakesAllAsValues:
                ReadFolder(folder);
                break;
            case FileSystemInfo file when !TakesAllAsValues:
                _readFiles(new GivenFiles(InputsOf(file), item));
                break;
            default:
                _readValue(item);
                break;
        }
    }

    private void ReadEach(IList list)
    {
        foreach (object? element in list)
        {
            _command.Work.Cancellation.ThrowIfCancellationRequested();
            if (IsSatisfied())
            {
                return;
            }

            Read(element is null ? null : PSObject.AsPSObject(element));
        }
    }

    private void ReadFolder(DirectoryInfo folder)
    {
        if (_command.Recurse || _command.IsGiven(nameof(_command.Depth)))
        {
            _readFiles(new GivenFiles(InputsOf(folder)));
        }
        else
        {
            _command.Work.Explain($"Skipping '{folder.FullName}': a piped folder is searched only with -Recurse.");
        }
    }

    // A listing holds whatever is in the folder, so a piped pipe or device is no more opened than one met in a walk.
    private IEnumerable<Input> InputsOf(FileSystemInfo item) =>
        Paths.Walker.Named(item.FullName).Select(FolderWalker.AsListed);
}
