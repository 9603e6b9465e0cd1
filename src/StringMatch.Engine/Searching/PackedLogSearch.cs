using StringMatch.Engine.Logs;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Searches by time a packed log whose first dates do not show the order of day and month. A later one may, so it is
/// unpacked to where it can be read twice, as a plain file can.
/// </summary>
internal static class PackedLogSearch
{
    public static bool IsNeededFor(StoredText text, Query query)
    {
        if (!query.JudgesTimes || text is not { File: null, FileLength: not null })
        {
            return false;
        }

        var log = new StoredLog(text, query.Times);
        log.NewStamps().Teach(log.Style, text.Buffer.Data, long.MaxValue);
        return log.Style.IsOrderInDoubt;
    }

    public static IEnumerable<Batch> Search(SearchPlan plan, StoredText text)
    {
        using Stream? spool = text.TrySpool(plan.Cancellation, out Notice? failure);
        if (spool is null)
        {
            yield return new Batch(text) { EndsText = true, Notice = failure };
            yield break;
        }

        var log = new StoredLog(text, plan.Query.Times);
        using (StreamSource first = FromStart(spool, plan))
        {
            log.Learn(first, long.MaxValue, plan.Cancellation);
        }

        using StreamSource source = FromStart(spool, plan);
        using var buffer = new InputBuffer(source, plan.Limits, text.Encoding.MarkLength);
        foreach (LineBatch batch in LineWork.SearchToEnd(plan, text, buffer, log))
        {
            batch.Notice ??= batch.EndsText ? text.Failure : null;
            yield return batch;
        }
    }

    private static StreamSource FromStart(Stream spool, SearchPlan plan)
    {
        spool.Position = 0;
        return new StreamSource(spool, plan.Cancellation);
    }
}
