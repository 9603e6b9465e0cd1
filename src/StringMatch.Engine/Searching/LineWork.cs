using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Searching;

/// <summary>Searches texts for lines.</summary>
internal sealed class LineWork(Query query, Limits limits, CancellationToken cancellation) : ITextWork
{
    // Each range reads on into the next by its margin, which must stay a small part of the work.
    private const int LongestSharedMargin = 64 * 1024;

    private readonly SearchPlan _plan = new(query.ForLines, limits, cancellation);

    private readonly Lazy<LineWork> _forWrappedLines =
        new(() => new LineWork(query.JoiningLines(cancellation), limits, cancellation));

    public bool CanWorkOnRanges =>
        query.NeedsNoEarlierLine && (!query.SpansLines || query.Margin.Bytes <= LongestSharedMargin);

    /// <summary>Searches the rest of a text. The last batch ends it, and tells of any failure to read.</summary>
    public static IEnumerable<LineBatch> SearchToEnd(SearchPlan plan, StoredText text, InputBuffer buffer)
    {
        var searcher = new TextSearcher(plan, text, new BlockReader(buffer, text.Codec, plan.Limits, text.StopAt));
        while (!searcher.IsDone)
        {
            LineBatch batch = searcher.Step();
            if (searcher.IsDone)
            {
                batch.EndsText = true;
                batch.Notice = text.FailureOf(buffer);
            }

            yield return batch;
        }
    }

    public IEnumerable<Batch> OnWhole(StoredText text)
    {
        if (text.HasWrappedLines && !query.Matcher.Rules.JoinsLines)
        {
            return _forWrappedLines.Value.OnWhole(text);
        }

        return query.FiltersWholeTexts
            ? new WholeTextFilter(query, _plan, text).Search()
            : SearchToEnd(_plan, text, text.Buffer);
    }

    public IEnumerable<Batch> OnRange(StoredText text, long start, long end)
    {
        using TextRange range = TextRange.From(text, start, end, limits);
        var searcher = new TextSearcher(_plan, text, range.Reader);
        while (!searcher.IsDone)
        {
            yield return searcher.Step();
        }

        if (text.FailureOf(range.Buffer) is Notice failure)
        {
            yield return new Batch(text) { Notice = failure };
        }
    }
}
