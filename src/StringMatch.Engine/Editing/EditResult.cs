namespace StringMatch;

/// <summary>A file that was changed.</summary>
public sealed class EditResult
{
    internal EditResult(string path, long count, string? backupPath)
    {
        Path = path;
        Count = count;
        BackupPath = backupPath;
    }

    /// <summary>The path by which the file was reached, which may be a link to it.</summary>
    public string Path { get; }

    /// <summary>The occurrences that were replaced.</summary>
    public long Count { get; }

    /// <summary>Where the original is kept, if it is.</summary>
    public string? BackupPath { get; }
}
