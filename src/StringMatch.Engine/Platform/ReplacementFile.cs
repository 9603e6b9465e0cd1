namespace StringMatch.Engine.Platform;

/// <summary>
/// A file that is written beside another to take its place, and is never more readable than it. It has no buffer,
/// so closing it after a failed write cannot fail again. Disposing of one that is not in place deletes it.
/// </summary>
internal abstract class ReplacementFile : IDisposable
{
    /// <summary>How many random characters end its name: as many as mkostemp makes.</summary>
    protected const int SuffixLength = 6;

    private const string Prefix = ".stringmatch-";

    /// <summary>One that is durable is put on the disk before it is swapped in, so that it outlasts a crash.</summary>
    public static ReplacementFile Create(string target, OpenFile original, FileStatus status, bool isDurable) =>
        Posix.IsPresent
            ? new PosixReplacementFile(StemBeside(target), target, original, status, isDurable)
            : new WindowsReplacementFile(StemBeside(target), target, isDurable);

    public static ReplacementFile CreateWithoutOriginal(string target) => new NewFile(StemBeside(target), target);

    public static bool IsNameOfOne(string path)
    {
        string name = Path.GetFileName(path);
        return name.Length == Prefix.Length + SuffixLength && name.StartsWith(Prefix, StringComparison.Ordinal);
    }

    public abstract void Write(byte[] buffer, int count);

    /// <summary>Gives it the original's owner and permissions, and closes it.</summary>
    public abstract void Complete();

    /// <summary>The original goes to <paramref name="backupPath"/>, if there is one.</summary>
    public abstract void TakePlaceOfOriginal(string? backupPath);

    public abstract void Dispose();

    protected static string RandomSuffix() => Guid.NewGuid().ToString("N")[..SuffixLength];

    // Path.GetDirectoryName would trim the dots that end a folder's name on .NET Framework.
    private static string StemBeside(string target) => target[..^Path.GetFileName(target).Length] + Prefix;
}
