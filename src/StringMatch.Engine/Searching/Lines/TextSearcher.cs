using System.Runtime.CompilerServices;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Sources;

namespace StringMatch.Engine.Searching;

/// <summary>Searches the blocks of one text, or of one range of it, sending each down the path that suits it.</summary>
internal sealed class TextSearcher(SearchPlan plan, TextRun run, BlockReader reader)
{
    // A batch this heavy is handed on, so that memory stays flat when every line is a result.
    private const int HeaviestBatch = 256 * 1024;

    private SpanningSearcher? _spanning;

    public bool IsDone { get; private set; }

    /// <summary>The last step ended because a live source had nothing more.</summary>
    public bool IsWaiting { get; private set; }

    /// <summary>Does a bounded amount of work.</summary>
    [MethodImpl(Matcher.Hot)]
    public Batch Step()
    {
        var batch = new Batch(run);
        BlockSearcher blocks = plan.RentBlockSearcher();
        IsWaiting = false;
        while (!IsDone && !IsWaiting && batch.Weight < HeaviestBatch && batch.ByteCount < 2L * plan.Limits.ChunkSize && !(plan.IsImpatient && batch.Lines is not null))
        {
            plan.Cancellation.ThrowIfCancellationRequested();
            Block block = run.IsAbandoned ? new Block(BlockKind.End) : reader.Read();
            batch.ByteCount += block.Bytes.Length;
            if (block.Kind == BlockKind.Lines && !plan.Query.SpansLines)
            {
                blocks.Search(block, run, batch);
            }
            else if (block.Kind is BlockKind.End or BlockKind.Waiting)
            {
                (IsDone, IsWaiting) = (block.Kind == BlockKind.End, block.Kind == BlockKind.Waiting);
            }
            else
            {
                SearchAcrossLines(block, batch);
            }
        }

        if (IsDone && !run.IsAbandoned)
        {
            _spanning?.Finish(batch);
        }

        plan.Return(blocks);
        return batch;
    }

    private void SearchAcrossLines(in Block block, Batch batch)
    {
        int linesBefore = batch.Lines?.Count ?? 0;
        (_spanning ??= new SpanningSearcher(plan.Query, run.Source, run.Text.Codec)).Search(block, batch);
        if (block.Kind == BlockKind.LastFragment && !plan.Query.SpansLines)
        {
            _spanning = null;
        }

        batch.Doubts ??= new EncodingDoubts(run.Text.Codec);
        batch.Doubts.NoteZeros(block.Bytes);
        if (!plan.Query.IsAscii || batch.Lines?.Count > linesBefore)
        {
            batch.Doubts.NoteStrays(block.Bytes);
        }
    }
}
