using System.Management.Automation;
using StringMatch.Engine.Searching;

namespace StringMatch.PowerShell.Binding;

/// <summary>Writes, in the place of a result, the object or the file that it came from.</summary>
internal sealed class PassThruOutput(Cmdlet command)
{
    private GivenFiles? _lastFiles;
    private string? _lastPath;

    public void Write(LineMatch match, GivenFiles? files)
    {
        if (!match.IsStored)
        {
            command.WriteObject(match.Original, enumerateCollection: match.Original is EntryObjects);
            return;
        }

        // An archive has a first result in each member that matches.
        bool isWritten = ReferenceEquals(files, _lastFiles) && match.Path == _lastPath;
        if (!isWritten)
        {
            _lastFiles = files;
            _lastPath = match.Path;
            command.WriteObject(files?.Original ?? (object)new FileInfo(match.Path));
        }
    }
}
