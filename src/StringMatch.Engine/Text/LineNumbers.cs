using System.Runtime.CompilerServices;

namespace StringMatch.Engine.Text;

/// <summary>
/// Numbers the lines of a block at rising positions, and counts each byte at most once. With a survey of the block,
/// it counts only from the nearest mark.
/// </summary>
internal ref struct LineNumbers(
    ReadOnlySpan<byte> lines, LineEnds lineEnds, long firstNumber, LineSurvey? survey = null)
{
    private readonly ReadOnlySpan<byte> _lines = lines;
    private int _position;
    private long _count;

    public bool HasSeenZeroByte { get; private set; }

    /// <summary>The number of the line that starts at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long At(int lineStart)
    {
        if (survey?.MarkBefore(lineStart) is LineSurvey.Mark mark && mark.Position > _position)
        {
            _position = mark.Position;
            _count = mark.Count;
        }

        _count += lineEnds.Count(_lines[_position..lineStart], out bool hasZeroByte);
        _position = lineStart;
        HasSeenZeroByte |= hasZeroByte;
        return firstNumber + _count;
    }

    /// <summary>How many lines end between the starts of two.</summary>
    public int Between(int start, int end)
    {
        long first = At(start);
        return (int)(At(end) - first);
    }

    /// <summary>The last line of a text counts even without its end.</summary>
    public long AfterLast() => At(_lines.Length) + (lineEnds.EndsLine(_lines) ? 0 : 1);
}
