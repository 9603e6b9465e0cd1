using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing;

/// <summary>
/// The new content of a file, written beside it. Disposing of a draft that has not taken the original's place
/// deletes it.
/// </summary>
internal sealed class Draft : IDisposable
{
    private readonly ReplacementFile _file;

    public Draft(string target, OpenFile original, FileStatus status)
    {
        _file = ReplacementFile.Create(target, original, status, isDurable: true);
        Content = new BackgroundWriter(_file);
    }

    public BackgroundWriter Content { get; }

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
