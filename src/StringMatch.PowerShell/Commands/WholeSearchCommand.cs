using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Searching;
using StringMatch.Engine.Sources;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Runs a search through all of its input, of whatever kind.</summary>
public abstract class WholeSearchCommand : SearchCommand
{
    // More threads than this only compete for memory bandwidth.
    private const int MostDefaultThreads = 8;

    private Search _search = null!;
    private Query _query = null!;
    private ObjectText? _objectText;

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
    public int ThrottleLimit { get; set; } = Math.Min(Environment.ProcessorCount, MostDefaultThreads);

    private protected override bool IsSatisfied => _search.IsSatisfied;

    private protected override bool TakesAllAsValues => Property is not null;

    /// <summary>Whether results must know the piped object that they came from.</summary>
    private protected virtual bool KeepsOriginals => false;

    private protected void Start(Query query, SearchSink sink)
    {
        RefuseTogether(nameof(Property), nameof(Path), nameof(LiteralPath));
        _query = query with { IsFileScope = Scope == SearchScope.File };
        var options = new ReadOptions { Encodings = Encodings, Decompress = !NoDecompress };
        _search = new Search(_query, options, Math.Min(ThrottleLimit, 4 * Environment.ProcessorCount), sink, this);
    }

    private protected override void ReadInputs(IEnumerable<Input> inputs, PSObject? original) => _search.Run(inputs);

    private protected sealed override void ReadValue(PSObject? value)
    {
        PSObject? original = KeepsOriginals ? value : null;
        if (value is null || (Property is null && value.BaseObject is string))
        {
            _search.Records.Add((string?)value?.BaseObject, original);
        }
        else if (Property is null && ObjectText.TryReadResult(value, out string line, out Location location, out long lineNumber))
        {
            _search.Records.Add(line, original, location, lineNumber);
        }
        else
        {
            _search.Records.Add((_objectText ??= new ObjectText(Property, SeparatorInNoPattern())).Of(value), original);
        }
    }

    private protected override void End()
    {
        _search.Finish();
        foreach (string name in _objectText?.MissingProperties ?? [])
        {
            Report(Notice.Error(ErrorId.PropertyNotFound, name, $"No piped object has a property '{name}', so it was not searched."));
        }
    }

    private char SeparatorInNoPattern() =>
        "\t\u001F".FirstOrDefault(separator => !_query.Matcher.Patterns.Concat(_query.Without?.Patterns ?? Enumerable.Empty<string>()).Any(pattern => pattern.Contains(separator)));
}
