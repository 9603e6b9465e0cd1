using System.Runtime.CompilerServices;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Searching;

/// <summary>Takes the batches of one text in order, gives their lines true numbers, and passes them on.</summary>
internal sealed class TextReceiver(StoredText text, Query query, ResultQuota quota, SearchSink sink, IWorkHost host)
{
    private readonly ResultFeed _feed = new(query, quota, sink.WriteLine!);
    private readonly Tally _tally = new();
    private EncodingWarnings? _warnings;
    private bool _hasWarned;
    private TimeDoubts _doubtsTold;

    public StoredText Text => text;

    /// <summary>The lines of the text before the next batch.</summary>
    public long LinesBefore { get; set; }

    [MethodImpl(Compilation.Hot)]
    public void Receive(Batch batch)
    {
        if (text.IsAbandoned)
        {
            // The rest of a member is not wanted, but its failure may be the only sign that the later ones are lost.
            if (batch.Notice is not null && text.Origin.Entry is not null)
            {
                host.Report(batch.Notice);
            }

            return;
        }

        if (batch is LineBatch found)
        {
            found.Copied?.MoveTo(sink.File!);
            PassOnLines(found);
            found.ReleaseLines();
            AddUp(found);
            WarnOfTimes(found.TimeDoubts & ~_doubtsTold);
        }

        // After a failure to read, the lines of later ranges would get wrong numbers.
        text.IsAbandoned = _feed.IsSatisfied || batch.Notice is not null;
        if (batch.Notice is not null)
        {
            _feed.Flush();
            host.Report(batch.Notice);
        }
    }

    /// <inheritdoc cref="ContextAssembler.StopWaiting"/>
    public void StopWaiting() => _feed.StopWaiting();

    /// <summary>Gives the one warning of this text, if there is cause and it has not been given.</summary>
    public void WarnOfEncoding()
    {
        if (!_hasWarned && _warnings is not null)
        {
            _hasWarned = _warnings.Warn(text, host);
        }
    }

    public void End()
    {
        _feed.Flush();
        WarnOfEncoding();
        if (query.Gather != Gather.Lines)
        {
            sink.WriteCounts!(text.Origin, _tally);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void PassOnLines(LineBatch batch)
    {
        // Another core has made the results. A loop of its own fetches many of them at once.
        for (int i = 0; i < batch.Lines?.Count; i++)
        {
            FoundLine line = batch.Lines[i];
            line.Match?.LineNumber = LinesBefore + line.Number + 1;
        }

        for (int i = 0; i < batch.Lines?.Count && !_feed.IsSatisfied; i++)
        {
            FoundLine line = batch.Lines[i];
            long number = LinesBefore + line.Number + 1;
            if (text.Places is not null)
            {
                line.Match?.PlaceAt(text.Places.At(number, line.Match.LineCount));
            }

            _feed.Add(line with { Number = number });
        }
    }

    private void WarnOfTimes(TimeDoubts doubts)
    {
        if (doubts != TimeDoubts.None)
        {
            _doubtsTold |= doubts;
            TimeFilter.Warn(doubts, text.Origin, host);
        }
    }

    private void AddUp(LineBatch batch)
    {
        LinesBefore += batch.LineCount;
        text.Places?.ForgetBefore(LinesBefore);
        if (batch.HasCounts)
        {
            _tally.Add(batch.Tally);
        }

        if (batch.HasWarnings)
        {
            _warnings ??= new EncodingWarnings(text.Codec) { FindsOtherWidth = !query.NotMatch };
            _warnings.Add(batch.Warnings);
        }
    }
}
