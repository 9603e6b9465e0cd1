using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace StringMatch.Engine.Platform;

/// <summary>Bytes outside the garbage collector's heap. They are freed once nothing refers to the block.</summary>
internal sealed unsafe class NativeBlock : SafeBuffer
{
    public const int Size = 16 * 1024;

    /// <summary>The collector does not see this memory, and so would not hurry to free it. That is 64 MiB.</summary>
    public const int MostAtOnce = 4096;

    private static int s_count;

    [SuppressMessage("Interoperability", "CA1419", Justification = "No native call gives one.")]
    private NativeBlock()
        : base(ownsHandle: true)
    {
        SetHandle(Marshal.AllocHGlobal(Size));
        Interlocked.Increment(ref s_count);
        Initialize(Size);
    }

    /// <summary>Null while the process has as many as it may.</summary>
    public static NativeBlock? TryCreate() => Volatile.Read(ref s_count) < MostAtOnce ? new NativeBlock() : null;

    /// <summary>Only for the block's maker, in whose hands it cannot have been freed.</summary>
    public void Put(ReadOnlySpan<byte> bytes, int start)
    {
        var all = new Span<byte>((void*)handle, Size);
        bytes.CopyTo(all[start..]);
        GC.KeepAlive(this);
    }

    /// <summary>The bytes stay until the matching call of <see cref="SafeBuffer.ReleasePointer"/>.</summary>
    public ReadOnlySpan<byte> Acquire()
    {
        byte* pointer = null;
        AcquirePointer(ref pointer);
        return new ReadOnlySpan<byte>(pointer, Size);
    }

    protected override bool ReleaseHandle()
    {
        Marshal.FreeHGlobal(handle);
        Interlocked.Decrement(ref s_count);
        return true;
    }
}
