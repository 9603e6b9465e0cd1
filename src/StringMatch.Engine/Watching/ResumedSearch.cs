using StringMatch.Engine.Logs;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Watching;

/// <summary>The search of one text from a mark on.</summary>
internal sealed class ResumedSearch(SearchPlan plan, StoredText text, Mark from, IWorkHost host)
{
    private readonly LastEntry _old = new(text.Codec, plan.Query.Times);

    /// <summary>Where a file must be read from.</summary>
    public long FirstByte
    {
        get
        {
            // The line end before the mark is read again, as a CR may have got its LF since.
            int before = plan.Query.WholeEntry ? LastEntry.Reach : text.Codec.LineEnds.UnitSize;
            return Math.Max(text.Encoding.MarkLength, from.Next.Offset - before);
        }
    }

    /// <summary>The first line that is new, once <see cref="PassOverOld"/> has found it.</summary>
    public LinePosition Start { get; private set; }

    /// <summary>Leaves a buffer that is no further on than <see cref="FirstByte"/> at the first new line.</summary>
    public void PassOverOld(InputBuffer buffer)
    {
        var reader = new BlockReader(buffer, text.Codec, plan.Limits.ForStreaming(), stopAt: from.Next.Offset);
        PassOver(reader);
        for (long skipped = 0; skipped < from.Skip && buffer.TryFill(1); skipped++)
        {
            reader.ReadOn(bytes: 1, limit: long.MaxValue);
            PassOver(reader);
        }

        Start = new LinePosition(buffer.Offset, from.Next.Lines + from.Skip);
    }

    /// <summary>False after a failure to read, which has been reported.</summary>
    /// <param name="news">The bytes from <see cref="Start"/> on.</param>
    /// <param name="log">What is known of the text's times.</param>
    /// <param name="end">The mark for the end of those bytes. It is taken back if the search stops early.</param>
    /// <param name="quota">Counts the results.</param>
    /// <param name="sink">Takes them.</param>
    public bool TryRun(InputBuffer news, StoredLog log, Mark end, ResultQuota quota, SearchSink sink)
    {
        news.TryFill(Landmarks.Length);
        byte[] entry = plan.Query.WholeEntry ? _old.IfContinuedBy(news.Data) : [];
        long entryLines = text.Codec.LineEnds.Count(entry, out _);
        var start = new LinePosition(Start.Offset - entry.Length, Start.Lines - entryLines);
        Describe(start);

        LineMatch? last = null;
        void Write(LineMatch match)
        {
            last = match;
            sink.WriteLine!(match);
        }

        var receiver = new TextReceiver(text, plan.Query, quota, sink with { WriteLine = Write }, host);
        receiver.LinesBefore = start.Lines;
        using InputBuffer? rewound =
            entry.Length > 0 ? new InputBuffer(new Prefixed(entry, news), plan.Limits, start.Offset) : null;
        Notice? failure = Search(rewound ?? news, log, receiver);
        if (quota.IsAllWritten && last is not null)
        {
            end.StopAfter(last.LineNumber + last.LineCount - 1, start);
        }

        return failure is null;
    }

    private void PassOver(BlockReader reader)
    {
        while (reader.Read() is { Kind: not BlockKind.End } block)
        {
            host.Cancellation.ThrowIfCancellationRequested();
            host.Advance(text.Origin.Path, block.Bytes.Length);
            _old.Add(block.Bytes);
        }
    }

    private Notice? Search(InputBuffer buffer, StoredLog log, TextReceiver receiver)
    {
        var searcher = new TextSearcher(plan, text, new BlockReader(buffer, text.Codec, plan.Limits), log);
        if (text.File is null && !_old.Lines.IsEmpty)
        {
            // The first new lines may have their time from a line above, and there is no going back for it.
            searcher.PassOver(new Block(BlockKind.Lines, _old.Lines, Start.Offset - _old.Lines.Length));
        }

        Notice? failure = null;
        while (!searcher.IsDone)
        {
            LineBatch batch = searcher.Step();
            failure = searcher.IsDone ? text.FailureOf(buffer) : null;
            batch.Notice = failure;
            host.Advance(text.Origin.Path, batch.ByteCount);
            receiver.Receive(batch);
        }

        receiver.End();
        return failure;
    }

    private void Describe(LinePosition start)
    {
        if (host.WantsVerbose)
        {
            host.Report(text.Describe());
            host.Report(Notice.Verbose(text.Origin.Path, $"Searching '{text.Origin}' from line {start.Lines + 1}."));
        }
    }
}
