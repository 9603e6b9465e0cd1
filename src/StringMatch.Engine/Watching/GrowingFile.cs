using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Watching;

/// <summary>
/// A file that others append to. It gives the bytes that were there at the last <see cref="Refresh"/>, and
/// ends when the file is truncated, even if it has since grown past the old length.
/// </summary>
internal sealed class GrowingFile(OpenFile file) : ByteSource
{
    // The first and the latest bytes that were read. While both are still in place, the file has only grown.
    private const int LandmarkLength = 256;

    private byte[] _head = [];
    private byte[] _tail = [];
    private FileStatus _status;

    public long BytesRead { get; private set; }

    /// <summary>The length of the file at the last refresh.</summary>
    public long KnownLength => _status.Length;

    public bool WasRewritten { get; private set; }

    /// <summary>Nothing more is waited for.</summary>
    public bool IsFinal { get; set; }

    public override bool IsReady => WasRewritten || IsFinal || BytesRead < _status.Length;

    /// <summary>Takes note of the file's state, and says whether it has changed.</summary>
    public bool Refresh(FileStatus status)
    {
        bool hasChanged = status.Length != _status.Length || status.LastWrite != _status.LastWrite;
        _status = status;
        WasRewritten |= hasChanged && !AreLandmarksInPlace();
        return hasChanged;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (WasRewritten || BytesRead >= _status.Length)
        {
            return 0;
        }

        count = file.Read(buffer, offset, (int)Math.Min(count, _status.Length - BytesRead), BytesRead);
        WasRewritten = count == 0 || !AreLandmarksInPlace();
        if (WasRewritten)
        {
            return 0;
        }

        ReadOnlySpan<byte> read = buffer.AsSpan(offset, count);
        _head = [.. _head, .. read[..Math.Min(count, LandmarkLength - _head.Length)]];
        _tail = [.. _tail.AsSpan(Math.Min(_tail.Length, Math.Max(0, _tail.Length + count - LandmarkLength))), .. read[Math.Max(0, count - LandmarkLength)..]];
        BytesRead += count;
        return count;
    }

    private bool AreLandmarksInPlace() => IsAt(_head, 0) && IsAt(_tail, BytesRead - _tail.Length);

    private bool IsAt(byte[] landmark, long position)
    {
        byte[] stored = new byte[landmark.Length];
        return landmark.Length == 0 || (file.Read(stored, 0, stored.Length, position) == stored.Length && stored.AsSpan().SequenceEqual(landmark));
    }
}
