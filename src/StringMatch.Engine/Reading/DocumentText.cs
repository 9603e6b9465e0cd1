using System.Diagnostics;
using System.Text;
using StringMatch.Engine.Formats;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>The lines of a document, up to its next attachment, as the bytes of a plain text.</summary>
internal sealed class DocumentText(DocumentReader reader, DecompressionBudget budget) : ByteSource
{
    // A slow reader pauses this often, so that its results go on and its progress is shown.
    private const int MillisecondsBetweenPauses = 200;

    // Each of these would end a line, or have it taken for binary.
    private static readonly char[] MadeSpaces = ['\r', '\n', '\v', '\f', '\0'];

    private readonly Stopwatch _sincePause = Stopwatch.StartNew();
    private byte[] _line = [];
    private int _start;
    private int _end;

    public static DetectedEncoding Utf8 { get; } =
        new(Codecs.Utf8, MarkLength: 0, "the text of a document") { IsCertain = true };

    public DocumentPlaces Places { get; } = new();

    public override bool IsReady
    {
        get
        {
            if (!IsPauseDue)
            {
                return true;
            }

            _sincePause.Restart();
            return false;
        }
    }

    private bool IsPauseDue => _sincePause.ElapsedMilliseconds > MillisecondsBetweenPauses;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int total = 0;
        while (total < count && (_start < _end || TryTakeLine(mayPause: total > 0)))
        {
            int length = Math.Min(count - total, _end - _start);
            Array.Copy(_line, _start, buffer, offset + total, length);
            _start += length;
            total += length;
        }

        budget.Spend(total);
        return total;
    }

    private bool TryTakeLine(bool mayPause)
    {
        if ((mayPause && IsPauseDue) || reader.TakeLine() is not DocumentLine line)
        {
            return false;
        }

        string text = line.Text;
        if (text.IndexOfAny(MadeSpaces) >= 0)
        {
            text = string.Join(" ", text.Replace("\r\n", " ").Split(MadeSpaces));
        }

        int length = Encoding.UTF8.GetByteCount(text) + 1;
        if (_line.Length < length)
        {
            _line = new byte[length + (length / 2)];
        }

        Encoding.UTF8.GetBytes(text, 0, text.Length, _line, 0);
        _line[length - 1] = (byte)'\n';
        _start = 0;
        _end = length;
        Places.Add(line.Location, line.Row);
        return true;
    }
}
