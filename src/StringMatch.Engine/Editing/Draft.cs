using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing;

/// <summary>
/// The new content of a file, written beside it. Disposing of a draft that has not taken the original's place
/// deletes it.
/// </summary>
internal sealed class Draft : IDisposable
{
    private readonly ReplacementFile _file;

    /// <summary>All that is written also goes to <paramref name="hash"/>.</summary>
    public Draft(ReplacementFile file, XxHash64? hash)
    {
        _file = file;
        Content = new BackgroundWriter(file, hash);
    }

    public BackgroundWriter Content { get; }

    public static void RefuseIfProtected(string target, FileStatus status)
    {
        // A swap needs only the folder to be writable, so the file's own protection must be honoured here.
        if (FileSystem.IsReadOnly(target, status))
        {
            throw Refusals.ReadOnly();
        }

        if (status.LinkCount > 1)
        {
            throw Refusals.HardLinked(status.LinkCount);
        }
    }

    public static bool HasChanged(string target, FileStatus before)
    {
        using var current = new OpenFile(target);
        return current.Status != before;
    }

    /// <summary>Gives the draft the original's owner and permissions, and puts it on the disk.</summary>
    public void Complete()
    {
        Content.Flush();
        _file.Complete();
    }

    public void TakePlaceOfOriginal(string? backupPath) => _file.TakePlaceOfOriginal(backupPath);

    public void Dispose()
    {
        Content.Dispose();
        _file.Dispose();
    }
}
