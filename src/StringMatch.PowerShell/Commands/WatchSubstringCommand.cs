using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Watching;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsCommon.Watch, "Substring", DefaultParameterSetName = MatcherArguments.PatternSet)]
[OutputType(typeof(LineMatch), typeof(string))]
public sealed class WatchSubstringCommand : SearchCommand
{
    private readonly List<IEnumerable<Input>> _inputs = [];
    private Watch _watch = null!;

    [Parameter]
    public SwitchParameter FromStart { get; set; }

    /// <summary>In seconds.</summary>
    [Parameter]
    [ValidateRange(0d, int.MaxValue)]
    public double Timeout { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    [Parameter]
    public SwitchParameter AllMatches { get; set; }

    [Parameter]
    public SwitchParameter NotMatch { get; set; }

    [Parameter]
    [ValidateCount(1, 2)]
    [ValidateRange(0, int.MaxValue)]
    public int[]? Context { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SwitchParameter NoEmphasis { get; set; }

    private protected override void Prepare()
    {
        var output = new LineOutput(this, this, Raw);
        Query query = output.Shape(NewQuery(), NotMatch, AllMatches, Context, NoEmphasis) with { First = First };
        Report(Notice.Verbose("", query.Matcher.Describe()));
        _watch = new Watch(query, new ReadOptions { Encodings = Encodings }, output.Write, this)
        {
            FromStart = FromStart,
            Timeout = IsGiven(nameof(Timeout)) ? TimeSpan.FromSeconds(Timeout) : TimeSpan.MaxValue,
        };
    }

    private protected override void ReadInputs(IEnumerable<Input> inputs, PSObject? original) => _inputs.Add(inputs);

    private protected override void ReadValue(PSObject? value) =>
        throw new StringMatchException(ErrorId.UnsupportedInput, "Only files can be followed. Give -Path or pipe in files; to filter other input as it comes, use Find-Substring.");

    private protected override void End()
    {
        if (_inputs.Count > 0)
        {
            _watch.Run(_inputs.SelectMany(inputs => inputs));
        }
    }
}
