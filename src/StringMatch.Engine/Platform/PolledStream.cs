using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

/// <summary>
/// A pipe or a device on Linux or macOS. It waits by polling and never in a call to open or read, so giving up
/// on it leaves nothing behind that would take what is written next.
/// </summary>
internal sealed unsafe class PolledStream : ByteSource
{
    private const short HasData = 1;
    private const int GetStatusFlags = 3;

    private readonly string _path;
    private readonly Descriptor _descriptor;
    private readonly bool _isNonBlocking;
    private bool _hasHadWriter;

    public PolledStream(string path)
    {
        _path = path;
        _descriptor = Posix.OpenToRead(path, NonBlocking);

        // On macOS /dev/stdin keeps the flags of the descriptor that it stands for.
        _isNonBlocking = (fcntl(Posix.DescriptorOf(_descriptor), GetStatusFlags) & NonBlocking) != 0;
    }

    private static int NonBlocking => Posix.IsLinux ? 0x800 : 4;

    private static int WouldBlock => Posix.IsLinux ? 11 : 35;

    /// <summary>Reads what comes within the time. False if nothing does; true with a count of 0 at the end.</summary>
    public bool TryRead(Span<byte> buffer, int milliseconds, out int count)
    {
        count = 0;
        bool isSignalled = Poll(milliseconds);

        // The poll of macOS does not report the end of a named pipe, so a read that cannot wait is tried anyway.
        if (!isSignalled && !_isNonBlocking)
        {
            return false;
        }

        nint result;
        fixed (byte* start = buffer)
        {
            result = read(Posix.DescriptorOf(_descriptor), start, buffer.Length);
        }

        if (Posix.WasInterrupted(result))
        {
            return false;
        }

        if (result < 0 && Marshal.GetLastWin32Error() == WouldBlock)
        {
            _hasHadWriter = true;
            return false;
        }

        // A named pipe also reads as empty before its first writer comes.
        count = Posix.Check(result, _path);
        _hasHadWriter |= count > 0 || isSignalled;
        return _hasHadWriter;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        const int PollMilliseconds = 100;
        while (true)
        {
            if (TryRead(buffer.AsSpan(offset, count), PollMilliseconds, out int received))
            {
                return received;
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        _descriptor.Dispose();
        base.Dispose(disposing);
    }

    private bool Poll(int milliseconds)
    {
        var request = new PollRequest { Descriptor = Posix.DescriptorOf(_descriptor), Wanted = HasData, Seen = 0 };
        int result = poll(&request, 1, milliseconds);
        return !Posix.WasInterrupted(result) && Posix.Check(result, _path) > 0;
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int poll(PollRequest* requests, nuint count, int milliseconds);

    [DllImport("libc", SetLastError = true)]
    private static extern nint read(int descriptor, byte* buffer, nint count);

    [DllImport("libc")]
    private static extern int fcntl(int descriptor, int command);

    /// <summary>struct pollfd.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Seen;
    }
}
