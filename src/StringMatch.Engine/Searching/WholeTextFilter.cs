using StringMatch.Engine.Patterns;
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
        Notice? failure = null;
        _spool = text.File is null ? text.TrySpool(plan.Cancellation, out failure) : null;
        if (failure is not null)
        {
            yield return new Batch(text) { EndsText = true, Notice = failure };
            yield break;
        }

        using (_spool)
        {
            SubstringMatcher? required = query.RequireAll ? query.Matcher : null;
            IEnumerable<Batch> checks = Check(query.UnwantedInText, wantsAll: false);
            foreach (Batch batch in checks.Concat(Check(required, wantsAll: true)))
            {
                yield return batch;
            }

            bool isEmpty = true;
            foreach (LineBatch batch in _passes ? SearchAgain(plan) : [new LineBatch(text) { EndsText = true }])
            {
                isEmpty &= batch.ByteCount == 0 || HasNoLineInTime(batch);
                if (batch.EndsText)
                {
                    batch.Notice ??= text.Failure;
                    NameIfEmptyAndLacking(isEmpty, batch);
                }

                yield return batch;
            }
        }
    }

    // In a text that lacks the patterns, every line of a wanted time is a result.
    private bool HasNoLineInTime(LineBatch batch) =>
        query is { JudgesTimes: true, RequireAll: false, Without: null } && !batch.HasResult;

    /// <summary>
    /// An empty file lacks every text, but has no line to stand for it in a list of such files. Nor has a log that was
    /// silent for all of the time asked for.
    /// </summary>
    private void NameIfEmptyAndLacking(bool isEmpty, LineBatch last)
    {
        if (isEmpty && _passes && last.Notice is null && query is { NotMatch: true, List: true })
        {
            LineSource source = query.SourceFor(text.Origin, isStored: true);
            last.Add(last.LineCount, "", new LineMatch(source, 0, "", default(Hit)));
        }
    }

    /// <summary>Reads until it is known whether the text holds all of the patterns, or none.</summary>
    private IEnumerable<Batch> Check(SubstringMatcher? matcher, bool wantsAll)
    {
        if (matcher is null || !_passes)
        {
            yield break;
        }

        var found = new Tally();
        var counting = new Query(matcher)
        {
            Gather = Gather.CountsByPattern,
            Times = query.Times,

            // Only a pattern that spans lines can tell entries from lines.
            WholeEntry = query.WholeEntry && matcher.FileTerms.SpansLines,
        };
        int decidingCount = wantsAll ? matcher.PatternCount : 1;
        foreach (LineBatch batch in SearchAgain(new SearchPlan(counting, plan.Limits, plan.Cancellation)))
        {
            found.Add(batch.Tally);
            yield return batch.WithoutFindings();
            if (found.ByPattern?.Count >= decidingCount)
            {
                _passes = wantsAll;
                yield break;
            }
        }

        _passes = !wantsAll;
    }

    private IEnumerable<LineBatch> SearchAgain(SearchPlan pass)
    {
        int start = text.Encoding.MarkLength;
        _spool?.Position = 0;
        using ByteSource source = _spool is null
            ? new FileSource(text.File!, start)
            : new StreamSource(_spool, plan.Cancellation);
        using var buffer = new InputBuffer(source, plan.Limits, start);
        foreach (LineBatch batch in LineWork.SearchToEnd(pass, text, buffer))
        {
            yield return batch;
        }
    }
}
