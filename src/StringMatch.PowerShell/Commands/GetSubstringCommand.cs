using System.Management.Automation;
using StringMatch.Engine.Extracting;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

/// <summary>Gets each piece of text that lies between two markers.</summary>
[Cmdlet(VerbsCommon.Get, "Substring")]
[OutputType(typeof(ExtractedText), typeof(string))]
public sealed class GetSubstringCommand : TextInputCommand, IArchiveParameters
{
    private InputReader _input = null!;
    private ResultOutput _results = null!;
    private RecordReader _records = null!;
    private ArchiveArguments _archives = null!;
    private Extraction _extraction = null!;
    private Upstream? _upstream;

    /// <summary>The marker that starts a piece.</summary>
    [Parameter(Mandatory = true)]
    [AllowEmptyString]
    public string From { get; set; } = "";

    /// <summary>The marker that ends a piece.</summary>
    [Parameter(Mandatory = true)]
    [AllowEmptyString]
    public string To { get; set; } = "";

    /// <summary>Gives only the first piece after each occurrence of this anchor.</summary>
    [Parameter]
    public string? After { get; set; }

    /// <summary>Stops after this many results.</summary>
    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    /// <summary>Keeps the markers in each piece.</summary>
    [Parameter]
    public SwitchParameter IncludeMarker { get; set; }

    /// <summary>Gives plain strings.</summary>
    [Parameter]
    public SwitchParameter Raw { get; set; }

    /// <summary>Accents, typography, invisible characters and escapes make no difference.</summary>
    [Parameter]
    public SwitchParameter Loose { get; set; }

    /// <summary>The properties of piped objects to read.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Property { get; set; }

    /// <summary>Reads archives as they are stored.</summary>
    [Parameter]
    [Alias("N", "No")]
    public SwitchParameter NoDecompress { get; set; }

    /// <summary>Wildcards on the names of the members of archives to read.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? EntryInclude { get; set; }

    /// <summary>Wildcards on the names of the members of archives to leave out.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? EntryExclude { get; set; }

    /// <summary>Reads documents, mail and event logs as the text that their reader sees.</summary>
    [Parameter]
    public SwitchParameter Document { get; set; }

    /// <summary>Leaves out binary files.</summary>
    [Parameter]
    public SwitchParameter NoBinary { get; set; }

    private protected override void Begin()
    {
        RefuseTogether(nameof(Property), nameof(Path), nameof(LiteralPath));
        _input = new InputReader(this, files => _extraction.Run(files.Inputs), ReadValue)
        {
            TakesAllAsValues = Property is not null,
            IsSatisfied = () => _extraction.IsSatisfied,
        };
        _results = new ResultOutput(this, Views.Piece);
        _records = new RecordReader(Property, [From, To, After ?? ""]);

        MatchRules rules = TextArguments.RulesOf(this) with { Loose = Loose };
        SubstringMatcher from = TextArguments.MatcherOf(this, [From], rules);
        SubstringMatcher to = TextArguments.MatcherOf(this, [To], rules);
        SubstringMatcher? after = IsGiven(nameof(After)) ? TextArguments.MatcherOf(this, [After], rules) : null;
        _archives = new ArchiveArguments(this);
        ReadOptions options = TextArguments.ReadOptionsOf(this, [From, To, After ?? ""]);
        DocumentUse documents = Document ? DocumentUse.Read : DocumentUse.Warn;
        options = _archives.ApplyTo(options with { SkipsBinary = NoBinary, Documents = documents });
        _extraction = new Extraction(new Markers(from, to, after, IncludeMarker), options, First, Write, Work);
        _upstream = IsGiven(nameof(First)) ? Upstream.Of(this) : null;
        Work.Explain(from.Describe());
    }

    private protected override void Process()
    {
        _input.Read();
        if (_extraction.IsSatisfied)
        {
            EndEarly(_upstream);
        }
    }

    private protected override void End()
    {
        _input.Finish();
        _records.ReportMissingProperties(Work);
        if (!_extraction.IsSatisfied)
        {
            _archives.WarnIfNoneIncluded(Work);
        }
    }

    private void ReadValue(PSObject? value)
    {
        Record record = _records.Read(value);
        _extraction.Add(record.Text, record.Origin, record.LineNumber, record.Place);
    }

    private void Write(ExtractedText piece)
    {
        if (Raw)
        {
            _results.Write(piece.Value);
        }
        else
        {
            _results.Write(piece);
        }
    }
}
