using System.Collections;
using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Sorts what a cmdlet is given, by path or by pipeline, into files and streams on one side and values on the other.</summary>
public abstract class InputCommand : PathCommand
{
    // A shorter pipeline has little to gain, so PowerShell's binder is left alone.
    private const int LongPipeline = 1000;

    private bool _isPiped;
    private long _calls;

    private protected InputCommand()
    {
    }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>No more input can change the output.</summary>
    private protected virtual bool IsSatisfied => false;

    /// <summary>Piped files and streams are values like any other.</summary>
    private protected virtual bool TakesAllAsValues => false;

    private protected abstract void Prepare();

    /// <summary><paramref name="original"/> is the piped object, if the inputs are just that one file or stream.</summary>
    private protected abstract void ReadInputs(IEnumerable<Input> inputs, PSObject? original);

    private protected abstract void ReadValue(PSObject? value);

    /// <summary>Whether a list is a single value, and not several.</summary>
    private protected virtual bool IsOneValue(IList list) => false;

    private protected sealed override void Begin()
    {
        _isPiped = MyInvocation.ExpectingInput;
        RefuseTogether(nameof(InputObject), nameof(Path), nameof(LiteralPath));
        Prepare();
    }

    private protected sealed override void Process()
    {
        if (_isPiped && HasPaths)
        {
            throw new StringMatchException(ErrorId.ConflictingParameters, "There is both a path and piped input. Leave one out. Several patterns are separated by commas.");
        }

        if (++_calls == LongPipeline)
        {
            PipelineBinder.Narrow(this);
        }

        if (_isPiped || IsGiven(nameof(InputObject)))
        {
            Read(InputObject);
        }
        else
        {
            ReadInputs(GivenPaths().SelectMany(Resolver.Expand), null);
        }

        if (_isPiped && IsSatisfied)
        {
            StopUpstream();
        }
    }

    private void Read(PSObject? item)
    {
        object? value = item?.BaseObject;
        if (IsSatisfied)
        {
            return;
        }

        if (value is string or null)
        {
            ReadValue(item);
        }
        else if (value is IList list && !IsOneValue(list))
        {
            foreach (object? element in list)
            {
                Cancellation.ThrowIfCancellationRequested();
                Read(element is null ? null : PSObject.AsPSObject(element));
            }
        }
        else if (TakesAllAsValues || value is not (FileSystemInfo or Stream))
        {
            ReadValue(item);
        }
        else if (value is DirectoryInfo folder && Walker.Depth == 0 && !IsGiven(nameof(Depth)))
        {
            Report(Notice.Verbose(folder.FullName, $"Skipping '{folder.FullName}': a piped folder is searched only with -Recurse."));
        }
        else
        {
            ReadInputs(InputsOf(value), value is DirectoryInfo ? null : item);
        }
    }

    // A listing holds whatever is in the folder, so a piped pipe or device is no more opened than one met in a walk.
    private IEnumerable<Input> InputsOf(object value) => value is Stream stream
        ? [new StreamInput(Origin.PipedName, stream)]
        : Walker.Named(((FileSystemInfo)value).FullName).Select(FolderWalker.SkipIfSpecial);
}
