#if NET
using System.IO.Enumeration;
#endif

namespace StringMatch.Engine.Platform;

/// <summary>A name in a folder. <paramref name="Length"/> is known only on Windows, where listing gives it.</summary>
internal sealed record FolderEntry(string Path, string Name, bool IsFolder, bool IsLink, long Length)
{
    /// <summary>Lists a folder by name, hidden entries too, or gives the reason why it cannot.</summary>
    public static Notice? TryList(string folder, out List<FolderEntry> entries)
    {
        try
        {
            entries = [.. List(folder)];
            entries.Sort(ByName);
            return null;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            entries = [];
            return Notice.ReadFailure(folder, error);
        }
    }

    private static int ByName(FolderEntry left, FolderEntry right) =>
        string.Compare(left.Name, right.Name, StringComparison.OrdinalIgnoreCase) is not 0 and int order ? order : string.CompareOrdinal(left.Name, right.Name);

#if NET
    private static FileSystemEnumerable<FolderEntry> List(string folder) =>
        new(folder, Describe, new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = false });

    // Cloud folders on Windows are reparse points too, but have no target, and are entered.
    private static FolderEntry Describe(ref FileSystemEntry entry) => new(
        entry.ToFullPath(),
        entry.FileName.ToString(),
        entry.IsDirectory,
        entry.IsDirectory && (entry.Attributes & FileAttributes.ReparsePoint) != 0 && entry.ToFileSystemInfo().LinkTarget is not null,
        Posix.IsPresent ? 0 : entry.Length);
#else
    private static IEnumerable<FolderEntry> List(string folder) => new DirectoryInfo(folder).EnumerateFileSystemInfos().Select(info => new FolderEntry(
        System.IO.Path.Combine(folder, info.Name),
        info.Name,
        info is DirectoryInfo,
        info is DirectoryInfo && (info.Attributes & FileAttributes.ReparsePoint) != 0 && FinalPath.IsLink(System.IO.Path.Combine(folder, info.Name)),
        !Posix.IsPresent && info is FileInfo file ? file.Length : 0));
#endif
}
