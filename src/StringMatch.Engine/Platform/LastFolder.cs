namespace StringMatch.Engine.Platform;

/// <summary>
/// Opens files on Linux from a handle on their folder, for as long as they share one. Walking the same path for each
/// takes a twentieth of the time of a search of small files. For one thread at a time.
/// </summary>
internal sealed class LastFolder : IDisposable
{
    private string _path = "";
    private Descriptor? _handle;

    public int OpenBare(string file)
    {
        int nameStart = file.LastIndexOf('/') + 1;
        if (nameStart > 0 && file.AsSpan(0, nameStart).SequenceEqual(_path.AsSpan()))
        {
            _handle ??= Posix.OpenFolder(_path);
            return Posix.OpenBare(_handle, file, nameStart);
        }

        // A handle would not pay for a folder's only file.
        Dispose();
        _path = file[..nameStart];
        return Posix.OpenBare(file);
    }

    public void Dispose()
    {
        _handle?.Dispose();
        _handle = null;
    }
}
