using StringMatch.Engine.Files;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>
/// One search, over any number of files, streams and records.
/// Results reach the sink in input order, on the calling thread.
/// </summary>
internal sealed class Search
{
    private readonly Query _query;
    private readonly ReadOptions _options;
    private readonly int _threads;
    private readonly SearchSink _sink;
    private readonly Outbox _outbox;
    private readonly ResultQuota _quota;
    private readonly HashSet<TextCodec> _explained = [];
    private RecordSearch? _records;

    public Search(Query query, ReadOptions options, int threads, SearchSink sink, IWorkHost host)
    {
        int overlap = query.SpansLines ? query.Matcher.FileTerms.LongestOccurrence : 0;
        _query = query;
        _options = options with { Limits = options.Limits.FittedTo(overlap) };
        _threads = threads;
        _outbox = new Outbox(host);
        _sink = query.MayStopEarly ? sink with { WriteLine = match => _outbox.Send(sink.WriteLine!, match) } : sink;
        _quota = new ResultQuota(query.First);
        if (host.WantsVerbose)
        {
            host.Report(Notice.Verbose("", query.Matcher.Describe()));
        }
    }

    public RecordSearch Records => _records ??= new RecordSearch(_query, _quota, _sink, _outbox);

    /// <summary>All the results that were asked for have been written.</summary>
    public bool IsSatisfied => _quota.IsAllWritten;

    /// <summary>Searches inputs, and closes them before it returns or throws.</summary>
    public void Run(IEnumerable<Input> inputs)
    {
        using IEnumerator<Batch> steps = Steps(inputs).GetEnumerator();
        while (steps.MoveNext())
        {
        }
    }

    /// <summary>As <see cref="Run"/>, but pauses after each bounded step, for a caller that pulls results.</summary>
    public IEnumerable<Batch> Steps(IEnumerable<Input> inputs)
    {
        _records?.Flush();
        if (IsSatisfied)
        {
            yield break;
        }

        TextReceiver? receiver = null;
        foreach (Batch batch in Scheduler.Run(inputs, NewWork, _options, _threads, _outbox))
        {
            receiver ??= Start(batch.Text!);
            Receive(batch, receiver);
            if (IsSatisfied)
            {
                break;
            }

            if (batch.EndsText)
            {
                receiver = null;
            }

            yield return batch;
        }

        _outbox.Release();
    }

    /// <summary>Writes what was waiting for the end of the records.</summary>
    public void Finish() => _records?.EndText();

    private LineWork NewWork(CancellationToken cancellation) =>
        new(_query, _options.Limits, cancellation) { IsVerbose = _outbox.WantsVerbose };

    private void Receive(Batch batch, TextReceiver receiver)
    {
        if (_query.MayStopEarly)
        {
            _outbox.Hold();
        }

        receiver.Receive(batch);
        if (batch.EndsText || IsSatisfied)
        {
            receiver.End();
        }

        // A file that needs no more reading is closed by the time that its text, or the search, ends.
        bool isAbandonedFile = receiver.Text is { IsAbandoned: true, FileLength: not null };
        bool isAboutToClose = IsSatisfied || (isAbandonedFile && !batch.EndsText);
        if (!isAboutToClose)
        {
            _outbox.Release();
        }
    }

    private TextReceiver Start(StoredText text)
    {
        if (_outbox.WantsVerbose)
        {
            _outbox.Report(text.Describe());
            ExplainFilter(text.Codec);
        }

        return new TextReceiver(text, _query, _quota, _sink, _outbox);
    }

    private void ExplainFilter(TextCodec codec)
    {
        bool isFiltered = _query is { Matcher.Algorithm: SearchAlgorithm.Auto, NotMatch: false };
        if (!isFiltered || !_explained.Add(codec))
        {
            return;
        }

        string? filter = _query.Matcher.FileTerms.FilterFor(codec, _outbox.Cancellation)?.Description;
        string explanation = filter is null
            ? $"In {codec.Name} every line is decoded, as a pattern has no certain bytes."
            : $"In {codec.Name} the lines to decode are picked by {filter}.";
        _outbox.Report(Notice.Verbose("", explanation));
    }
}
