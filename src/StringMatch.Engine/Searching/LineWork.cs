using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Searching;

/// <summary>Searches texts for lines.</summary>
internal sealed class LineWork(Query query, Limits limits, CancellationToken cancellation) : ITextWork
{
    private readonly SearchPlan _plan = new(query.ForLines, limits, cancellation);

    public bool CanWorkOnRanges => !query.SpansLines && !query.JudgesWholeTexts;

    public IEnumerable<Batch> OnWhole(StoredText text) => query.JudgesWholeTexts ? new WholeTextFilter(query, _plan, text).Search() : Search(text);

    public IEnumerable<Batch> OnRange(StoredText text, long start, long end)
    {
        // The first line of a range follows the first line end from the code unit before the range.
        int markLength = text.Encoding.MarkLength;
        long from = start <= markLength ? markLength : text.Codec.LineEnds.RoundDown(start - 1);
        using var buffer = new InputBuffer(new FileSource(text.File!, from), limits, from) { ExpectedEnd = end };
        var reader = new BlockReader(buffer, text.Codec, limits, end);
        var searcher = new TextSearcher(_plan, text, reader);
        for (bool hasLines = start <= markLength || reader.SkipLine(); hasLines && !searcher.IsDone;)
        {
            yield return searcher.Step();
        }

        if (text.FailureOf(buffer) is Notice failure)
        {
            yield return new Batch(text) { Notice = failure };
        }
    }

    private IEnumerable<Batch> Search(StoredText text)
    {
        var searcher = new TextSearcher(_plan, text, text.NewReader(limits));
        while (!searcher.IsDone)
        {
            Batch batch = searcher.Step();
            batch.EndsText = searcher.IsDone;
            batch.Notice = searcher.IsDone ? text.Failure : null;
            yield return batch;
        }
    }
}
