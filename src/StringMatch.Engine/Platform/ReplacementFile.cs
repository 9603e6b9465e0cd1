namespace StringMatch.Engine.Platform;

/// <summary>
/// A file that is written beside another to take its place, and is never more readable than it. It has no buffer,
/// so closing it after a failed write cannot fail again. Disposing of one that is not in place deletes it.
/// </summary>
internal abstract class ReplacementFile : IDisposable
{
    /// <summary>How many hexadecimal digits a tag has.</summary>
    public const int TagLength = 8;

    /// <summary>How many random characters end its name: as many as mkostemp makes.</summary>
    protected const int SuffixLength = 6;

    private const string Prefix = ".stringmatch-";

    /// <summary>
    /// One that is durable is put on the disk before it is swapped in, so that it outlasts a crash. A tag goes in its
    /// name, by which it can be found if the process is killed.
    /// </summary>
    public static ReplacementFile Create(
        string target, OpenFile original, FileStatus status, bool isDurable, string? tag = null) =>
        Posix.IsPresent
            ? new PosixReplacementFile(StemBeside(target) + tag, target, original, status, isDurable)
            : new WindowsReplacementFile(StemBeside(target) + tag, target, isDurable);

    public static ReplacementFile CreateWithoutOriginal(string target, bool isDurable) =>
        new NewFile(StemBeside(target), target, isDurable);

    public static bool IsNameOfOne(string path)
    {
        string name = Path.GetFileName(path);
        if (!name.StartsWith(Prefix, StringComparison.Ordinal) || name.Length < Prefix.Length + SuffixLength)
        {
            return false;
        }

        string tag = name[Prefix.Length..^SuffixLength];
        return tag.Length == 0 || IsTag(tag);
    }

    public static bool IsTag(string text) => text.Length == TagLength && text.All(Uri.IsHexDigit);

    /// <summary>The folder of a file, with its last separator.</summary>
    /// <remarks>Path.GetDirectoryName would trim the dots that end a folder's name on .NET Framework.</remarks>
    public static string FolderOf(string path) => path[..^Path.GetFileName(path).Length];

    /// <summary>Those with a tag that lie in a folder, as <see cref="FolderOf"/> gives it.</summary>
    public static string[] LeftIn(string folder, string tag)
    {
        string exactFolder = FolderOf(FileSystem.Exact(folder + Prefix));
        string[] found = Directory.Exists(exactFolder) ? Directory.GetFiles(exactFolder, $"{Prefix}{tag}*") : [];
        return [.. found.Where(IsNameOfOne).Select(path => folder + Path.GetFileName(path))];
    }

    public abstract void Write(byte[] buffer, int count);

    /// <summary>Gives it the original's owner and permissions, and closes it.</summary>
    public abstract void Complete();

    /// <summary>The original goes to <paramref name="backupPath"/>, if there is one.</summary>
    public abstract void TakePlaceOfOriginal(string? backupPath);

    public abstract void Dispose();

    protected static string RandomSuffix() => Guid.NewGuid().ToString("N")[..SuffixLength];

    private static string StemBeside(string target) => FolderOf(target) + Prefix;
}
