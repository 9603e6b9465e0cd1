using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Watching;

/// <summary>
/// Reaches one file under any name. It either holds the file open, or opens it for each read and looks for it when it
/// has been renamed.
/// </summary>
internal sealed class TrackedFile(string path, FileStatus status, bool holdsOpen) : IDisposable
{
    private readonly bool _countsLinks = status.LinkCount > 0;
    private OpenFile? _held;

    public FileKey Key { get; } = FileKey.Of(path, status);

    /// <summary>Where the file was last seen.</summary>
    public string Location { get; set; } = path;

    public string Folder => Path.GetDirectoryName(Location)!;

    /// <summary>The status of the regular file at a path, or null if there is none that can be looked at.</summary>
    public static FileStatus? TryStatusOf(string path)
    {
        try
        {
            FileStatus found = FileProbe.StatusOf(path);
            return found.Kind == FileKind.Regular ? found : null;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return null;
        }
    }

    /// <summary>Null if the file is not where it was. Its data is not opened.</summary>
    public FileStatus? GetStatus()
    {
        if (_held is not null)
        {
            return _held.Status;
        }

        try
        {
            FileStatus found = FileProbe.StatusOf(Location);
            return FileKey.Of(Location, found) == Key ? found : null;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    public bool IsDeleted(FileStatus current) => _countsLinks && current.LinkCount == 0;

    /// <summary>Looks for the file by its id, and where that fails, in its folder.</summary>
    public bool TryFindAgain()
    {
        string? found = WindowsFileId.FindPath(Key.Identity, Folder);
        if (found is null || !IsAt(found))
        {
            found = FilesBeside().FirstOrDefault(IsAt);
        }

        Location = found ?? Location;
        return found is not null;
    }

    /// <summary>The paths of the files in its folder.</summary>
    public IEnumerable<string> FilesBeside()
    {
        _ = FolderEntry.TryList(Folder, out List<FolderEntry> entries);
        return entries.Where(entry => !entry.IsFolder).Select(entry => entry.Path);
    }

    /// <summary>Has the file open during <paramref name="read"/>, which must not wait for anything else.</summary>
    public T Read<T>(Func<OpenFile, T> read)
    {
        if (holdsOpen)
        {
            _held ??= Open();
            return read(_held);
        }

        using OpenFile file = Open();
        return read(file);
    }

    public void Dispose() => _held?.Dispose();

    private bool IsAt(string candidate) => TryStatusOf(candidate) is { } found && FileKey.Of(candidate, found) == Key;

    private OpenFile Open()
    {
        var file = new OpenFile(Location);
        try
        {
            if (FileKey.Of(Location, file.Status) != Key)
            {
                throw new FileNotFoundException("The file has just been renamed.", Location);
            }

            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }
}
