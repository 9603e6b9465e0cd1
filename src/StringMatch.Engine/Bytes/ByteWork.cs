using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Bytes;

/// <summary>Searches bytes as stored, a block at a time. The end of each block is searched again with the next.</summary>
internal sealed class ByteWork(ByteQuery query, Limits limits, CancellationToken cancellation) : ITextWork
{
    private const int MostWeight = 16 * Limits.MiB;

    public bool CanWorkOnRanges => true;

    private int Lookahead => query.Signatures.Longest + query.BytesAfter;

    public IEnumerable<Batch> OnWhole(StoredText text) => Search(text, text.Buffer, 0, text.StopAt).Append(new Batch(text) { EndsText = true });

    public IEnumerable<Batch> OnRange(StoredText text, long start, long end)
    {
        long from = Math.Max(0, start - query.BytesBefore);
        using var buffer = new InputBuffer(new FileSource(text.File!, from), limits, from) { ExpectedEnd = end + Lookahead };
        foreach (Batch batch in Search(text, buffer, start, end))
        {
            yield return batch;
        }
    }

    private IEnumerable<Batch> Search(StoredText text, InputBuffer buffer, long start, long end)
    {
        while (start < end && !text.IsAbandoned)
        {
            var batch = new Batch(text);
            while (start < end && batch.Weight < Batch.Heavy && batch.ByteCount < limits.ChunkSize && !(query.IsImpatient && batch.Sequences is not null))
            {
                cancellation.ThrowIfCancellationRequested();
                long settled = Math.Min(end, buffer.Offset + buffer.Count - (buffer.IsEnded ? 0 : Lookahead));
                if (settled > start)
                {
                    start = buffer.Offset + AddMatches(text, buffer, (int)(start - buffer.Offset), (int)(settled - buffer.Offset), batch);
                    buffer.Consume((int)Math.Max(0, start - query.BytesBefore - buffer.Offset));
                }
                else if (buffer.IsEnded)
                {
                    (end, batch.Notice) = (start, text.FailureOf(buffer));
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

            yield return batch;
        }
    }

    /// <summary>Adds the occurrences that start in a range of the buffer, and gives where it stopped.</summary>
    private int AddMatches(StoredText text, InputBuffer buffer, int from, int to, Batch batch)
    {
        ReadOnlySpan<byte> data = buffer.Data;
        int previous = from;
        foreach (ByteHit hit in query.Signatures.FindIn(data[from..Math.Min(data.Length, to + query.Signatures.Longest)], cancellation))
        {
            // Dense hits with long contexts would make a batch thousands of times the size of its block.
            int start = from + hit.Start, end = start + hit.Length;
            if (start >= to || (start > previous && batch.Weight > MostWeight))
            {
                to = Math.Min(to, start);
                break;
            }

            ByteContext? context = query.BytesBefore + query.BytesAfter == 0 ? null
                : new ByteContext(data[Math.Max(0, start - query.BytesBefore)..start].ToArray(), data[end..Math.Min(data.Length, end + query.BytesAfter)].ToArray());
            (batch.Sequences ??= []).Add(new ByteMatch(text.Origin, buffer.Offset + start, hit.Pattern, hit.Encoding, data[start..end].ToArray(), context));
            batch.Weight += Batch.ResultWeight + hit.Length + query.BytesBefore + query.BytesAfter;
            previous = start;
        }

        batch.ByteCount += to - from;
        return to;
    }
}
