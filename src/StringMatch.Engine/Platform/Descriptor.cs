using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace StringMatch.Engine.Platform;

/// <summary>A file descriptor on Linux or macOS.</summary>
internal sealed class Descriptor : SafeHandleMinusOneIsInvalid
{
    public Descriptor(int number, bool isOwned = true)
        : base(isOwned) => SetHandle((nint)number);

    public static bool Close(int number) => close(number) == 0;

    protected override bool ReleaseHandle() => Close((int)handle);

    [DllImport("libc")]
    private static extern int close(int descriptor);
}
