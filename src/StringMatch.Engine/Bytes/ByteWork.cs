using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Bytes;

/// <summary>Searches bytes as stored, a block at a time. The end of each is searched again with the next.</summary>
internal sealed class ByteWork(ByteQuery query, Limits limits, CancellationToken cancellation) : ITextWork
{
    // Dense hits with long contexts would make a batch thousands of times the size of its block.
    private const int MostWeight = 16 * Limits.MiB;

    public bool CanWorkOnRanges => true;

    public bool MayPassOverFiles => false;

    private int Lookahead => query.Signatures.Longest + query.BytesAfter;

    public bool CanPassOver(ReadOnlySpan<byte> bytes, DetectedEncoding encoding) => false;

    public IEnumerable<Batch> OnWhole(StoredText text) => Search(text, text.Buffer, 0, text.StopAt, endsText: true);

    public IEnumerable<Batch> OnRange(StoredText text, long start, long end)
    {
        long from = Math.Max(0, start - query.BytesBefore);
        using var buffer = new InputBuffer(new FileSource(text.File!, from), limits, from);
        buffer.ExpectedEnd = end + Lookahead;
        foreach (Batch batch in Search(text, buffer, start, end, endsText: false))
        {
            yield return batch;
        }
    }

    private IEnumerable<Batch> Search(StoredText text, InputBuffer buffer, long start, long end, bool endsText)
    {
        bool isDone = false;
        while (!isDone)
        {
            var batch = new ByteBatch(text);
            while (start < end && !text.IsAbandoned && !IsFull(batch))
            {
                cancellation.ThrowIfCancellationRequested();
                long atHand = buffer.Offset + buffer.Count;
                long settled = Math.Min(end, buffer.IsEnded ? atHand : atHand - Lookahead);
                if (settled > start)
                {
                    start = AddMatches(buffer, start, settled, batch);
                    buffer.Consume((int)Math.Max(0, start - query.BytesBefore - buffer.Offset));
                }
                else if (buffer.IsEnded)
                {
                    end = start;
                    batch.Notice = text.FailureOf(buffer);
                }
                else if (buffer.CanFill)
                {
                    buffer.Fill();
                }
                else
                {
                    break;
                }
            }

            isDone = start >= end || text.IsAbandoned;
            batch.EndsText = isDone && endsText;
            yield return batch;
        }
    }

    private bool IsFull(ByteBatch batch)
    {
        bool mayHaveEnough = query.MayStopEarly && batch.Matches.Count > 0;
        return mayHaveEnough || batch.Weight >= Batch.Heavy || batch.ByteCount >= limits.ChunkSize;
    }

    /// <summary>Adds the occurrences that start between two offsets, and gives the offset where it stopped.</summary>
    private long AddMatches(InputBuffer buffer, long startOffset, long endOffset, ByteBatch batch)
    {
        ReadOnlySpan<byte> data = buffer.Data;
        int from = (int)(startOffset - buffer.Offset);
        int to = (int)(endOffset - buffer.Offset);
        int reach = Math.Min(data.Length, to + query.Signatures.Longest);
        int previous = from;
        foreach (ByteHit hit in query.Signatures.FindIn(data[from..reach], cancellation))
        {
            int start = from + hit.Start;
            if (start >= to || (start > previous && batch.Weight > MostWeight))
            {
                to = Math.Min(to, start);
                break;
            }

            byte[] bytes = data.Slice(start, hit.Length).ToArray();
            ByteContext? context = ContextOf(data, start, start + hit.Length);
            long offset = buffer.Offset + start;
            batch.Matches.Add(new ByteMatch(batch.Text!.Origin, offset, hit.Pattern, hit.Encoding, bytes, context));
            batch.Weight += Batch.ResultWeight + hit.Length + query.ContextLength;
            previous = start;
        }

        batch.ByteCount += to - from;
        return buffer.Offset + to;
    }

    private ByteContext? ContextOf(ReadOnlySpan<byte> data, int start, int end)
    {
        if (query.ContextLength == 0)
        {
            return null;
        }

        ReadOnlySpan<byte> before = data[Math.Max(0, start - query.BytesBefore)..start];
        ReadOnlySpan<byte> after = data[end..Math.Min(data.Length, end + query.BytesAfter)];
        return new ByteContext(before.ToArray(), after.ToArray());
    }
}
