namespace StringMatch.Engine.Platform;

/// <summary>
/// A file that is written beside another to take its place, and is never more readable than it. It has no buffer,
/// so closing it after a failed write cannot fail again. Disposing of one that is not in place deletes it.
/// </summary>
internal abstract class ReplacementFile : IDisposable
{
    /// <summary>How many random characters follow the stem of its name: as many as mkostemp makes.</summary>
    public const int SuffixLength = 6;

    /// <summary><paramref name="stem"/> is its path without those characters.</summary>
    public static ReplacementFile Create(string stem, string target, OpenFile original, FileStatus status) =>
        Posix.IsPresent
            ? new PosixReplacementFile(stem, target, original, status)
            : new WindowsReplacementFile(stem, target);

    public abstract void Write(byte[] buffer, int count);

    /// <summary>Gives it the original's owner and permissions, puts it on the disk, and closes it.</summary>
    public abstract void Complete();

    /// <summary>The original goes to <paramref name="backupPath"/>, if there is one.</summary>
    public abstract void TakePlaceOfOriginal(string? backupPath);

    public abstract void Dispose();
}
