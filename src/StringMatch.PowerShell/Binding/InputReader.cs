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
    private PathArguments? _paths;
    private FormattedLines? _formatted;
    private bool _hasOtherInput;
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

    /// <summary>Paths or folders were given, and they came to no file and no error.</summary>
    public bool HasNothingToRead => !_hasOtherInput && _paths?.Unread.AreAll == true;

    private PathArguments Paths => _paths ??= new PathArguments(_command);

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

    /// <summary>Hands on what was held back, and warns if there was nothing to read.</summary>
    public void Finish()
    {
        _formatted?.Flush();
        if (HasNothingToRead)
        {
            Paths.Unread.WarnIfAll();
        }
    }

    private void Read(PSObject? item)
    {
        if (item is { BaseObject: not string } && FormattedLines.IsFormatData(item))
        {
            _formatted ??= new FormattedLines(ReadLine);
            _formatted.Add(item);
            return;
        }

        _formatted?.Flush();
        switch (item?.BaseObject)
        {
            case string or null:
            case byte[] when TakesByteArraysWhole:
                ReadValue(item);
                break;
            case IList list:
                ReadEach(list);
                break;
            case Stream stream when !TakesAllAsValues:
                _hasOtherInput = true;
                _readFiles(new GivenFiles([new StreamInput(Origin.PipedName, stream)], item));
                break;
            case DirectoryInfo folder when !TakesAllAsValues:
                ReadFolder(folder);
                break;
            case FileSystemInfo file when !TakesAllAsValues:
                _readFiles(new GivenFiles(Paths.InputsOf(file), item));
                break;
            default:
                ReadValue(item);
                break;
        }
    }

    private void ReadValue(PSObject? value)
    {
        _hasOtherInput = true;
        _readValue(value);
    }

    private void ReadLine(string line)
    {
        if (!IsSatisfied())
        {
            ReadValue(PSObject.AsPSObject(line));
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
            _readFiles(new GivenFiles(Paths.InputsOf(folder)));
        }
        else
        {
            Paths.Unread.NotePipedFolder();
            _command.Work.Explain($"Skipping '{folder.FullName}': a piped folder is searched only with -Recurse.");
        }
    }
}
