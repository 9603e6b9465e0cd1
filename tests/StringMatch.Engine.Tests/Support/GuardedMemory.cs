using System.Runtime.InteropServices;

namespace StringMatch.Engine.Tests.Support;

/// <summary>Readable memory between two unreadable regions, where a load that strays ends the process.</summary>
internal sealed unsafe class GuardedMemory : IDisposable
{
    // A multiple of every page size.
    private const int Region = 64 * 1024;

    private readonly byte* _start;

    public GuardedMemory()
    {
        _start = Posix.IsPresent ? mmap(null, 3 * Region, 0, Posix.IsLinux ? 0x22 : 0x1002, -1, 0) : VirtualAlloc(null, 3 * Region, 0x2000, 1);
        Assert.True(Posix.IsPresent ? mprotect(_start + Region, Region, 3) == 0 : VirtualAlloc(_start + Region, Region, 0x1000, 4) != null);
    }

    public ReadOnlySpan<byte> Place(byte[] data, bool atEnd)
    {
        var placed = new Span<byte>(_start + (atEnd ? (2 * Region) - data.Length : Region), data.Length);
        data.CopyTo(placed);
        return placed;
    }

    public void Dispose() => _ = Posix.IsPresent ? munmap(_start, 3 * Region) : VirtualFree(_start, 0, 0x8000);

    [DllImport("libc")]
    private static extern byte* mmap(byte* address, nint length, int protection, int flags, int file, nint offset);

    [DllImport("libc")]
    private static extern int mprotect(byte* address, nint length, int protection);

    [DllImport("libc")]
    private static extern int munmap(byte* address, nint length);

    [DllImport("kernel32")]
    private static extern byte* VirtualAlloc(byte* address, nint length, uint kind, uint protection);

    [DllImport("kernel32")]
    private static extern int VirtualFree(byte* address, nint length, uint kind);
}
