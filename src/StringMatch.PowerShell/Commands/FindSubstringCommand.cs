using System.Management.Automation;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Finds the lines that hold literal text, in files, folders, archives and piped input.</summary>
[Cmdlet(VerbsCommon.Find, "Substring", DefaultParameterSetName = MatcherArguments.PatternSet)]
[Alias("fss")]
[OutputType(typeof(LineMatch), typeof(string), typeof(bool))]
public sealed class FindSubstringCommand : WholeSearchCommand
{
    private InputSearch _search = null!;
    private LineOutput _lines = null!;
    private PassThruOutput _originals = null!;
    private SavedOutput? _saved;
    private Upstream? _upstream;
    private bool _hasResult;

    /// <summary>Gives a result for each occurrence.</summary>
    [Parameter]
    public SwitchParameter AllMatches { get; set; }

    /// <summary>Gives the lines that lack the patterns.</summary>
    [Parameter]
    public SwitchParameter NotMatch { get; set; }

    /// <summary>How many lines to add before and after each result.</summary>
    [Parameter]
    [ValidateCount(1, 2)]
    [ValidateRange(0, int.MaxValue)]
    public int[]? Context { get; set; }

    /// <summary>Gives only the first result of each file.</summary>
    [Parameter]
    public SwitchParameter List { get; set; }

    /// <summary>Stops after this many results.</summary>
    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    /// <summary>Gives only the last so many results of each file.</summary>
    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long Last { get; set; }

    /// <summary>Gives only whether there is a hit.</summary>
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    /// <summary>Gives plain strings.</summary>
    [Parameter]
    public SwitchParameter Raw { get; set; }

    /// <summary>Saves the lines in this file, and gives no objects.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    /// <summary>Gives the matching input objects themselves.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>Shows results without highlighting.</summary>
    [Parameter]
    public SwitchParameter NoEmphasis { get; set; }

    /// <summary>Shows only this many characters on each side of a hit.</summary>
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Snippet { get; set; }

    /// <summary>Lets command lines written for <c>Select-String</c> run. Patterns are always literal.</summary>
    [Parameter(DontShow = true)]
    [Alias("Si")]
    public SwitchParameter SimpleMatch { get; set; }

    private protected override void Begin()
    {
        RefuseTogether(nameof(Quiet), nameof(Raw), nameof(PassThru));
        RefuseTogether(nameof(PassThru), nameof(Raw), nameof(Context));
        RefuseTogether(nameof(OutFile), nameof(Quiet), nameof(PassThru), nameof(Snippet));
        RefuseTogether(nameof(Last), nameof(First), nameof(List));
        bool givesLines = Raw || OutFile is not null;

        // The one answer stands for all that is new, so a bookmark must get past every file.
        bool stopsAtHit = Quiet && Bookmark is null;
        Query query = SearchArguments.QueryOf(this) with
        {
            NotMatch = NotMatch,
            AllMatches = AllMatches && !givesLines && !PassThru,
            LinesBefore = Quiet ? 0 : ContextArgument.Before(Context),
            LinesAfter = Quiet ? 0 : ContextArgument.After(Context),
            List = List || PassThru || Quiet,
            First = stopsAtHit ? 1 : First,
            Last = IsGiven(nameof(Last)) && !Quiet ? Last : null,
            IsTextEnough = givesLines,
            KeepsLineEnds = OutFile is not null,
            IsEmphasized = !NoEmphasis,
        };

        _saved = OutFile is null ? null : new SavedOutput(this, OutFile);
        _saved?.RefuseIfList(PatternPath);
        _lines = new LineOutput(this, givesLines, IsGiven(nameof(Snippet)) ? Snippet : null) { File = _saved?.File };
        _originals = new PassThruOutput(this);
        var sink = new SearchSink(WriteLine: Write) { File = _saved?.File };
        _search = new InputSearch(this, query, sink) { KeepsOriginals = PassThru, Output = _saved };
        _upstream = Quiet || IsGiven(nameof(First)) ? Upstream.Of(this) : null;
    }

    private protected override void Process()
    {
        _search.Read();
        if (_search.IsSatisfied)
        {
            EndEarly(_upstream);
        }
    }

    private protected override void End()
    {
        _search.Finish();
        _saved?.Finish();
        if (Quiet)
        {
            WriteObject(_hasResult);
        }
        else if (OutFile is null && !_search.HasNothingToRead)
        {
            Hint();
        }

        _search.Bookmark?.Save();
    }

    private protected override void Clean()
    {
        _search?.Bookmark?.Dispose();
        _saved?.Dispose();
    }

    private void Hint()
    {
        if (!_hasResult && !NotMatch && Bookmark is null)
        {
            PromptHints.AfterFindingNothing(this);
        }
        else if (_hasResult && !Raw && !PassThru)
        {
            PromptHints.AfterGivingResults(this);
        }
    }

    private void Write(LineMatch match)
    {
        _hasResult = true;
        if (PassThru)
        {
            _originals.Write(match, _search.CurrentFiles);
        }
        else if (!Quiet)
        {
            _lines.Write(match);
        }
    }
}
