using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing;

/// <summary>
/// The new content of a file, written beside it. Disposing of a draft that has not taken the original's place
/// deletes it.
/// </summary>
internal sealed class Draft : IDisposable
{
    private const string Prefix = ".stringmatch-";

    private readonly ReplacementFile _file;

    public Draft(string target, OpenFile original, FileStatus status)
    {
        // Path.GetDirectoryName would trim the dots that end a folder's name on .NET Framework.
        string folder = target[..^Path.GetFileName(target).Length];
        _file = ReplacementFile.Create(folder + Prefix, target, original, status);
        Content = new BackgroundWriter(_file);
    }

    public BackgroundWriter Content { get; }

    public static bool IsDraft(string path)
    {
        string name = Path.GetFileName(path);
        return name.Length == Prefix.Length + ReplacementFile.SuffixLength
            && name.StartsWith(Prefix, StringComparison.Ordinal);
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
