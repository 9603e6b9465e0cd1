using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>
/// The first and the latest bytes that were read from a log. A file that has both in place is that log, grown or not,
/// or a copy of it.
/// </summary>
internal sealed class Landmarks
{
    // Longer than the header that a program starts each of its logs with, and still one page to read.
    public const int Length = 4096;

    private byte[] _head = [];
    private byte[] _tail = [];

    /// <summary>How many bytes were read.</summary>
    public long End { get; private set; }

    public bool EndsInLineBreak => _tail is [.., (byte)'\n' or (byte)'\r'];

    public ReadOnlySpan<byte> Head => _head;

    public ReadOnlySpan<byte> Tail => _tail;

    /// <summary>Those of a file that has been read up to <paramref name="end"/>.</summary>
    public static Landmarks Of(OpenFile file, long end)
    {
        int count = (int)Math.Min(Length, end);
        return new Landmarks { _head = file.ReadAt(0, count), _tail = file.ReadAt(end - count, count), End = end };
    }

    public void Add(ReadOnlySpan<byte> read)
    {
        if (_head.Length < Length)
        {
            int missing = Math.Min(read.Length, Length - _head.Length);
            _head = [.. _head, .. read[..missing]];
        }

        int added = Math.Min(read.Length, Length);
        int kept = Math.Min(_tail.Length, Length - added);
        _tail = [.. _tail.AsSpan(_tail.Length - kept), .. read[^added..]];
        End += read.Length;
    }

    /// <summary>Whether the log and a text that starts with these bytes agree as far as both are known.</summary>
    public bool AgreeWith(ReadOnlySpan<byte> head)
    {
        int shared = Math.Min(head.Length, _head.Length);
        return shared > 0 && head[..shared].SequenceEqual(_head.AsSpan(0, shared));
    }

    public bool AreIn(OpenFile file) => AreIn(file, End);

    /// <summary>Looks only at the part of them that lies before <paramref name="end"/>.</summary>
    public bool AreIn(OpenFile file, long end) =>
        IsAt(file, _head, 0, end) && IsAt(file, _tail, End - _tail.Length, end);

    private static bool IsAt(OpenFile file, byte[] landmark, long position, long end)
    {
        long count = Math.Min(landmark.Length, end - position);
        return count <= 0 || file.ReadAt(position, (int)count).AsSpan().SequenceEqual(landmark.AsSpan(0, (int)count));
    }
}
