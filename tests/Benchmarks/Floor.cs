using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Benchmarks;

/// <summary>
/// The least that any search must do if it copies its files and does not map them: list them, read each byte, and look
/// for a pattern. It works on every core, through Linux's own calls and the framework's search at its quickest.
/// </summary>
public static class Floor
{
    private const int BlockSize = 256 * 1024;
    private const int CacheLine = 64;
    private const int RangeSize = 4 * 1024 * 1024;

    [ThreadStatic]
    private static byte[]? t_buffer;

    // Its first and last bytes, which the search probes, are rare as a pair in text and in programs.
    private static ReadOnlySpan<byte> Absent => [0xA7, 0x9B, 0xD7, 0xB5, 0x9D];

    private static ReadOnlySpan<byte> AbsentWide => [0xA7, 0, 0x9B, 0, 0xD7, 0, 0xB5, 0, 0x9D];

    private static ParallelOptions EveryCore => new() { MaxDegreeOfParallelism = Environment.ProcessorCount };

    /// <summary>Aligned as the engine's buffers are, which makes the system's copy quicker.</summary>
    private static Span<byte> Buffer
    {
        get
        {
            t_buffer ??= GC.AllocateArray<byte>(BlockSize + CacheLine, pinned: true);
            int start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(t_buffer, 0) & (CacheLine - 1));
            return t_buffer.AsSpan(start, BlockSize);
        }
    }

    /// <summary>Starts on a file, or on all the files of a tree. Counting lines takes a further look.</summary>
    public static Task Start(string path, bool countsLines) => Task.Run(() =>
    {
        if (Directory.Exists(path))
        {
            IEnumerable<string> files = Directory.EnumerateFiles(path, "*", SearchOption.AllDirectories);
            Parallel.ForEach(files, EveryCore, file => Scan(file, 0, long.MaxValue, countsLines));
        }
        else
        {
            var ranges = Partitioner.Create(0, new FileInfo(path).Length, RangeSize);
            Parallel.ForEach(ranges, EveryCore, range => Scan(path, range.Item1, range.Item2, countsLines));
        }
    });

    // The count is given back so that the compiler cannot drop the work.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Scan(string path, long start, long end, bool countsLines)
    {
        int file = open(Encoding.UTF8.GetBytes(path + '\0'), 0);
        if (file < 0)
        {
            throw new IOException($"Cannot open '{path}'.");
        }

        Span<byte> buffer = Buffer;
        long seen = 0;
        long at = start;
        while (at < end && (int)pread(file, ref buffer[0], BlockSize, at) is > 0 and int count)
        {
            seen += buffer[..count].IndexOf(Absent);

            // A program's strings are UTF-16, which StringMatch must find too. Most of its blocks start near a zero.
            bool isBinary = buffer[..Math.Min(count, CacheLine)].Contains((byte)0);
            seen += isBinary ? buffer[..count].IndexOf(AbsentWide) : 0;
            seen += countsLines ? buffer[..count].Count((byte)'\n') : 0;
            at += count;
        }

        _ = close(file);
        return seen;
    }

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc")]
    private static extern nint pread(int file, ref byte buffer, nint count, long offset);

    [DllImport("libc")]
    private static extern int close(int file);
}
