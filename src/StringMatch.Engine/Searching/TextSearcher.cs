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

    private readonly PageGuesser? _pages = PageGuesser.For(text, plan.Probe, plan.Cancellation);
    private LineSource? _source;
    private SpanningSearcher? _spanning;
    private OtherWidthSearcher? _otherWidth;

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

        var batch = new LineBatch(text, _pages);
        BlockSearcher blocks = plan.RentBlockSearcher();
        IsWaiting = false;
        while (!IsDone && !IsWaiting && !IsFull(batch))
        {
            plan.Cancellation.ThrowIfCancellationRequested();
            Block block = text.IsAbandoned ? new Block(BlockKind.End) : reader.Read();
            batch.ByteCount += block.Bytes.Length;
            IsWaiting = block.Kind == BlockKind.Waiting;
            IsDone = block.Kind == BlockKind.End || reader.IsAtEnd;
            if (block.Kind is not (BlockKind.End or BlockKind.Waiting))
            {
                Search(block, blocks, batch);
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

        if (_pages?.Notes is not null)
        {
            batch.Warnings.NotePages();
        }

        batch.PutInOrder();
        plan.Return(blocks);
        return batch;
    }

    private bool IsFull(LineBatch batch)
    {
        // A result that may end the search should not wait, and no copied line may overtake one.
        bool mustHandOn = batch.Lines is not null && (plan.Query.MayStopEarly || plan.Query.CanCopyLines);
        return mustHandOn || batch.Weight >= Batch.Heavy || batch.ByteCount >= 2L * plan.Limits.ChunkSize;
    }

    [MethodImpl(Compilation.Hot)]
    private void Search(in Block block, BlockSearcher blocks, LineBatch batch)
    {
        long firstNumber = batch.LineCount + (_spanning?.UndecidedLineCount ?? 0);
        bool hasZeroByte = block.Kind == BlockKind.Lines && !plan.Query.SpansLines
            ? blocks.Search(block, _source!, batch)
            : SearchAcrossLines(block, batch);
        if (!hasZeroByte && text.Codec.LineEnds.UnitSize == 1 && _otherWidth is null)
        {
            return;
        }

        batch.Warnings.NoteWidth(block);
        if (!plan.Query.NotMatch)
        {
            _otherWidth ??= new OtherWidthSearcher(plan.Query, text, plan.Cancellation);
            _otherWidth.Search(block, firstNumber, _source!, batch);
        }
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

    /// <summary>True if the block holds a zero byte.</summary>
    private bool SearchAcrossLines(in Block block, LineBatch batch)
    {
        int linesBefore = batch.Lines?.Count ?? 0;
        _spanning ??= new SpanningSearcher(plan.Query, _source!, text.Codec, _pages, plan.Cancellation);
        bool hasZeroByte = block.Bytes.IndexOf((byte)0) >= 0;
        _spanning.Search(block, batch);
        if (block.Kind == BlockKind.LastFragment && !plan.Query.SpansLines)
        {
            _spanning = null;
        }

        if (!plan.Query.IsAscii || batch.Lines?.Count > linesBefore)
        {
            batch.Warnings.NoteStrays(block.Bytes);
        }

        return hasZeroByte;
    }
}
