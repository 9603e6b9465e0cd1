using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace StringMatch.Engine.Platform;

/// <summary>A file descriptor on Linux or macOS.</summary>
internal sealed class Descriptor : SafeHandleMinusOneIsInvalid
{
    public Descriptor(int number)
        : base(ownsHandle: true) => SetHandle((nint)number);

    protected override bool ReleaseHandle() => close((int)handle) == 0;

    [DllImport("libc")]
    private static extern int close(int descriptor);
}

/// <summary>Reads or writes a descriptor forwards, with no buffer, and closes it when disposed.</summary>
internal sealed unsafe class DescriptorStream(Descriptor descriptor, string path) : ByteSource
{
    private const int WriteBackInterval = 4 * Limits.MiB;
    private const uint StartWithoutWaiting = 2;

    private long _written;
    private long _writtenBack;

    /// <summary>Sends what is written to the disk as it comes, so that a flush at the end has little left to wait for. Linux only.</summary>
    public bool StartsWriteBack { get; init; }

    public override bool CanWrite => true;

    public override int Read(byte[] buffer, int offset, int count)
    {
        fixed (byte* start = buffer.AsSpan(offset, count))
        {
            nint result;
            while (Posix.WasInterrupted(result = read(Posix.DescriptorOf(descriptor), start, count)))
            {
            }

            return Posix.Check(result, path);
        }
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        fixed (byte* start = buffer.AsSpan(offset, count))
        {
            for (int done = 0; done < count;)
            {
                nint result = write(Posix.DescriptorOf(descriptor), start + done, count - done);
                done += Posix.WasInterrupted(result) ? 0 : Posix.Check(result, path);
            }
        }

        _written += count;
        if (StartsWriteBack && _written - _writtenBack >= WriteBackInterval)
        {
            // Only a hint: the flush reports any failure.
            _ = sync_file_range(Posix.DescriptorOf(descriptor), _writtenBack, _written - _writtenBack, StartWithoutWaiting);
            _writtenBack = _written;
        }
    }

    protected override void Dispose(bool disposing)
    {
        descriptor.Dispose();
        base.Dispose(disposing);
    }

    [DllImport("libc", SetLastError = true)]
    private static extern nint read(int descriptor, byte* buffer, nint count);

    [DllImport("libc", SetLastError = true)]
    private static extern nint write(int descriptor, byte* buffer, nint count);

    [DllImport("libc")]
    private static extern int sync_file_range(int descriptor, long offset, long count, uint flags);
}
