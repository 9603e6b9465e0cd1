using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Searching;

/// <summary>Searches the blocks of one text, or of one range of it, sending each down the path that suits it.</summary>
internal sealed class TextSearcher(SearchPlan plan, StoredText text, BlockReader reader)
{
    // Roughly what the counts of one pattern take.
    private const int TallyWeight = 64;

    private LineSource? _source;
    private SpanningSearcher? _spanning;

    public bool IsDone { get; private set; }

    /// <summary>The last step ended because a live source had nothing more.</summary>
    public bool IsWaiting { get; private set; }

    /// <summary>Does a bounded amount of work.</summary>
    [MethodImpl(Compilation.Hot)]
    public LineBatch Step()
    {
        // A file that is followed may have been renamed.
        if (!ReferenceEquals(_source?.Origin, text.Origin))
        {
            _source = plan.Query.SourceFor(text.Origin, isStored: true);
        }

        var batch = new LineBatch(text);
        BlockSearcher blocks = plan.RentBlockSearcher();
        IsWaiting = false;
        while (!IsDone && !IsWaiting && !IsFull(batch))
        {
            plan.Cancellation.ThrowIfCancellationRequested();
            Block block = text.IsAbandoned ? new Block(BlockKind.End) : reader.Read();
            batch.ByteCount += block.Bytes.Length;
            IsWaiting = block.Kind == BlockKind.Waiting;
            IsDone = block.Kind == BlockKind.End || reader.IsAtEnd;
            if (block.Kind == BlockKind.Lines && !plan.Query.SpansLines)
            {
                blocks.Search(block, _source!, batch);
            }
            else if (block.Kind is not (BlockKind.End or BlockKind.Waiting))
            {
                SearchAcrossLines(block, batch);
            }
        }

        if (IsDone && !text.IsAbandoned && _spanning is not null)
        {
            Finish(_spanning, batch);
        }

        if (batch.HasCounts && batch.Tally.ByPattern is not null)
        {
            batch.Weight += (long)TallyWeight * batch.Tally.ByPattern.Count;
        }

        plan.Return(blocks);
        return batch;
    }

    private bool IsFull(LineBatch batch)
    {
        // A result that may end the search should not wait, and no copied line may overtake one.
        bool mustHandOn = batch.Lines is not null && (plan.Query.MayStopEarly || plan.Query.CanCopyLines);
        return mustHandOn || batch.Weight >= Batch.Heavy || batch.ByteCount >= 2L * plan.Limits.ChunkSize;
    }

    /// <summary>An occurrence that starts on the last lines of a range may end in the next range.</summary>
    private void Finish(SpanningSearcher spanning, LineBatch batch)
    {
        spanning.OwnNoMoreLines();
        reader.ReadOn(plan.Query.Margin.Bytes, limit: text.StopAt);
        while (spanning.HasUndecidedLine && reader.Read() is { Kind: not (BlockKind.End or BlockKind.Waiting) } block)
        {
            spanning.Search(block, batch);
        }

        spanning.Finish(batch);
    }

    private void SearchAcrossLines(in Block block, LineBatch batch)
    {
        int linesBefore = batch.Lines?.Count ?? 0;
        _spanning ??= new SpanningSearcher(plan.Query, _source!, text.Codec, plan.Cancellation);
        _spanning.Search(block, batch);
        if (block.Kind == BlockKind.LastFragment && !plan.Query.SpansLines)
        {
            _spanning = null;
        }

        batch.Warnings.NoteWidth(block);
        if (!plan.Query.IsAscii || batch.Lines?.Count > linesBefore)
        {
            batch.Warnings.NoteStrays(block.Bytes);
        }
    }
}
