using System.Runtime.CompilerServices;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>Searches texts for lines.</summary>
internal sealed class LineWork(Query query, Limits limits, CancellationToken cancellation) : ITextWork
{
    // Each range reads on into the next by its margin, which must stay a small part of the work.
    private const int LongestSharedMargin = 64 * 1024;

    private readonly SearchPlan _plan = new(query.ForLines, limits, cancellation);

    private readonly Lazy<LineWork> _forWrappedLines =
        new(() => new LineWork(query.JoiningLines(cancellation), limits, cancellation));

    private readonly ConditionalWeakTable<StoredText, StoredLog> _sharedLogs = new();

    /// <summary>Each text is to be described, even one with no result.</summary>
    public bool IsVerbose { get; init; }

    public bool CanWorkOnRanges =>
        query.NeedsNoEarlierLine && (!query.SpansLines || query.Margin.Bytes <= LongestSharedMargin);

    public bool MayPassOverFiles => !IsVerbose && query.SaysNothingWithoutHit;

    /// <summary>Searches the rest of a text. The last batch ends it, and tells of any failure to read.</summary>
    public static IEnumerable<LineBatch> SearchToEnd(
        SearchPlan plan, StoredText text, InputBuffer buffer, StoredLog? log = null)
    {
        var reader = new BlockReader(buffer, text.Codec, plan.Limits, text.StopAt);
        var searcher = new TextSearcher(plan, text, reader, log);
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

    public bool CanPassOver(ReadOnlySpan<byte> bytes, DetectedEncoding encoding)
    {
        if (!MayPassOverFiles || encoding.Codec is not Utf8Codec)
        {
            return false;
        }

        // A stray byte may belong to a pattern in another code page.
        StoredTextFilter? filter = query.Matcher.FileTerms.FilterFor(encoding.Codec, cancellation);
        if (filter is null)
        {
            return false;
        }

        bool isPlainAscii = PlainAscii.Is(bytes);
        return (isPlainAscii || !MayHoldOtherWidth(bytes, startsFile: encoding.MarkLength == 0))
            && filter.AppliesTo(bytes)
            && filter.FindsNothingIn(bytes, new KnownBytes(isPlainAscii));
    }

    public IEnumerable<Batch> OnWhole(StoredText text)
    {
        if (text.HasWrappedLines && !query.Matcher.Rules.JoinsLines)
        {
            return _forWrappedLines.Value.OnWhole(text);
        }

        if (query.FiltersWholeTexts)
        {
            return new WholeTextFilter(query, _plan, text).Search();
        }

        return PackedLogSearch.IsNeededFor(text, query)
            ? PackedLogSearch.Search(_plan, text)
            : SearchToEnd(_plan, text, text.Buffer);
    }

    public IEnumerable<Batch> OnRange(StoredText text, long start, long end)
    {
        StoredLog log = _sharedLogs.GetValue(text, shared => new StoredLog(shared, query.Times));
        if (query.NeedsEntries && FitToEntries(text, log, ref start, ref end) is Notice unread)
        {
            yield return new Batch(text) { Notice = unread };
            yield break;
        }

        if (start >= end)
        {
            yield break;
        }

        using TextRange range = TextRange.From(text, start, end, limits);
        var searcher = new TextSearcher(_plan, text, range.Reader, log);
        while (!searcher.IsDone)
        {
            yield return searcher.Step();
        }

        if (text.FailureOf(range.Buffer) is Notice failure)
        {
            yield return new Batch(text) { Notice = failure };
        }
    }

    /// <summary>Outside binary data, a zero byte may also be cause for a warning.</summary>
    private bool MayHoldOtherWidth(ReadOnlySpan<byte> bytes, bool startsFile)
    {
        if (bytes.IndexOf((byte)0) < 0)
        {
            return false;
        }

        bool isBinary = NulBytes.MeaningIn(bytes, startsFile) == NulMeaning.Binary;
        return !isBinary || query.Matcher.FileTerms.WideWords.MayBeIn(bytes);
    }

    /// <summary>Gives a range the entries that start in it, however far they reach. Null unless that fails.</summary>
    private Notice? FitToEntries(StoredText text, StoredLog log, ref long start, ref long end)
    {
        try
        {
            start = start == 0 ? 0 : log.NextEntry(text.File!, start, end, cancellation);
            end = start == end ? end : log.NextEntry(text.File!, end, text.StopAt, cancellation);
            return null;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return Notice.ReadFailure(text.Origin, error);
        }
    }
}
