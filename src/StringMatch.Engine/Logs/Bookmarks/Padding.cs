using System.Buffers;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>Finds where text ends in a log that was given its length in advance, and so ends in NULs.</summary>
internal static class Padding
{
    // Enough to see in one read that an ordinary log has no padding, and little enough to read at every poll.
    private const int FirstRead = 4096;

    // Enough to make the call cheap.
    private const int LongestRead = 256 * 1024;

    /// <summary>
    /// The position after the last byte that is not NUL, or <paramref name="start"/> if there is none from there on.
    /// It reads all the padding.
    /// </summary>
    public static long FindFromEnd(OpenFile file, long start, long length)
    {
        long end = length;
        int size = FirstRead;
        while (end > start)
        {
            long position = Math.Max(start, end - size);
            int text = TextLength(file, position, (int)(end - position));
            if (text > 0)
            {
                return position + text;
            }

            end = position;
            size = LongestRead;
        }

        return start;
    }

    /// <summary>The end of the text that goes on at <paramref name="start"/>. It reads little of the padding.</summary>
    public static long FindFromStart(OpenFile file, long start, long length)
    {
        long end = start;
        while (end < length)
        {
            int text = TextLength(file, end, (int)Math.Min(FirstRead, length - end));
            if (text == 0)
            {
                break;
            }

            end += text;
        }

        return end;
    }

    private static int TextLength(OpenFile file, long position, int count)
    {
        byte[] buffer = ArrayPool<byte>.Shared.Rent(count);
        try
        {
            ReadOnlySpan<byte> read = buffer.AsSpan(0, file.Read(buffer, 0, count, position));
            return read.LastIndexOfAnyExcept((byte)0) + 1;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }
}
