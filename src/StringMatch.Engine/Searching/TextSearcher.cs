using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>Searches the blocks of one text, or of one range of it, sending each down the path that suits it.</summary>
internal sealed class TextSearcher(SearchPlan plan, StoredText text, BlockReader reader, StoredLog? log = null)
{
    // Roughly what the counts of one pattern or period take.
    private const int TallyWeight = 64;

    private readonly PageGuesser? _pages = PageGuesser.For(text, plan.Probe, plan.Cancellation);

    // The searchers of a text's ranges share one.
    private readonly StoredLog _log = log ?? new StoredLog(text, plan.Query.Times);
    private LineSource? _source;
    private SpanningSearcher? _spanning;
    private EntrySearcher? _entries;
    private OtherWidthSearcher? _otherWidth;
    private bool _hasOnlyResult;

    /// <summary>Where the entry starts that has been read, but waits to see whether it goes on. Often null.</summary>
    public long? HeldEntryOffset => _entries?.HeldOffset;

    public bool IsDone { get; private set; }

    /// <summary>The last step ended because a live source had nothing more.</summary>
    public bool IsWaiting { get; private set; }

    // The receiver may be busy with earlier texts for long before it abandons this one.
    private bool IsRestUnwanted => text.IsAbandoned || _hasOnlyResult;

    // A result from a plain file can go back for its time. What is read only once must be noted in passing.
    private LogClock? Clock => plan.Query.NeedsEntries || (text.File is null && plan.Query.GivesTimes)
        ? field ??= new LogClock(_log, text.File, plan.Query.NeedsEntries, plan.Cancellation)
        : null;

    /// <summary>Is shown a block above those that are searched, for its times. It counts no lines.</summary>
    public void PassOver(in Block block)
    {
        Clock?.Enter(block);
        if (Clock?.IsAtLineStart == true)
        {
            Clock.Pass(block.Bytes, 0, block.Bytes.Length);
        }
    }

    /// <summary>The log has gone quiet, so the entry that is held counts as complete.</summary>
    public LineBatch ReleaseEntry()
    {
        LineBatch batch = NewBatch();
        _entries?.Finish(batch);
        return Completed(batch);
    }

    /// <summary>Does a bounded amount of work.</summary>
    [MethodImpl(Compilation.Hot)]
    public LineBatch Step()
    {
        LineBatch batch = NewBatch();
        BlockSearcher blocks = plan.RentBlockSearcher();
        IsWaiting = false;
        while (!IsDone && !IsWaiting && !IsFull(batch))
        {
            plan.Cancellation.ThrowIfCancellationRequested();
            Block block = IsRestUnwanted ? new Block(BlockKind.End) : reader.Read();
            batch.ByteCount += block.Bytes.Length;
            IsWaiting = block.Kind == BlockKind.Waiting;
            IsDone = block.Kind == BlockKind.End || reader.IsAtEnd;
            if (block.Kind is not (BlockKind.End or BlockKind.Waiting))
            {
                Search(block, blocks, batch);
            }
        }

        if (IsDone && !IsRestUnwanted)
        {
            Finish(batch);
        }

        _hasOnlyResult |= plan.Query.EndsAtFirstResult && batch.HasResult;
        plan.Return(blocks);
        return Completed(batch);
    }

    private LineBatch NewBatch()
    {
        // A file that is followed may have been renamed.
        if (!ReferenceEquals(_source?.Origin, text.Origin))
        {
            _source = plan.Query.SourceFor(text.Origin, isStored: true, _log) with { Reading = text.Codec };
            _spanning?.Source = _source;
        }

        return new LineBatch(text, _pages) { Clock = Clock };
    }

    private LineBatch Completed(LineBatch batch)
    {
        if (batch.HasCounts)
        {
            batch.Weight += (long)TallyWeight * batch.Tally.PartCount;
        }

        if (_pages?.Notes is not null)
        {
            batch.Warnings.NotePages();
        }

        batch.TimeDoubts = batch.Clock?.Filter.Doubts ?? TimeDoubts.None;
        batch.PutInOrder();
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
        batch.Clock?.Enter(block);
        long firstNumber = batch.LineCount + (_entries?.HeldLineCount ?? _spanning?.UndecidedLineCount ?? 0);
        bool hasZeroByte = block.Kind == BlockKind.Lines && !plan.Query.SpansLines && !plan.Query.WholeEntry
            ? blocks.Search(block, _source!, batch)
            : SearchAcrossLines(block, batch);
        if (!MayHoldOtherWidth(block, hasZeroByte))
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

    private bool MayHoldOtherWidth(in Block block, bool hasZeroByte)
    {
        if (text.Codec.LineEnds.UnitSize == 1)
        {
            return hasZeroByte || _otherWidth is not null;
        }

        // Where every second byte is zero there is no 8-bit text, and one quick look spares two searches.
        bool areWideLines = block.Kind == BlockKind.Lines && text.Codec == Utf16Codec.LittleEndian;
        return !areWideLines
            || text.Encoding.MayBeBinary
            || !TextPrimitives.IsAscii(MemoryMarshal.Cast<byte, char>(block.Bytes));
    }

    private void Finish(LineBatch batch)
    {
        if (_entries is not null)
        {
            _entries.Finish(batch);
        }
        else if (_spanning is not null)
        {
            Finish(_spanning, batch);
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
        bool hasZeroByte;
        if (plan.Query.WholeEntry)
        {
            _entries ??= new EntrySearcher(plan, text.Codec, batch.Clock!, _spanning);
            hasZeroByte = _entries.Search(block, batch);
        }
        else
        {
            hasZeroByte = _spanning.Search(block, batch);
            _spanning = block.Kind == BlockKind.LastFragment && !plan.Query.SpansLines ? null : _spanning;
        }

        if (!plan.Query.IsAscii || batch.Lines?.Count > linesBefore)
        {
            batch.Warnings.NoteStrays(block.Bytes);
        }

        return hasZeroByte;
    }
}
