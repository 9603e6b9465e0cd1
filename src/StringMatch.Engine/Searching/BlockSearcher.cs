using System.Runtime.CompilerServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>
/// The fast path: a block of whole lines, and patterns that stay within a line. The filter picks lines
/// from the stored bytes, and only those are decoded and judged. For one thread at a time.
/// </summary>
internal sealed class BlockSearcher(Query query, CancellationToken cancellation)
{
    // A buffer for a longer line is let go, so that each thread does not keep one.
    private const int LongestKeptBuffer = 4 * Limits.MiB;

    private readonly LineFilter _judge = new(query, forFiles: true, cancellation);
    private char[] _chars = [];
    private TextCodec? _filterCodec;
    private StoredTextFilter? _filter;

    [MethodImpl(Compilation.Hot)]
    public void Search(in Block block, TextCodec codec, LineSource source, Batch batch)
    {
        ReadOnlySpan<byte> data = block.Bytes;
        LineEnds lineEnds = codec.LineEnds;
        StoredTextFilter? filter = FilterFor(codec);

        // Counting goes first: its plain loads bring a fresh block into the cache faster than a filter's scattered ones.
        // The last line of a text counts even without its end.
        long endNumber = batch.LineCount + lineEnds.Count(data, out bool hasZeroByte) + (lineEnds.EndsLine(data) ? 0 : 1);
        if (!query.IsAscii && !codec.IsUniform(data))
        {
            filter = filter?.AppliesTo(data) == true ? filter : null;
            WarningsOf(batch, codec).NoteStrays(data);
        }

        Span<int> cursors = stackalloc int[filter?.Passes ?? 0];
        long number = batch.LineCount, gapNumber = number;
        int position = 0, gapStart = 0;
        while (position < data.Length)
        {
            int start = filter?.NextLine(data, position, cursors) ?? position;
            if (start == data.Length)
            {
                break;
            }

            number += start > position && query.Gather == Gather.Lines ? lineEnds.Count(data[position..start], out _) : 0;
            ReadOnlySpan<byte> line = data[start..lineEnds.EndOfLine(data, start, out position)];
            ReadOnlySpan<char> text = Decode(line, codec, out TextCodec reading);
            if (_judge.Accepts(text))
            {
                if (query.Gather != Gather.Lines)
                {
                    _judge.CountIn(batch.Tally ??= new Tally());
                }
                else
                {
                    if (query.IsAscii && !codec.IsUniform(line))
                    {
                        WarningsOf(batch, codec).NoteStrays(line);
                    }

                    Hit first = query.NotMatch ? default : _judge.FirstHit;
                    LineMatch match = query.IsTextEnough ? new(source, 0, text.ToString(), first) : new(source, line.ToArray(), reading, first, block.Offset + start);
                    AddContext(data[gapStart..start], gapNumber, number, codec, batch);
                    batch.Add(number, query.HasContext ? match.Line : "", match);
                    batch.Weight += line.Length;
                    (gapStart, gapNumber) = (position, number + 1);
                }
            }

            number++;
        }

        AddContext(data[gapStart..], gapNumber, endNumber, codec, batch);
        batch.LineCount = endNumber;
        if (hasZeroByte || lineEnds.UnitSize > 1)
        {
            WarningsOf(batch, codec).NoteWidth(block);
        }

        _chars = _chars.Length > LongestKeptBuffer ? [] : _chars;
    }

    private static EncodingWarnings WarningsOf(Batch batch, TextCodec codec) => batch.Warnings ??= new EncodingWarnings(codec);

    private StoredTextFilter? FilterFor(TextCodec codec)
    {
        if (codec != _filterCodec && !query.NotMatch)
        {
            (_filter, _filterCodec) = (query.Matcher.FileTerms.FilterFor(codec, cancellation), codec);
        }

        return _filter;
    }

    [MethodImpl(Compilation.Hot)]
    private ReadOnlySpan<char> Decode(ReadOnlySpan<byte> line, TextCodec codec, out TextCodec reading)
    {
        if (_chars.Length < line.Length)
        {
            _chars = new char[line.Length + Math.Min(line.Length, LongestKeptBuffer / 8)];
        }

        return _chars.AsSpan(0, codec.DecodeLine(line, _chars, out reading));
    }

    /// <summary>
    /// Adds the first and last lines of a gap between results. The ends of a block count as results, since
    /// one may lie just beyond them.
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    private void AddContext(ReadOnlySpan<byte> gap, long firstNumber, long endNumber, TextCodec codec, Batch batch)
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
            trailingStart = codec.LineEnds.StartOfLastLine(gap[..trailingStart]);
        }

        AddLines(gap, firstNumber, leading, codec, batch);
        AddLines(gap[trailingStart..], endNumber - trailing, trailing, codec, batch);
    }

    private void AddLines(ReadOnlySpan<byte> lines, long firstNumber, long count, TextCodec codec, Batch batch)
    {
        for (int i = 0, start = 0; i < count; i++)
        {
            int end = codec.LineEnds.EndOfLine(lines, start, out int next);
            batch.Add(firstNumber + i, Decode(lines[start..end], codec, out _).ToString());
            start = next;
        }
    }
}
