using StringMatch.Engine.Matching.MultiPattern;
using StringMatch.Engine.Sources;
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
            host.Report(Notice.Verbose("", DescribeAlgorithm()));
        }
    }

    public RecordSearch Records => _records ??= new RecordSearch(_query, _quota, _sink);

    /// <summary>All the results that were asked for have been written.</summary>
    public bool IsSatisfied => _quota.IsAllWritten;

    /// <summary>Searches inputs, and closes them before it returns or throws.</summary>
    public void Run(IEnumerable<Input> inputs)
    {
        _records?.Flush();
        if (IsSatisfied)
        {
            return;
        }

        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(_host.Cancellation);
        using var planner = new JobPlanner(_query, _options, _threads, stopping.Token);
        using IEnumerator<IEnumerable<Batch>> jobs = planner.JobsFor(inputs).GetEnumerator();
        using var runner = new OrderedRunner(_threads, stopping.Token);
        try
        {
            runner.Run(jobs, batch => Receive(batch, planner));
        }
        finally
        {
            stopping.Cancel();
        }
    }

    /// <summary>Writes what was waiting for the end of the records.</summary>
    public void Finish() => _records?.EndText();

    private bool Receive(Batch? batch, JobPlanner planner)
    {
        if (batch?.Text is not TextRun run)
        {
            _host.Advance(batch?.Notice?.Path ?? _receiver?.Run.Text.Location.Path ?? "", 0);
            if (batch?.Notice is Notice notice)
            {
                _host.Report(notice);
            }

            return true;
        }

        _receiver ??= Start(run);
        _host.Advance(run.Text.Location.Path, batch.ByteCount);
        _receiver.Receive(batch);
        if (batch.EndsText || IsSatisfied)
        {
            _receiver.End();
            _receiver = null;
        }

        if (batch.EndsText)
        {
            planner.Close(run);
        }

        return !IsSatisfied;
    }

    private TextReceiver Start(TextRun run)
    {
        if (_host.WantsVerbose)
        {
            _host.Report(run.Text.Describe());
            if (_query is { Matcher.Algorithm: SearchAlgorithm.Auto, NotMatch: false, SpansLines: false } && _explained.Add(run.Text.Codec))
            {
                string? filter = _query.Matcher.FileTerms.FilterFor(run.Text.Codec, _host.Cancellation)?.Description;
                _host.Report(Notice.Verbose("", filter is null
                    ? $"In {run.Text.Codec.Name} every line is decoded, as a pattern has no certain bytes."
                    : $"In {run.Text.Codec.Name} the lines to decode are picked by {filter}."));
            }
        }

        return new TextReceiver(run, _query, _quota, _sink, _host);
    }

    private string DescribeAlgorithm() =>
        _query.Matcher.Algorithm != SearchAlgorithm.Auto ? $"Searching with {_query.Matcher.Algorithm}, as asked."
        : _query.Matcher.FileTerms.Matchers[0] is AhoCorasickMatcher ? $"Searching with Auto: Aho-Corasick, as there are {_query.Matcher.PatternCount:N0} patterns."
        : "Searching with Auto: vector compares, as there are few patterns, and KMP where near misses abound.";
}
