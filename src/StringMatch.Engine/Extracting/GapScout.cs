using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Extracting;

/// <summary>Whole lines of a file, between two offsets, in which no piece starts.</summary>
internal readonly record struct Gap(long Start, long End, int LineCount)
{
    public int Length => (int)(End - Start);
}

/// <summary>
/// Looks ahead in a large file, on several threads, for long stretches in which no piece starts. Where a piece ends
/// depends on all that came before, so only this part of the work can be shared.
/// </summary>
internal sealed class GapScout(StoredText text, Markers markers, Limits limits, CancellationToken cancellation)
{
    private readonly Margin _margin = Margin.For(markers.LongestOccurrence);
    private readonly bool _areMarkersAscii = markers.IsAscii;

    // To stop and start reading again costs about as much as to read this much.
    private int ShortestGap => limits.BlockSize / 16;

    /// <summary>It pays for a file of several ranges that comes in lines.</summary>
    public static bool Suits(StoredText text, Limits limits) =>
        text is { File: not null, StopAt: < long.MaxValue }
        && text.StopAt > 2L * limits.ChunkSize
        && text.Codec.LineEnds.IndexIn(text.Buffer.Data[..text.Codec.LineEnds.RoundDown(text.Buffer.Count)]) >= 0;

    /// <summary>The gaps in order. What their bytes say of the encoding is added to the warnings.</summary>
    public IEnumerable<Gap> Gaps(EncodingWarnings warnings, IWorkHost host)
    {
        using var runner = new OrderedRunner(Jobs(), Scheduler.DefaultThreads, cancellation);
        while (runner.TryTake(out Batch? batch))
        {
            host.Advance(text.Origin.Path, 0);
            if (batch is GapBatch found)
            {
                warnings.Add(found.Warnings);
                foreach (Gap gap in found.Gaps)
                {
                    yield return gap;
                }
            }
        }
    }

    private IEnumerable<IEnumerable<Batch>> Jobs()
    {
        for (long start = 0; start < text.StopAt; start += limits.ChunkSize)
        {
            yield return Scout(start, Math.Min(text.StopAt, start + limits.ChunkSize));
        }
    }

    // What cannot be read gives no gap, so whoever reads the rest meets the failure and reports it.
    private IEnumerable<Batch> Scout(long start, long end)
    {
        using TextRange range = TextRange.From(text, start, end, limits);
        var batch = new GapBatch(text);

        // An empty gap lets the reader come up to here, so that no piece waits for a gap far ahead.
        if (!range.Reader.IsAtEnd)
        {
            batch.Gaps.Add(new Gap(range.Buffer.Offset, range.Buffer.Offset, LineCount: 0));
        }

        var survey = new LineSurvey();
        PageGuesser? pages = PageGuesser.For(text, markers.Probe, cancellation);
        var sieve = new LineSieve(markers.Openers.FileTerms, text.Codec, pages, cancellation);
        while (range.Buffer.Offset < end && TryAddGaps(range.Reader.Read(), survey, sieve, batch))
        {
        }

        yield return batch;
    }

    private bool TryAddGaps(Block block, LineSurvey survey, LineSieve sieve, GapBatch batch)
    {
        survey.Take(block.Bytes, text.Codec);
        var numbers = new LineNumbers(block.Bytes, text.Codec.LineEnds, firstNumber: 0, survey);
        var picker = new LinePicker(block, text.Codec, sieve.In(block, survey.Known), _margin);
        while (picker.TryNext(out ReadOnlySpan<byte> passedOver, out Block picked))
        {
            if (passedOver.Length > ShortestGap)
            {
                int end = (int)(picked.Offset - block.Offset);
                int lineCount = numbers.Between(end - passedOver.Length, end);
                batch.Gaps.Add(new Gap(picked.Offset - passedOver.Length, picked.Offset, lineCount));
            }
        }

        if (numbers.HasSeenZeroByte || text.Codec.LineEnds.UnitSize > 1)
        {
            batch.Warnings.NoteWidth(block);
        }

        if (!_areMarkersAscii)
        {
            batch.Warnings.NoteStrays(block.Bytes);
        }

        return block.Kind != BlockKind.End;
    }

    private sealed class GapBatch(StoredText text) : Batch(text)
    {
        public List<Gap> Gaps { get; } = [];

        public EncodingWarnings Warnings => field ??= new EncodingWarnings(Text!.Codec);
    }
}
