using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Searching;

/// <summary>Searches the blocks of one text, or of one range of it, sending each down the path that suits it.</summary>
internal sealed class TextSearcher(SearchPlan plan, StoredText text, BlockReader reader)
{
    private LineSource? _source;
    private SpanningSearcher? _spanning;

    public bool IsDone { get; private set; }

    /// <summary>The last step ended because a live source had nothing more.</summary>
    public bool IsWaiting { get; private set; }

    private LineSource Source => ReferenceEquals(_source?.Origin, text.Origin)
        ? _source!
        : _source = new LineSource(text.Origin, plan.Query.Matcher, plan.Query.IsEmphasized) { IsStored = true };

    /// <summary>Does a bounded amount of work.</summary>
    [MethodImpl(Compilation.Hot)]
    public Batch Step()
    {
        var batch = new Batch(text);
        BlockSearcher blocks = plan.RentBlockSearcher();
        IsWaiting = false;
        while (!IsDone && !IsWaiting && batch.Weight < Batch.Heavy && batch.ByteCount < 2L * plan.Limits.ChunkSize && !(plan.IsImpatient && batch.Lines is not null))
        {
            plan.Cancellation.ThrowIfCancellationRequested();
            Block block = text.IsAbandoned ? new Block(BlockKind.End) : reader.Read();
            batch.ByteCount += block.Bytes.Length;
            if (block.Kind == BlockKind.Lines && !plan.Query.SpansLines)
            {
                blocks.Search(block, text.Codec, Source, batch);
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

        if (IsDone && !text.IsAbandoned)
        {
            _spanning?.Finish(batch);
        }

        plan.Return(blocks);
        return batch;
    }

    private void SearchAcrossLines(in Block block, Batch batch)
    {
        int linesBefore = batch.Lines?.Count ?? 0;
        (_spanning ??= new SpanningSearcher(plan.Query, Source, text.Codec, plan.Cancellation)).Search(block, batch);
        if (block.Kind == BlockKind.LastFragment && !plan.Query.SpansLines)
        {
            _spanning = null;
        }

        batch.Warnings ??= new EncodingWarnings(text.Codec);
        batch.Warnings.NoteWidth(block);
        if (!plan.Query.IsAscii || batch.Lines?.Count > linesBefore)
        {
            batch.Warnings.NoteStrays(block.Bytes);
        }
    }
}
