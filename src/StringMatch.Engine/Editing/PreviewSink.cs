using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>
/// Gathers the bytes that an edit would write into rows. A row ends where the text is at the start of a line both
/// before the edit and after it, or else once it has <paramref name="longestRow"/> bytes.
/// </summary>
internal sealed class PreviewSink(StoredText text, int longestRow, long mostRows, Action<EditPreview> write)
    : IEditSink
{
    // What is kept beside a change where a line is cut.
    private const int ContextLength = 200;

    private readonly LineEnds _lineEnds = text.Codec.LineEnds;
    private readonly PreviewSide _before = new(text.Codec);
    private readonly PreviewSide _after = new(text.Codec);
    private long _lineNumber = 1;
    private long _rowCount;
    private bool _lacksStart;

    public bool IsSatisfied => _rowCount >= mostRows;

    public void Keep(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty && !IsSatisfied)
        {
            EndRowBefore(bytes);
            if (_before.Bytes.IsEmpty && !_lacksStart)
            {
                bytes = SkipWholeLines(bytes);
            }

            _lineEnds.EndOfLine(bytes, 0, out int next);
            _before.Add(bytes[..next]);
            _after.Add(bytes[..next]);
            bytes = bytes[next..];
        }
    }

    public void Replace(ReadOnlySpan<byte> oldBytes, ReadOnlySpan<byte> newBytes)
    {
        if (IsSatisfied || oldBytes.SequenceEqual(newBytes))
        {
            Keep(oldBytes);
            return;
        }

        EndRowBefore(oldBytes);
        _before.AddChanged(oldBytes);
        _after.AddChanged(newBytes);
    }

    /// <summary>Gives the row that is being gathered, if it has a change.</summary>
    public void EndRow()
    {
        ReadOnlySpan<byte> lineEnd = _before.LineEnd;
        WriteRow(bytesLeftOff: lineEnd.SequenceEqual(_after.LineEnd) ? lineEnd.Length : 0, _lacksStart);
        StartRow(kept: 0);
        _lacksStart = false;
    }

    private void EndRowBefore(ReadOnlySpan<byte> next)
    {
        bool endsLine = !_before.LineEnd.IsEmpty;
        if (endsLine && SplitsCrLf(next))
        {
            return;
        }

        if (endsLine && (_after.Bytes.IsEmpty || !_after.LineEnd.IsEmpty))
        {
            EndRow();
        }
        else if (Math.Max(_before.Bytes.Length, _after.Bytes.Length) > longestRow)
        {
            CutRow();
        }
    }

    private bool SplitsCrLf(ReadOnlySpan<byte> next)
    {
        int unit = _lineEnds.UnitSize;
        ReadOnlySpan<byte> before = _before.Bytes;
        return _lineEnds.IsCrAt(before, before.Length - unit) && next.Length >= unit && _lineEnds.IsLfAt(next, 0);
    }

    private void CutRow()
    {
        ReadOnlySpan<byte> tail = _before.Tail;
        int shown = CutNear(tail, ContextLength);
        int kept = tail.Length - CutNear(tail, tail.Length - ContextLength);
        WriteRow(bytesLeftOff: tail.Length - shown, isTruncated: true);
        StartRow(kept);
        _lacksStart = true;
    }

    private int CutNear(ReadOnlySpan<byte> bytes, int length)
    {
        if (length >= bytes.Length)
        {
            return bytes.Length;
        }

        return length < TextCodec.LongestCharacter ? 0 : text.Codec.SafeCut(bytes[.._lineEnds.RoundDown(length)]);
    }

    private void WriteRow(int bytesLeftOff, bool isTruncated)
    {
        if (!_before.HasChanges || IsSatisfied)
        {
            return;
        }

        _rowCount++;
        MarkedText before = _before.Decode(bytesLeftOff);
        MarkedText after = _after.Decode(bytesLeftOff);
        write(new EditPreview(text.Origin.Path, _lineNumber, before, after, isTruncated));
    }

    private void StartRow(int kept)
    {
        _lineNumber += _lineEnds.Count(_before.Bytes[..^kept], out _);
        _before.KeepLast(kept);
        _after.KeepLast(kept);
    }

    private ReadOnlySpan<byte> SkipWholeLines(ReadOnlySpan<byte> bytes)
    {
        // A CR at the very end may be half of a CRLF, so the last code unit is left for later.
        int searched = Math.Max(0, _lineEnds.RoundDown(bytes.Length) - _lineEnds.UnitSize);
        int last = _lineEnds.LastIndexIn(bytes[..searched]);
        int start = last < 0 ? 0 : _lineEnds.After(bytes, last);
        _lineNumber += _lineEnds.Count(bytes[..start], out _);
        return bytes[start..];
    }
}
