using StringMatch.Engine.Text;

namespace StringMatch.Engine.Logs;

/// <summary>Reads the stamps of lines as they are stored. Positions are in bytes.</summary>
/// <param name="codec">That of the lines.</param>
/// <param name="format">The user's, if any.</param>
/// <param name="isCmTrace">A line with a time may then be only a part of a message.</param>
internal sealed class StoredStamps(TextCodec codec, DateFormat? format, bool isCmTrace)
{
    private const int UsualLine = 512;

    // One for each text would fill the large object heap, as most members of documents and packages have long lines.
    [ThreadStatic]
    private static char[]? t_chars;

    private readonly LineEnds _lineEnds = codec.LineEnds;
    private readonly int _longestLine = StampFinder.LongestLine * codec.LineEnds.UnitSize;

    /// <summary>That of the line that starts at a position.</summary>
    public Stamp? At(ReadOnlySpan<byte> lines, int start)
    {
        ReadOnlySpan<char> line = LineAt(lines, start);
        bool mayBeInMessage = isCmTrace && !CmTraceStamp.StartsEntry(line);
        Stamp? stamp = StampFinder.Find(CmTraceStamp.GoesOn(line) ? Decode(Within(lines, start)) : line, format);
        return stamp is not null && mayBeInMessage && IsInMessage(lines, start) ? null : stamp;
    }

    public bool IsIndentedAt(ReadOnlySpan<byte> lines, int start) =>
        StampFinder.IsIndented(Decode(lines.Slice(start, Math.Min(lines.Length - start, _lineEnds.UnitSize))));

    /// <summary>That of the last line with one, among those between two positions.</summary>
    public Stamp? LastIn(ReadOnlySpan<byte> lines, int start, int end)
    {
        while (end > start)
        {
            end = start + _lineEnds.StartOfLastLine(lines[start..end]);
            if (At(lines, end) is Stamp stamp)
            {
                return stamp;
            }
        }

        return null;
    }

    /// <summary>Where the first line with one starts, from a position on; otherwise the end.</summary>
    public int FirstIn(ReadOnlySpan<byte> lines, int start)
    {
        while (start < lines.Length && At(lines, start) is null)
        {
            _lineEnds.EndOfLine(lines, start, out start);
        }

        return start;
    }

    /// <summary>Shows a style the lines that it wants, up to so many in all.</summary>
    public void Teach(LogStyle style, ReadOnlySpan<byte> lines, long mostLines)
    {
        int start = 0;
        while (start < lines.Length && style.WantsLines(mostLines))
        {
            style.Learn(LineAt(lines, start));
            _lineEnds.EndOfLine(lines, start, out start);
        }
    }

    /// <summary>As much of a line as can hold its time. Valid until the thread reads another line.</summary>
    public ReadOnlySpan<char> LineAt(ReadOnlySpan<byte> lines, int start)
    {
        ReadOnlySpan<byte> rest = Within(lines, start);
        int end = _lineEnds.IndexIn(rest);
        return Decode(end < 0 ? rest : rest[..end]);
    }

    /// <summary>Whether a message of CMTrace is open at a position. One of its ends may be out of sight.</summary>
    private bool IsInMessage(ReadOnlySpan<byte> lines, int start)
    {
        ReadOnlySpan<byte> opening = codec.Encoding.GetBytes(CmTraceStamp.Opening);
        ReadOnlySpan<byte> closing = codec.Encoding.GetBytes(CmTraceStamp.Closing);
        ReadOnlySpan<byte> above = lines[Math.Max(0, start - _longestLine)..start];
        ReadOnlySpan<byte> below = Within(lines, start);
        int nextClosing = below.IndexOf(closing);
        return nextClosing >= 0
            ? below[..nextClosing].IndexOf(opening) < 0
            : above.LastIndexOf(opening) > above.LastIndexOf(closing);
    }

    private ReadOnlySpan<byte> Within(ReadOnlySpan<byte> lines, int start)
    {
        // Zeros before a line take none of the room.
        ReadOnlySpan<byte> rest = lines[start..];
        int zeros = rest is [0, ..] ? Math.Max(0, rest.IndexOfAnyExcept((byte)0)) : 0;
        rest = rest[_lineEnds.RoundDown(zeros)..];
        return rest[..Math.Min(rest.Length, _longestLine)];
    }

    private ReadOnlySpan<char> Decode(ReadOnlySpan<byte> bytes)
    {
        char[]? chars = t_chars;
        if (chars is null || chars.Length < bytes.Length)
        {
            chars = new char[Math.Max(UsualLine, 2 * bytes.Length)];
            t_chars = chars;
        }

        return chars.AsSpan(0, codec.Decode(bytes, chars));
    }
}
