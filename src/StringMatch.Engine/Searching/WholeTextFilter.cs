using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Searches a text only if, as a whole, it holds every pattern and none of the unwanted terms. It reads the
/// text again for each question, so that results need not be held back in memory.
/// </summary>
internal sealed class WholeTextFilter(Query query, SearchPlan plan, StoredText text)
{
    private Stream? _spool;
    private bool _passes = true;

    public IEnumerable<Batch> Search()
    {
        Notice? failure = text.File is null ? TrySpool() : null;
        using (_spool)
        {
            IEnumerable<Batch> verdicts = failure is not null ? []
                : Judge(query.Without, wantsAll: false).Concat(Judge(query.RequireAll ? query.Matcher : null, wantsAll: true));
            foreach (Batch batch in verdicts)
            {
                yield return batch;
            }

            foreach (Batch batch in _passes && failure is null ? SearchAgain(plan) : [])
            {
                yield return batch;
            }
        }

        yield return new Batch(text) { EndsText = true, Notice = failure ?? text.Failure };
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
            return Notice.ReadFailure(text.Origin, error);
        }
    }

    /// <summary>Reads until the answer is known. The batches carry only progress and doubts.</summary>
    private IEnumerable<Batch> Judge(SubstringMatcher? matcher, bool wantsAll)
    {
        if (matcher is null || !_passes)
        {
            yield break;
        }

        var found = new Tally();
        var counting = new SearchPlan(new Query(matcher) { Gather = Gather.CountsByPattern }, plan.Limits, plan.Cancellation);
        foreach (Batch batch in SearchAgain(counting))
        {
            found.Add(batch.Tally ?? new Tally());
            yield return new Batch(text) { ByteCount = batch.ByteCount, Warnings = batch.Warnings, Notice = batch.Notice };
            if (found.ByPattern?.Count >= (wantsAll ? matcher.PatternCount : 1))
            {
                _passes = wantsAll;
                yield break;
            }
        }

        _passes = !wantsAll;
    }

    private IEnumerable<Batch> SearchAgain(SearchPlan pass)
    {
        int start = text.Encoding.MarkLength;
        _spool?.Position = 0;
        using ByteSource source = _spool is null ? new FileSource(text.File!, start) : new StreamSource(_spool, plan.Cancellation);
        using var buffer = new InputBuffer(source, plan.Limits, start);
        var searcher = new TextSearcher(pass, text, new BlockReader(buffer, text.Codec, plan.Limits, text.StopAt));
        while (!searcher.IsDone)
        {
            yield return searcher.Step();
        }

        if (text.FailureOf(buffer) is Notice failure)
        {
            yield return new Batch(text) { Notice = failure };
        }
    }
}
