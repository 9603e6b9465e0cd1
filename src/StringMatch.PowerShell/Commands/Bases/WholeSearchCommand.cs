using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Runs a search through all of its input, of whatever kind.</summary>
public abstract class WholeSearchCommand : SearchCommand
{
    private Search _search = null!;
    private RecordReader _records = null!;

    private protected WholeSearchCommand()
    {
    }

    [Parameter]
    public SearchScope Scope { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Property { get; set; }

    [Parameter]
    public SwitchParameter NoDecompress { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; } = JobPlanner.DefaultThreads;

    private protected override bool IsSatisfied => _search.IsSatisfied;

    private protected override bool TakesAllAsValues => Property is not null;

    /// <summary>Whether results must know the piped object that they came from.</summary>
    private protected virtual bool KeepsOriginals => false;

    private protected void Start(Query query, SearchSink sink)
    {
        RefuseTogether(nameof(Property), nameof(Path), nameof(LiteralPath));
        _records = new RecordReader(Property, query.Matcher.Patterns.Concat(Without ?? []));
        var options = new ReadOptions { Encodings = Encodings, Decompress = !NoDecompress };
        _search = new Search(query with { IsFileScope = Scope == SearchScope.File }, options, ThrottleLimit, sink, this);
    }

    private protected override void ReadInputs(IEnumerable<Input> inputs, PSObject? original) => _search.Run(inputs);

    private protected sealed override void ReadValue(PSObject? value) =>
        _search.Records.Add(
            _records.TextOf(value, out Origin? origin, out long lineNumber), KeepsOriginals ? value : null, origin, lineNumber, value?.BaseObject is LineMatch { IsTruncated: true });

    private protected override void End()
    {
        _search.Finish();
        _records.ReportMissingProperties(this);
    }
}
