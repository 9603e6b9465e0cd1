using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

/// <summary>A regular file, open so that others can still write, rename and delete it. Threads may read it at once.</summary>
internal sealed class OpenFile : IDisposable
{
    private readonly FileStream? _windowsStream;

    public OpenFile(string path)
    {
        Path = path;
        _windowsStream = Posix.IsPresent ? null : OpenOnWindows(path);
        Handle = (SafeHandle?)_windowsStream?.SafeFileHandle ?? Posix.OpenToRead(path);
    }

    public string Path { get; }

    public SafeHandle Handle { get; }

    /// <summary>Asks the file system anew each time.</summary>
    public FileStatus Status => FileStatus.Of(Handle, Path);

    /// <summary>Also opens pipes and devices.</summary>
    public static Stream OpenStream(string path) => Posix.IsPresent ? new DescriptorStream(Posix.OpenToRead(path), path) : OpenOnWindows(path);

    public int Read(byte[] buffer, int offset, int count, long position)
    {
        if (_windowsStream is null)
        {
            return Posix.Read(Handle, buffer.AsSpan(offset, count), position, Path);
        }

#if NET
        return RandomAccess.Read((Microsoft.Win32.SafeHandles.SafeFileHandle)Handle, buffer.AsSpan(offset, count), position);
#else
        lock (_windowsStream)
        {
            _windowsStream.Position = position;
            return _windowsStream.Read(buffer, offset, count);
        }
#endif
    }

    public void Dispose()
    {
        _windowsStream?.Dispose();
        Handle.Dispose();
    }

    private static FileStream OpenOnWindows(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            // .NET Framework refuses devices and some names in this way.
            throw new IOException(error.Message, error);
        }
    }
}
