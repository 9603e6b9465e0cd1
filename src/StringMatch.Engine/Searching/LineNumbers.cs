using System.Runtime.CompilerServices;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>Numbers the lines of a block at rising positions, and counts each byte once.</summary>
internal ref struct LineNumbers(ReadOnlySpan<byte> lines, LineEnds lineEnds, long firstNumber)
{
    private readonly ReadOnlySpan<byte> _lines = lines;
    private int _position;
    private long _number = firstNumber;

    public bool HasSeenZeroByte { get; private set; }

    /// <summary>The number of the line that starts at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long At(int lineStart)
    {
        _number += lineEnds.Count(_lines[_position..lineStart], out bool hasZeroByte);
        _position = lineStart;
        HasSeenZeroByte |= hasZeroByte;
        return _number;
    }

    /// <summary>The last line of a text counts even without its end.</summary>
    public long AfterLast() => At(_lines.Length) + (lineEnds.EndsLine(_lines) ? 0 : 1);
}
