using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Watching;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Follows files as they grow, and gives the lines that match.</summary>
[Cmdlet(VerbsCommon.Watch, "Substring", DefaultParameterSetName = MatcherArguments.PatternSet)]
[OutputType(typeof(LineMatch), typeof(string))]
public sealed class WatchSubstringCommand : SearchCommand
{
    private readonly List<IEnumerable<Input>> _files = [];
    private InputReader _input = null!;
    private Query _query = null!;
    private Watch _watch = null!;
    private Bookmark? _bookmark;

    /// <summary>Searches what the files hold already, too.</summary>
    [Parameter]
    public SwitchParameter FromStart { get; set; }

    /// <summary>Searches this many last lines of each file first.</summary>
    [Parameter]
    [ValidateRange(0, long.MaxValue)]
    public long Tail { get; set; }

    /// <summary>A file that remembers how far each log was read.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Bookmark { get; set; }

    /// <summary>Ends after this many seconds.</summary>
    [Parameter]
    [Alias("T")]
    [ValidateRange(0d, int.MaxValue)]
    public double Timeout { get; set; }

    /// <summary>Stops after this many results.</summary>
    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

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

    /// <summary>Gives plain strings.</summary>
    [Parameter]
    public SwitchParameter Raw { get; set; }

    /// <summary>Shows results without highlighting.</summary>
    [Parameter]
    public SwitchParameter NoEmphasis { get; set; }

    /// <summary>Shows only this many characters on each side of a hit.</summary>
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Snippet { get; set; }

    private protected override void Begin()
    {
        RefuseTogether(nameof(Tail), nameof(FromStart), nameof(Bookmark));
        _input = new InputReader(this, files => _files.Add(files.Inputs), RefuseValue);
        _query = SearchArguments.QueryOf(this) with
        {
            NotMatch = NotMatch,
            AllMatches = AllMatches && !Raw,
            LinesBefore = ContextArgument.Before(Context),
            LinesAfter = ContextArgument.After(Context),
            First = First,
            IsTextEnough = Raw,
            IsEmphasized = !NoEmphasis,
        };
        Work.Explain(_query.Matcher.Describe());

        _bookmark = BookmarkArgument.Open(this, Bookmark, _query);
        var output = new LineOutput(this, Raw, IsGiven(nameof(Snippet)) ? Snippet : null);
        _watch = new Watch(_query, TextArguments.ReadOptionsOf(this, _query.AllPatterns), output.Write, Work)
        {
            FromStart = FromStart,
            Tail = Tail,
            Bookmark = _bookmark,
            Timeout = IsGiven(nameof(Timeout)) ? TimeSpan.FromSeconds(Timeout) : TimeSpan.MaxValue,
        };
    }

    private protected override void Process() => _input.Read();

    private protected override void End()
    {
        if (_files.Count > 0)
        {
            _watch.Run(Listing());
            SearchArguments.WarnOfHitsPassedOver(_query, Work);
        }
        else
        {
            _input.Finish();
        }
    }

    private protected override void Clean() => _bookmark?.Dispose();

    private static void RefuseValue(PSObject? value) =>
        throw new StringMatchException(
            ErrorId.UnsupportedInput,
            "Only files can be followed. Give -Path or pipe in files; "
            + "to filter other input as it comes, use Find-Substring.");

    /// <summary>A watch may never end, so what others say at their end, it says before each listing.</summary>
    private IEnumerable<Input> Listing()
    {
        SearchArguments.WarnOfHitsPassedOver(_query, Work);
        Work.CountWarnings();
        foreach (Input input in _files.SelectMany(inputs => inputs))
        {
            yield return input;
        }
    }
}
