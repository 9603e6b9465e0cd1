using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Scheduling;

/// <summary>
/// Asks for the lengths that a listing did not give, as long as that pays. A length tells how to share out the
/// work, but among thousands of small files the asking costs more than it gains.
/// </summary>
internal sealed class FileSizes(long largestSmall)
{
    // Enough that a folder of logs, some of which are empty, does not pass for a tree of small files.
    private const int SmallInARowToTrust = 64;

    private int _smallInARow;

    public Input WithLength(Input input)
    {
        if (input is not FileInput { Length: null } file || Volatile.Read(ref _smallInARow) >= SmallInARowToTrust)
        {
            return input;
        }

        try
        {
            long length = FileSystem.Describe(file.Path).Length;
            Interlocked.Increment(ref _smallInARow);
            Note(length);
            return file with { Length = length };
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            // Opening it will report this in its place.
            return input;
        }
    }

    /// <summary>Any thread tells of a length that it learned by opening a file.</summary>
    public void Note(long length)
    {
        if (length > largestSmall)
        {
            Volatile.Write(ref _smallInARow, 0);
        }
    }
}
