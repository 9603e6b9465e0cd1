using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "Substring", DefaultParameterSetName = MatcherArguments.PatternSet)]
[OutputType(typeof(FileCount), typeof(PatternCount), typeof(TotalCount))]
public sealed class MeasureSubstringCommand : WholeSearchCommand
{
    private readonly Tally _total = new();
    private SubstringMatcher _matcher = null!;

    [Parameter]
    public CountBy By { get; set; }

    private protected override void Prepare()
    {
        Query query = NewQuery() with { Gather = By == CountBy.Pattern ? Gather.CountsByPattern : Gather.Counts };
        _matcher = query.Matcher;
        Start(query, new SearchSink(WriteCounts: Write));
    }

    private protected override void End()
    {
        base.End();
        if (By == CountBy.Total)
        {
            WriteObject(new TotalCount(_total.Count, _total.LineCount));
        }

        for (int pattern = 0; By == CountBy.Pattern && pattern < _matcher.PatternCount; pattern++)
        {
            Tally? tally = _total.ByPattern?.GetValueOrDefault(pattern);
            WriteObject(new PatternCount(_matcher.PatternAt(pattern), tally?.Count ?? 0, tally?.LineCount ?? 0));
        }
    }

    private void Write(Origin origin, Tally tally)
    {
        if (By == CountBy.File)
        {
            WriteObject(new FileCount(origin, tally.Count, tally.LineCount));
        }
        else
        {
            _total.Add(tally);
        }
    }
}
