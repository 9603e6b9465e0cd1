using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

/// <summary>
/// A regular file, open so that others can still write, rename and delete it. Threads may read it at once.
/// </summary>
internal sealed class OpenFile : IDisposable
{
    private const int Closed = -1;

    private readonly FileStream? _windowsStream;
    private SafeHandle? _handle;

    // Most files never need a handle, whose finalizer would slow a search of small ones.
    private int _descriptor = Closed;

    public OpenFile(string path, LastFolder? folder = null)
    {
        Path = path;
        if (Posix.IsPresent)
        {
            _descriptor = Posix.IsLinux && folder is not null ? folder.OpenBare(path) : Posix.OpenBare(path);
        }
        else
        {
            _windowsStream = WindowsFile.OpenToRead(path);
            _handle = _windowsStream.SafeFileHandle;
        }
    }

    public string Path { get; }

    public SafeHandle Handle => _handle ??= new Descriptor(_descriptor, isOwned: false);

    /// <summary>Asks the file system anew each time.</summary>
    public FileStatus Status => FileStatus.Of(Handle, Path);

    /// <summary>Whether the system says that it is just this long. That costs less than a read at its end.</summary>
    public bool HasLength(long length) => _windowsStream is null && Posix.QuickLength(_descriptor) == length;

    /// <summary>Opens a pipe or a device, without waiting for a writer.</summary>
    public static Stream OpenStream(string path)
    {
        if (Posix.IsPresent)
        {
            return new PolledStream(path);
        }

        return WindowsPath.IsPipe(path) ? WindowsFile.OpenPipe(path) : WindowsFile.OpenToRead(path);
    }

    public int Read(byte[] buffer, int offset, int count, long position)
    {
        if (_windowsStream is null)
        {
            return Posix.Read(_descriptor, buffer.AsSpan(offset, count), position, Path);
        }

#if NET
        var handle = (Microsoft.Win32.SafeHandles.SafeFileHandle)Handle;
        return RandomAccess.Read(handle, buffer.AsSpan(offset, count), position);
#else
        lock (_windowsStream)
        {
            _windowsStream.Position = position;
            return _windowsStream.Read(buffer, offset, count);
        }
#endif
    }

    /// <summary>Fewer bytes only if the file ends sooner, though one read on a share may stop short of that.</summary>
    public byte[] ReadAt(long position, int count)
    {
        byte[] bytes = new byte[count];
        int filled = 0;
        while (filled < count && Read(bytes, filled, count - filled, position + filled) is > 0 and int read)
        {
            filled += read;
        }

        Array.Resize(ref bytes, filled);
        return bytes;
    }

    public void Dispose()
    {
        _windowsStream?.Dispose();
        _handle?.Dispose();
        if (Interlocked.Exchange(ref _descriptor, Closed) is int open and not Closed)
        {
            Descriptor.Close(open);
        }
    }
}
