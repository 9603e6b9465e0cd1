using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>Makes each line end of a sliding text an LF, and tells where its characters are in the real text.</summary>
internal sealed class LineEndNormalizer
{
    // The index of each LF that was a CRLF, in order.
    private readonly List<int> _shortened = [];
    private long _firstOrigin;
    private int _length;

    /// <summary>
    /// The text is the last <paramref name="kept"/> characters of the one before, and then a fresh slice that starts
    /// at <paramref name="freshOrigin"/> in the real text. Gives its new length.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    public int Normalize(Span<char> text, int kept, long freshOrigin)
    {
        DropFirst(_length - kept);
        _firstOrigin = freshOrigin - kept - _shortened.Count;
        _length = kept;
        int read = kept;
        while (text[read..].IndexOf('\r') is >= 0 and int run)
        {
            int lineEnd = LineEnds.LengthAt(text, read + run);
            text.Slice(read, run).CopyTo(text[_length..]);
            _length += run;
            if (lineEnd == 2)
            {
                _shortened.Add(_length);
            }

            text[_length] = '\n';
            _length++;
            read += run + lineEnd;
        }

        text[read..].CopyTo(text[_length..]);
        _length += text.Length - read;
        return _length;
    }

    /// <summary>Where the character at an index starts in the real text. The index may be that of the end.</summary>
    public long OriginOf(int index) => _firstOrigin + index + CountBefore(index);

    private int CountBefore(int index)
    {
        int found = _shortened.BinarySearch(index);
        return found < 0 ? ~found : found;
    }

    private void DropFirst(int count)
    {
        _shortened.RemoveRange(0, CountBefore(count));
        for (int i = 0; i < _shortened.Count; i++)
        {
            _shortened[i] -= count;
        }
    }
}
