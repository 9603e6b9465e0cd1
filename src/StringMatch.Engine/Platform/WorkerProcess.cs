using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

/// <summary>What a worker process asks of the system for itself.</summary>
internal static unsafe class WorkerProcess
{
    private const int CoreSizeLimit = 4;
    private const uint NoErrorDialogs = 0x0001 | 0x0002 | 0x8000;

    /// <summary>Leaves Ctrl+C to the parent, and sees that a crash shows no dialog and writes no core file.</summary>
    public static void Detach()
    {
        if (!Posix.IsPresent)
        {
            // It has a hidden console of its own already.
            _ = SetErrorMode(NoErrorDialogs);
            return;
        }

        ulong* none = stackalloc ulong[] { 0, 0 };
        _ = setrlimit(CoreSizeLimit, none);
        _ = setsid();
    }

    /// <summary>At once: an orderly exit needs memory, and may wait for a reader that hangs.</summary>
    public static void End()
    {
        if (Posix.IsPresent)
        {
            Exit(0);
        }

        _ = TerminateProcess(GetCurrentProcess(), 0);
    }

    [DllImport("libc")]
    private static extern int setsid();

    [DllImport("libc")]
    private static extern int setrlimit(int resource, ulong* limits);

    [DllImport("libc", EntryPoint = "_exit")]
    private static extern void Exit(int status);

    [DllImport("kernel32")]
    private static extern uint SetErrorMode(uint mode);

    [DllImport("kernel32")]
    private static extern nint GetCurrentProcess();

    [DllImport("kernel32")]
    private static extern int TerminateProcess(nint process, uint status);
}
