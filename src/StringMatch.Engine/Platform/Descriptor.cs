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
