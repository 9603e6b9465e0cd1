using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>The first bytes of a text, which rule out nearly every mark that is not its own.</summary>
internal sealed class LogHead(byte[] bytes)
{
    // The mark of a short log has the hash of only so many bytes as there were.
    private readonly Dictionary<int, string> _hashesByLength = [];

    public static LogHead Of(OpenFile file) => new(file.ReadAt(0, Landmarks.Length));

    public bool Fits(Mark mark)
    {
        int length = (int)Math.Min(mark.Length, Landmarks.Length);
        if (length > bytes.Length)
        {
            return false;
        }

        if (!_hashesByLength.TryGetValue(length, out string? hash))
        {
            hash = Hashes.Of(bytes.AsSpan(0, length));
            _hashesByLength.Add(length, hash);
        }

        return hash == mark.Head;
    }

    /// <summary>Whether the file that starts with these bytes holds the log of a mark, grown or not.</summary>
    public bool Holds(Mark mark, OpenFile file)
    {
        int count = (int)Math.Min(mark.Length, Landmarks.Length);
        return Fits(mark) && Hashes.Of(file.ReadAt(mark.Length - count, count)) == mark.Tail;
    }
}
