using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Benchmarks;

/// <summary>
/// The least that any search must do if it copies its files and does not map them: list them, read each byte, and
/// look at it once. It works on every core, through Linux's own calls.
/// </summary>
public static class Floor
{
    private const int BlockSize = 256 * 1024;
    private const int CacheLine = 64;
    private const int RangeSize = 4 * 1024 * 1024;

    [ThreadStatic]
    private static byte[]? t_buffer;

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

    /// <summary>Gives the number of line feeds in a file, or in all the files of a tree.</summary>
    public static long Scan(string path)
    {
        long lines = 0;
        if (Directory.Exists(path))
        {
            IEnumerable<string> files = Directory.EnumerateFiles(path, "*", SearchOption.AllDirectories);
            Parallel.ForEach(files, EveryCore, file => Interlocked.Add(ref lines, Scan(file, 0, long.MaxValue)));
        }
        else
        {
            var ranges = Partitioner.Create(0, new FileInfo(path).Length, RangeSize);
            Parallel.ForEach(ranges, EveryCore, range => Interlocked.Add(ref lines, Scan(path, range.Item1, range.Item2)));
        }

        return lines;
    }

    /// <summary>Scans a file, and meanwhile fills another with as many bytes as it had before.</summary>
    public static long ScanAndRewrite(string path, string output)
    {
        long length = new FileInfo(output).Length;
        Task<long> scan = Task.Run(() => Scan(path));
        using (var file = new FileStream(output, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0))
        {
            for (long left = length; left > 0; left -= BlockSize)
            {
                file.Write(Buffer[..(int)Math.Min(left, BlockSize)]);
            }
        }

        return scan.Result;
    }

    private static long Scan(string path, long start, long end)
    {
        int file = open(Encoding.UTF8.GetBytes(path + '\0'), 0);
        if (file < 0)
        {
            throw new IOException($"Cannot open '{path}'.");
        }

        Span<byte> buffer = Buffer;
        long lines = 0;
        long at = start;
        while (at < end && (int)pread(file, ref buffer[0], BlockSize, at) is > 0 and int count)
        {
            lines += buffer[..count].Count((byte)'\n');
            at += count;
        }

        _ = close(file);
        return lines;
    }

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc")]
    private static extern nint pread(int file, ref byte buffer, nint count, long offset);

    [DllImport("libc")]
    private static extern int close(int file);
}
