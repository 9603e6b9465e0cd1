using System.Buffers;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Watching;

/// <summary>
/// The bytes of a log, fetched ahead of the search. So no file need be open while results are handed on, a read that
/// fails can be tried again, and the rest can come from another file.
/// </summary>
internal sealed class LogSource : ByteSource
{
    // Enough to make opening the file for each fetch cheap.
    private const int LongestFetch = Limits.MiB;

    private byte[]? _fetched;
    private int _start;
    private int _end;
    private bool _isEnded;

    public Landmarks Landmarks { get; } = new();

    public long BytesFetched => Landmarks.End;

    public override bool IsReady => _isEnded || _fetched is not null;

    /// <summary>Takes the next bytes before <paramref name="end"/>. False if the file has lost the log.</summary>
    public bool TryFetch(OpenFile file, long end)
    {
        int wanted = (int)Math.Min(LongestFetch, end - BytesFetched);
        byte[] bytes = ArrayPool<byte>.Shared.Rent(wanted);
        int count = file.Read(bytes, 0, wanted, BytesFetched);

        // After the read, so that a truncation just before it is seen.
        if (count == 0 || !Landmarks.AreIn(file))
        {
            ArrayPool<byte>.Shared.Return(bytes);
            return false;
        }

        Landmarks.Add(bytes.AsSpan(0, count));
        Offer(bytes, count);
        return true;
    }

    /// <summary>Ends the log, after so many NULs.</summary>
    public void End(int nulCount)
    {
        _isEnded = true;
        if (nulCount > 0 && _fetched is null)
        {
            byte[] nuls = ArrayPool<byte>.Shared.Rent(nulCount);
            nuls.AsSpan().Clear();
            Offer(nuls, nulCount);
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_fetched is null)
        {
            return 0;
        }

        count = Math.Min(count, _end - _start);
        _fetched.AsSpan(_start, count).CopyTo(buffer.AsSpan(offset));
        _start += count;
        if (_start == _end)
        {
            ArrayPool<byte>.Shared.Return(_fetched);
            _fetched = null;
        }

        return count;
    }

    private void Offer(byte[] bytes, int count)
    {
        _fetched = bytes;
        _start = 0;
        _end = count;
    }
}
