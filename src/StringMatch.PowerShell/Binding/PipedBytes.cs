using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Bytes;

namespace StringMatch.PowerShell.Binding;

/// <summary>
/// Joins piped bytes again. The pipeline takes an array apart, and <c>Get-Content</c> cuts a file into arrays; a
/// signature may span the cuts.
/// </summary>
internal sealed class PipedBytes(ByteSearch search)
{
    // The file that the last piece came from, or the array that it was.
    private object? _lastOrigin;

    public void Add(PSObject? value)
    {
        object? origin = value?.Properties["PSPath"]?.Value ?? value?.BaseObject as byte[];
        bool startsAnew = origin is byte[] || !Equals(origin, _lastOrigin);
        if (startsAnew)
        {
            search.EndPieces();
        }

        _lastOrigin = origin;
        search.AddPiece(BytesOf(value));
    }

    private static byte[] BytesOf(PSObject? value) => value?.BaseObject switch
    {
        null => [],
        byte[] bytes => bytes,
        byte one => [one],
        int number when number is >= 0 and <= byte.MaxValue => [(byte)number],
        _ => throw new StringMatchException(
            ErrorId.UnsupportedInput,
            "Only bytes, streams and files can be searched for bytes. "
            + "For text, use Find-Substring; for a file's name, -Path."),
    };
}
