using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Engine.Platform;

/// <summary>Only its owner can read it until it is complete. A rename swaps it in, in one step.</summary>
internal sealed unsafe class PosixReplacementFile : ReplacementFile
{
    // Enough for the disk to write in long runs, and little to wait for at the end.
    private const int WriteBackInterval = 4 * Limits.MiB;
    private const uint StartWithoutWaiting = 2;
    private const int FullSync = 51;

    private readonly string _path;
    private readonly string _target;
    private readonly OpenFile _original;
    private readonly FileStatus _status;
    private readonly Descriptor _file;
    private readonly bool _isDurable;
    private long _written;
    private long _writtenBack;
    private bool _isInPlace;

    public PosixReplacementFile(string stem, string target, OpenFile original, FileStatus status, bool isDurable)
    {
        _isDurable = isDurable;
        _target = target;
        _original = original;
        _status = status;

        byte[] name = Posix.NameOf(stem + new string('X', SuffixLength));
        _file = new Descriptor(Posix.Check(mkostemp(name, Posix.OpenFlags), stem));
        _path = Encoding.UTF8.GetString(name, 0, name.Length - 1);
    }

    public override void Write(byte[] buffer, int count)
    {
        fixed (byte* start = buffer.AsSpan(0, count))
        {
            int done = 0;
            while (done < count)
            {
                nint result = write(Posix.DescriptorOf(_file), start + done, count - done);
                done += Posix.WasInterrupted(result) ? 0 : Posix.Check(result, _path);
            }
        }

        _written += count;
        if (_isDurable && Posix.IsLinux && _written - _writtenBack >= WriteBackInterval)
        {
            StartWriteBack();
        }
    }

    public override void Complete()
    {
        PosixMetadata.Copy(_original.Handle, _status, _file, _target);
        if (_isDurable)
        {
            FlushToDisk();
        }

        _file.Dispose();
    }

    public override void TakePlaceOfOriginal(string? backupPath)
    {
        if (backupPath is not null)
        {
            KeepOriginalAs(backupPath);
        }

        try
        {
            Posix.Check(rename(Posix.NameOf(_path), Posix.NameOf(_target)), _target);
            _isInPlace = true;
        }
        catch when (backupPath is not null)
        {
            File.Delete(backupPath);
            throw;
        }
    }

    public override void Dispose()
    {
        _file.Dispose();
        if (!_isInPlace)
        {
            File.Delete(_path);
        }
    }

    /// <summary>Sends what is written to the disk as it comes, so that the flush has little left to wait for.</summary>
    private void StartWriteBack()
    {
        // Only a hint: the flush reports any failure.
        _ = sync_file_range(Posix.DescriptorOf(_file), _writtenBack, _written - _writtenBack, StartWithoutWaiting);
        _writtenBack = _written;
    }

    private void FlushToDisk()
    {
        // On macOS fsync leaves the data in the drive's cache. F_FULLFSYNC does not, but some file systems lack it.
        int descriptor = Posix.DescriptorOf(_file);
        bool isFlushed = !Posix.IsLinux && fcntl(descriptor, FullSync) == 0;
        if (!isFlushed)
        {
            Posix.Check(fsync(descriptor), _target);
        }
    }

    /// <summary>The backup is the original file itself, under a second name.</summary>
    private void KeepOriginalAs(string backupPath)
    {
        if (link(Posix.NameOf(_target), Posix.NameOf(backupPath)) < 0)
        {
            // Not every file system has hard links. This too refuses to overwrite.
            File.Copy(_target, backupPath, overwrite: false);
        }
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int mkostemp([In, Out] byte[] template, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern nint write(int descriptor, byte* buffer, nint count);

    [DllImport("libc")]
    private static extern int sync_file_range(int descriptor, long offset, long count, uint flags);

    [DllImport("libc")]
    private static extern int fcntl(int descriptor, int command);

    [DllImport("libc", SetLastError = true)]
    private static extern int fsync(int descriptor);

    [DllImport("libc", SetLastError = true)]
    private static extern int link(byte[] existing, byte[] added);

    [DllImport("libc", SetLastError = true)]
    private static extern int rename(byte[] from, byte[] to);
}
