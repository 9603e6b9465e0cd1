using System.Text;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>The stored bytes of one side of a preview's row, before the edit or after it.</summary>
internal sealed class PreviewSide(TextCodec codec)
{
    private readonly SlidingBuffer<byte> _bytes = new();
    private readonly List<int> _edges = [];

    public ReadOnlySpan<byte> Bytes => _bytes[_bytes.Start, _bytes.End];

    public bool HasChanges => _edges.Count > 0;

    /// <summary>The bytes since the last change.</summary>
    public ReadOnlySpan<byte> Tail => Bytes[(HasChanges ? _edges[^1] : 0)..];

    /// <summary>The line end with which it ends, if any.</summary>
    public ReadOnlySpan<byte> LineEnd
    {
        get
        {
            LineEnds ends = codec.LineEnds;
            ReadOnlySpan<byte> bytes = Bytes;
            if (!ends.EndsLine(bytes))
            {
                return [];
            }

            int last = bytes.Length - ends.UnitSize;
            bool isCrLf = last > 0 && ends.After(bytes, last - ends.UnitSize) == bytes.Length;
            return bytes[(isCrLf ? last - ends.UnitSize : last)..];
        }
    }

    public void Add(ReadOnlySpan<byte> bytes) => _bytes.AddRange(bytes);

    public void AddChanged(ReadOnlySpan<byte> bytes)
    {
        _edges.Add(Bytes.Length);
        _bytes.AddRange(bytes);
        _edges.Add(Bytes.Length);
    }

    /// <summary>Forgets the changes, and all but the last bytes.</summary>
    public void KeepLast(int count)
    {
        _bytes.Release(_bytes.End - count);
        _edges.Clear();
    }

    /// <summary>Each line is read on its own, as a file may mix UTF-8 with a code page.</summary>
    public MarkedText Decode(int bytesLeftOff)
    {
        ReadOnlySpan<byte> bytes = Bytes[..^bytesLeftOff];
        var text = new StringBuilder();
        var edges = new List<int>(_edges.Count);
        int done = 0;
        while (done < bytes.Length)
        {
            int end = codec.LineEnds.EndOfLine(bytes, done, out int next);
            TextCodec reading = codec.ReadingOf(bytes[done..end]);
            while (edges.Count < _edges.Count && _edges[edges.Count] < next)
            {
                int edge = _edges[edges.Count];
                text.Append(reading.GetString(bytes[done..edge]));
                edges.Add(text.Length);
                done = edge;
            }

            text.Append(reading.GetString(bytes[done..next]));
            done = next;
        }

        edges.AddRange(Enumerable.Repeat(text.Length, _edges.Count - edges.Count));
        return new MarkedText(text.ToString(), edges);
    }
}
