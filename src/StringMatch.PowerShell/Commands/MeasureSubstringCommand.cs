using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Logs;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Counts occurrences and matching lines.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "Substring", DefaultParameterSetName = MatcherArguments.PatternSet)]
[OutputType(typeof(FileCount), typeof(PatternCount), typeof(TotalCount), typeof(PeriodCount))]
public sealed class MeasureSubstringCommand : WholeSearchCommand
{
    private readonly Tally _total = new();
    private SubstringMatcher _matcher = null!;
    private InputSearch _search = null!;
    private bool _hasHit;

    /// <summary>What each row stands for.</summary>
    [Parameter]
    [Alias("B")]
    public CountBy By { get; set; }

    private Period? ByPeriod => By switch
    {
        CountBy.Minute => Period.Minute,
        CountBy.Hour => Period.Hour,
        CountBy.Day => Period.Day,
        _ => null,
    };

    private protected override void Begin()
    {
        Gather gather = By == CountBy.Pattern ? Gather.CountsByPattern : Gather.Counts;
        Query query = SearchArguments.QueryOf(this) with { Gather = gather, Period = ByPeriod };
        _matcher = query.Matcher;
        _search = new InputSearch(this, query, new SearchSink(WriteCounts: Write));
    }

    private protected override void Process() => _search.Read();

    private protected override void End()
    {
        _search.Finish();
        if (By == CountBy.Total)
        {
            WriteObject(new TotalCount(_total.Count, _total.LineCount));
        }
        else if (By == CountBy.Pattern)
        {
            WritePatternCounts();
        }
        else if (ByPeriod is Period period)
        {
            WritePeriodCounts(period);
        }

        _search.Bookmark?.Save();
        if (!_hasHit && !_search.HasNothingToRead && Bookmark is null)
        {
            PromptHints.AfterFindingNothing(this);
        }
    }

    private protected override void Clean() => _search?.Bookmark?.Dispose();

    private void Write(Origin origin, Tally tally)
    {
        _hasHit |= tally.Count > 0;
        if (By == CountBy.File)
        {
            WriteObject(new FileCount(origin, tally.Count, tally.LineCount));
        }
        else
        {
            _total.Add(tally);
        }
    }

    private void WritePeriodCounts(Period period)
    {
        foreach (PeriodCount row in PeriodCounts.Of(_total, period, TimeZoneInfo.Local))
        {
            WriteObject(row);
        }
    }

    private void WritePatternCounts()
    {
        for (int pattern = 0; pattern < _matcher.PatternCount; pattern++)
        {
            Tally? tally = _total.ByPattern?.GetValueOrDefault(pattern);
            WriteObject(new PatternCount(_matcher.PatternAt(pattern), tally?.Count ?? 0, tally?.LineCount ?? 0));
        }
    }
}
