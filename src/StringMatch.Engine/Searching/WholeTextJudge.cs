using StringMatch.Engine.Sources;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Searches a text only if, as a whole, it holds every pattern and none of the unwanted terms. It reads the
/// text again for each question, so that results need not be held back in memory.
/// </summary>
internal sealed class WholeTextJudge(Query query, SearchPlan plan, StoredText text)
{
    private Stream? _spool;
    private bool _passes = true;

    public IEnumerable<Batch> Search()
    {
        TextRun run = plan.NewRun(text);
        Notice? failure = text.File is null ? TrySpool() : null;
        using (_spool)
        {
            IEnumerable<Batch> verdicts = failure is not null ? []
                : Judge(query.Without, run, wantsAll: false).Concat(Judge(query.RequireAll ? query.Matcher : null, run, wantsAll: true));
            foreach (Batch batch in verdicts)
            {
                yield return batch;
            }

            foreach (Batch batch in _passes && failure is null ? SearchAgain(plan, run) : [])
            {
                yield return batch;
            }
        }

        yield return new Batch(run) { EndsText = true, Notice = failure ?? text.Failure };
    }

    private Notice? TrySpool()
    {
        try
        {
            _spool = Spool.Of(text.Buffer, plan.Cancellation);
            return null;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return Notice.ReadFailure(text.Location.ToString(), error);
        }
    }

    /// <summary>Reads until the answer is known. The batches carry only progress and doubts.</summary>
    private IEnumerable<Batch> Judge(SubstringMatcher? matcher, TextRun run, bool wantsAll)
    {
        if (matcher is null || !_passes)
        {
            yield break;
        }

        var found = new Tally();
        var counting = new SearchPlan(new Query(matcher) { Gather = Gather.CountsByPattern }, plan.Limits, plan.Cancellation);
        foreach (Batch batch in SearchAgain(counting, run))
        {
            found.Add(batch.Tally ?? new Tally());
            yield return new Batch(run) { ByteCount = batch.ByteCount, Doubts = batch.Doubts, Notice = batch.Notice };
            if (found.ByPattern?.Count >= (wantsAll ? matcher.PatternCount : 1))
            {
                _passes = wantsAll;
                yield break;
            }
        }

        _passes = !wantsAll;
    }

    private IEnumerable<Batch> SearchAgain(SearchPlan pass, TextRun run)
    {
        int start = text.Encoding.MarkLength;
        _spool?.Position = 0;
        using ByteSource source = _spool is null ? new FileSource(text.File!, start) : new StreamSource(_spool, plan.Cancellation);
        using var buffer = new InputBuffer(source, plan.Limits, start);
        var searcher = new TextSearcher(pass, run, new BlockReader(buffer, text.Codec, plan.Limits, text.StopAt));
        while (!searcher.IsDone)
        {
            yield return searcher.Step();
        }

        if (buffer.Failure is not null)
        {
            yield return new Batch(run) { Notice = Notice.ReadFailure(text.Location.ToString(), buffer.Failure) };
        }
    }
}
