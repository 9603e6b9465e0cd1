using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Engine.Platform;

/// <summary>
/// Lists a folder on 64-bit Linux. The listing says which names are regular files, and the framework drops that.
/// Asking again for each would take a fifth of the time of a search of small files.
/// </summary>
internal static unsafe class LinuxFolder
{
    // The layout of struct dirent, and its kinds.
    private const int KindOffset = 18;
    private const int NameOffset = 19;
    private const byte Unknown = 0;
    private const byte Folder = 4;
    private const byte Regular = 8;

    /// <summary>Null on another system, on a file system that does not tell kinds, and on any failure.</summary>
    public static List<FolderEntry>? TryList(string folder)
    {
        nint listing = Posix.IsLinux && Environment.Is64BitProcess ? opendir(Posix.NameOf(folder)) : 0;
        if (listing == 0)
        {
            return null;
        }

        try
        {
            return Read(listing, folder.EndsWith('/') ? folder : folder + "/");
        }
        finally
        {
            _ = closedir(listing);
        }
    }

    private static List<FolderEntry>? Read(nint listing, string prefix)
    {
        var entries = new List<FolderEntry>();
        while (true)
        {
            byte* entry = readdir(listing);
            if (entry is null)
            {
                bool hasFailed = Marshal.GetLastWin32Error() != 0;
                return hasFailed ? null : entries;
            }

            string name = NameAt(entry + NameOffset);
            if (entry[KindOffset] == Unknown)
            {
                return null;
            }

            if (name is not ("." or ".."))
            {
                entries.Add(Describe(prefix + name, name, entry[KindOffset]));
            }
        }
    }

    private static FolderEntry Describe(string path, string name, byte kind)
    {
        // A name that is not UTF-8 cannot be opened, and asking about it is what says so.
        bool isRegular = kind == Regular && !name.Contains('\uFFFD');
        bool isLinkToFolder = kind is not (Folder or Regular) && Directory.Exists(path);
        return new FolderEntry(path, name, kind == Folder || isLinkToFolder, isLinkToFolder, Length: 0)
        {
            IsKnownRegular = isRegular,
        };
    }

    private static string NameAt(byte* name)
    {
        int length = 0;
        while (name[length] != 0)
        {
            length++;
        }

        return Encoding.UTF8.GetString(name, length);
    }

    [DllImport("libc")]
    private static extern nint opendir(byte[] path);

    [DllImport("libc", SetLastError = true)]
    private static extern byte* readdir(nint listing);

    [DllImport("libc")]
    private static extern int closedir(nint listing);
}
