#if NET
using System.IO.Enumeration;
#endif

namespace StringMatch.Engine.Platform;

/// <summary>A name in a folder. <paramref name="Length"/> is known only on Windows, where listing gives it.</summary>
internal sealed record FolderEntry(string Path, string Name, bool IsFolder, bool IsLink, long Length)
{
    /// <summary>The listing has said that it is no link, pipe or device, though not how long it is.</summary>
    public bool IsKnownRegular { get; init; }

    /// <summary>Lists a folder by name, hidden entries too, or gives the reason why it cannot.</summary>
    public static Notice? TryList(string folder, out List<FolderEntry> entries)
    {
        try
        {
            string exact = FileSystem.Exact(folder);
            entries = LinuxFolder.TryList(exact) ?? [.. List(exact)];
            if (exact != folder)
            {
                entries = entries.ConvertAll(entry => entry with { Path = WindowsPath.Plain(entry.Path) });
            }

            entries.Sort(ByName);
            return null;
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            entries = [];
            return Notice.ReadFailure(folder, error);
        }
    }

    private static int ByName(FolderEntry left, FolderEntry right)
    {
        int order = string.Compare(left.Name, right.Name, StringComparison.OrdinalIgnoreCase);
        return order != 0 ? order : string.CompareOrdinal(left.Name, right.Name);
    }

#if NET
    private static FileSystemEnumerable<FolderEntry> List(string folder) =>
        new(folder, Describe, new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = false });

    private static FolderEntry Describe(ref FileSystemEntry entry)
    {
        string path = entry.ToFullPath();
        bool isLink = entry.IsDirectory && IsLinkToFolder(path, entry.Attributes);
        long length = Posix.IsPresent ? 0 : entry.Length;
        return new FolderEntry(path, entry.FileName.ToString(), entry.IsDirectory, isLink, length);
    }

    private static bool LeadsElsewhere(string path) => new DirectoryInfo(FileSystem.Exact(path)).LinkTarget is not null;
#else
    private static IEnumerable<FolderEntry> List(string folder) =>
        new DirectoryInfo(folder).EnumerateFileSystemInfos().Select(entry => Describe(folder, entry));

    private static FolderEntry Describe(string folder, FileSystemInfo entry)
    {
        string path = System.IO.Path.Combine(folder, entry.Name);
        bool isFolder = entry is DirectoryInfo;
        bool isLink = isFolder && IsLinkToFolder(path, entry.Attributes);
        long length = !Posix.IsPresent && entry is FileInfo file ? file.Length : 0;
        return new FolderEntry(path, entry.Name, isFolder, isLink, length);
    }

    private static bool LeadsElsewhere(string path)
    {
        try
        {
            string parent = FinalPath.Of(System.IO.Path.GetDirectoryName(path));
            string inParent = System.IO.Path.Combine(parent, System.IO.Path.GetFileName(path));
            return !string.Equals(FinalPath.Of(path), inParent, StringComparison.OrdinalIgnoreCase);
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return true;
        }
    }
#endif

    // Cloud folders on Windows are reparse points too, but have no target, and are entered.
    private static bool IsLinkToFolder(string path, FileAttributes attributes) =>
        (attributes & FileAttributes.ReparsePoint) != 0 && LeadsElsewhere(path);
}
