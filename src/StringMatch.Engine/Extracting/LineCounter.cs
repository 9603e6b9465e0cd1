using System.Runtime.InteropServices;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Extracting;

/// <summary>Follows a rising position through a window, and knows its line and its place in that line.</summary>
internal sealed class LineCounter(TextWindow window)
{
    private long _position;
    private long _lineStart;
    private bool _isAfterCr;

    public long LineNumber { get; private set; } = 1;

    public long Index => _position - _lineStart;

    /// <summary>The tabs before the position in its line, which in a sheet tell its column.</summary>
    public int Tabs { get; private set; }

    /// <summary>Counts whole lines that follow the window's end, and are left out of it.</summary>
    public void PassOver(int lineCount)
    {
        MoveTo(window.End);
        LineNumber += lineCount;
        _isAfterCr = false;
    }

    public void MoveTo(long position)
    {
        if (position <= _position)
        {
            return;
        }

        ReadOnlySpan<char> text = window[_position, position];
        LineNumber += Utf16Codec.LittleEndian.LineEnds.Count(MemoryMarshal.AsBytes(text), out _);
        if (_isAfterCr && text[0] == '\n')
        {
            LineNumber--;
        }

        int lastLineEnd = text.LastIndexOfAny('\r', '\n');
        if (lastLineEnd >= 0)
        {
            _lineStart = _position + lastLineEnd + 1;
            Tabs = 0;
        }

        Tabs += text[(lastLineEnd + 1)..].Count('\t');
        _position = position;
        _isAfterCr = text[^1] == '\r';
    }
}
