using System.Runtime.CompilerServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>
/// The fast path: a block of whole lines, and patterns that stay within a line. A filter picks lines
/// from the stored bytes, and only those are decoded and searched. For one thread at a time.
/// </summary>
internal sealed class BlockSearcher(Query query, CancellationToken cancellation)
{
    private readonly LineFilter _lineFilter = new(query, forFiles: true, cancellation);
    private readonly LineDecoder _decoder = new();
    private TextCodec? _filterCodec;
    private StoredTextFilter? _filter;

    [MethodImpl(Compilation.Hot)]
    public void Search(in Block block, TextCodec codec, LineSource source, LineBatch batch)
    {
        ReadOnlySpan<byte> data = block.Bytes;
        LineEnds lineEnds = codec.LineEnds;

        // Counting goes first: its plain loads fetch a block into the cache faster than a filter's scattered ones.
        long endNumber = batch.LineCount + lineEnds.Count(data, out bool hasZeroByte);
        if (!lineEnds.EndsLine(data))
        {
            endNumber++;
        }

        StoredTextFilter? filter = FilterFor(data, codec, batch);
        Span<int> cursors = stackalloc int[filter?.Passes ?? 0];
        var next = new LineStart(0, batch.LineCount);
        LineStart gap = next;
        while (next.Position < data.Length)
        {
            int start = filter?.NextLine(data, next.Position, cursors) ?? next.Position;
            if (start == data.Length)
            {
                break;
            }

            long number = next.Number;
            if (start > next.Position && query.Gather == Gather.Lines)
            {
                number += lineEnds.Count(data[next.Position..start], out _);
            }

            int end = lineEnds.EndOfLine(data, start, out int nextPosition);
            next = new LineStart(nextPosition, number + 1);
            if (SearchLine(data[start..end], block.Offset + start, source, batch) is LineMatch match)
            {
                AddContext(data[gap.Position..start], gap.Number, number, batch);
                batch.Add(number, query.HasContext ? match.Line : "", match);
                batch.Weight += end - start;
                gap = next;
            }
        }

        AddContext(data[gap.Position..], gap.Number, endNumber, batch);
        batch.LineCount = endNumber;
        if (hasZeroByte || lineEnds.UnitSize > 1)
        {
            batch.Warnings.NoteWidth(block);
        }

        _decoder.Trim();
    }

    private StoredTextFilter? FilterFor(ReadOnlySpan<byte> data, TextCodec codec, LineBatch batch)
    {
        if (codec != _filterCodec && !query.NotMatch)
        {
            _filter = query.Matcher.FileTerms.FilterFor(codec, cancellation);
            _filterCodec = codec;
        }

        if (query.IsAscii || codec.IsUniform(data))
        {
            return _filter;
        }

        batch.Warnings.NoteStrays(data);
        return _filter?.AppliesTo(data) == true ? _filter : null;
    }

    /// <summary>Gives the line's result, or adds it to the counts.</summary>
    [MethodImpl(Compilation.Hot)]
    private LineMatch? SearchLine(ReadOnlySpan<byte> line, long offset, LineSource source, LineBatch batch)
    {
        TextCodec codec = batch.Text!.Codec;
        ReadOnlySpan<char> text = _decoder.Decode(line, codec, out TextCodec reading);
        if (!_lineFilter.Accepts(text))
        {
            return null;
        }

        if (query.Gather != Gather.Lines)
        {
            _lineFilter.CountIn(batch.Tally);
            return null;
        }

        if (query.IsAscii && !codec.IsUniform(line))
        {
            batch.Warnings.NoteStrays(line);
        }

        Hit first = query.NotMatch ? default : _lineFilter.FirstHit;
        return query.IsTextEnough
            ? new LineMatch(source, 0, text.ToString(), first)
            : new LineMatch(source, line.ToArray(), reading, first, offset);
    }

    /// <summary>
    /// Adds the first and last lines of a gap between results. The ends of a block count as results, since
    /// one may lie just beyond them.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    private void AddContext(ReadOnlySpan<byte> gap, long firstNumber, long endNumber, LineBatch batch)
    {
        if (!query.HasContext)
        {
            return;
        }

        long leading = Math.Min(endNumber - firstNumber, query.LinesAfter);
        long trailing = Math.Min(endNumber - firstNumber - leading, query.LinesBefore);
        int trailingStart = gap.Length;
        for (long i = 0; i < trailing; i++)
        {
            trailingStart = batch.Text!.Codec.LineEnds.StartOfLastLine(gap[..trailingStart]);
        }

        AddLines(gap, firstNumber, leading, batch);
        AddLines(gap[trailingStart..], endNumber - trailing, trailing, batch);
    }

    private void AddLines(ReadOnlySpan<byte> lines, long firstNumber, long count, LineBatch batch)
    {
        TextCodec codec = batch.Text!.Codec;
        int start = 0;
        for (int i = 0; i < count; i++)
        {
            int end = codec.LineEnds.EndOfLine(lines, start, out int next);
            batch.Add(firstNumber + i, _decoder.Decode(lines[start..end], codec, out _).ToString());
            start = next;
        }
    }

    private readonly record struct LineStart(int Position, long Number);
}
