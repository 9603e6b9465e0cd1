using StringMatch.Engine.Files;
using StringMatch.Engine.Matching;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>One search, over any number of files, streams and records. Results reach the sink in input order, on the calling thread.</summary>
internal sealed class Search
{
    private readonly Query _query;
    private readonly ReadOptions _options;
    private readonly int _threads;
    private readonly SearchSink _sink;
    private readonly IWorkHost _host;
    private readonly ResultQuota _quota;
    private readonly HashSet<TextCodec> _explained = [];
    private RecordSearch? _records;
    private TextReceiver? _receiver;

    public Search(Query query, ReadOptions options, int threads, SearchSink sink, IWorkHost host)
    {
        (_query, _threads, _sink, _host) = (query, threads, sink, host);
        _options = options with { Limits = options.Limits.FittedTo(query.SpansLines ? query.Matcher.FileTerms.LongestOccurrence : 0) };
        _quota = new ResultQuota(query.First);
        if (host.WantsVerbose)
        {
            host.Report(Notice.Verbose("", query.Matcher.Describe()));
        }
    }

    public RecordSearch Records => _records ??= new RecordSearch(_query, _quota, _sink, _host.Cancellation);

    /// <summary>All the results that were asked for have been written.</summary>
    public bool IsSatisfied => _quota.IsAllWritten;

    /// <summary>Searches inputs, and closes them before it returns or throws.</summary>
    public void Run(IEnumerable<Input> inputs)
    {
        _records?.Flush();
        if (!IsSatisfied)
        {
            JobPlanner.Run(inputs, cancellation => new LineWork(_query, _options.Limits, cancellation), _options, _threads, _host, Receive);
        }
    }

    /// <summary>Writes what was waiting for the end of the records.</summary>
    public void Finish() => _records?.EndText();

    private bool Receive(Batch batch)
    {
        _receiver ??= Start(batch.Text!);
        _receiver.Receive(batch);
        if (batch.EndsText || IsSatisfied)
        {
            _receiver.End();
            _receiver = null;
        }

        return !IsSatisfied;
    }

    private TextReceiver Start(StoredText text)
    {
        if (_host.WantsVerbose)
        {
            _host.Report(text.Describe());
            if (_query is { Matcher.Algorithm: SearchAlgorithm.Auto, NotMatch: false, SpansLines: false } && _explained.Add(text.Codec))
            {
                string? filter = _query.Matcher.FileTerms.FilterFor(text.Codec, _host.Cancellation)?.Description;
                _host.Report(Notice.Verbose("", filter is null
                    ? $"In {text.Codec.Name} every line is decoded, as a pattern has no certain bytes."
                    : $"In {text.Codec.Name} the lines to decode are picked by {filter}."));
            }
        }

        return new TextReceiver(text, _query, _quota, _sink, _host);
    }
}
