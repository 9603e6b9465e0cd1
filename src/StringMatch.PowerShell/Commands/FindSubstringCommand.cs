using System.Management.Automation;
using StringMatch.Engine.Files;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsCommon.Find, "Substring", DefaultParameterSetName = MatcherArguments.PatternSet)]
[OutputType(typeof(LineMatch), typeof(string), typeof(bool))]
public sealed class FindSubstringCommand : WholeSearchCommand
{
    private LineOutput _output = null!;
    private PSObject? _pipedFile;
    private string? _lastPassedPath;
    private bool _hasResult;

    [Parameter]
    public SwitchParameter AllMatches { get; set; }

    [Parameter]
    public SwitchParameter NotMatch { get; set; }

    [Parameter]
    [ValidateCount(1, 2)]
    [ValidateRange(0, int.MaxValue)]
    public int[]? Context { get; set; }

    [Parameter]
    public SwitchParameter List { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    public SwitchParameter NoEmphasis { get; set; }

    /// <summary>Lets command lines written for <c>Select-String</c> run. Patterns are always literal.</summary>
    [Parameter(DontShow = true)]
    public SwitchParameter SimpleMatch { get; set; }

    private protected override bool KeepsOriginals => PassThru;

    private protected override void Prepare()
    {
        RefuseTogether(nameof(Quiet), nameof(Raw), nameof(PassThru));
        RefuseTogether(nameof(PassThru), nameof(Raw), nameof(Context));
        _output = new LineOutput(this, this, Raw);
        Query query = _output.Shape(NewQuery(), NotMatch, AllMatches && !PassThru, Quiet ? null : Context, NoEmphasis);
        Start(query with { List = List || PassThru, First = Quiet ? 1 : First }, new SearchSink(WriteLine: Write));
    }

    private protected override void ReadInputs(IEnumerable<Input> inputs, PSObject? original)
    {
        (_pipedFile, _lastPassedPath) = (original, null);
        base.ReadInputs(inputs, original);
    }

    private protected override void End()
    {
        base.End();
        if (Quiet)
        {
            WriteObject(_hasResult);
        }
    }

    private void PassOn(LineMatch match)
    {
        if (match.ByteOffset is null)
        {
            WriteObject(match.Original);
        }
        else if (match.Path != _lastPassedPath)
        {
            // An archive has a first result in each member that matches.
            _lastPassedPath = match.Path;
            WriteObject(_pipedFile ?? (object)new FileInfo(match.Path));
        }
    }

    private void Write(LineMatch match)
    {
        _hasResult = true;
        if (PassThru)
        {
            PassOn(match);
        }
        else if (!Quiet)
        {
            _output.Write(match);
        }
    }
}
