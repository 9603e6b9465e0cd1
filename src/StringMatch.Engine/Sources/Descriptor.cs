using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace StringMatch.Engine.Sources;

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
}
