using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Extracting;
using StringMatch.Engine.Files;
using StringMatch.Engine.Reading;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "Substring")]
[OutputType(typeof(ExtractedText), typeof(string))]
public sealed class GetSubstringCommand : TextInputCommand
{
    private Extraction _extraction = null!;
    private RecordReader _records = null!;

    [Parameter(Mandatory = true)]
    [AllowEmptyString]
    public string From { get; set; } = "";

    [Parameter(Mandatory = true)]
    [AllowEmptyString]
    public string To { get; set; } = "";

    [Parameter]
    public string? After { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    [Parameter]
    public SwitchParameter IncludeMarker { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Property { get; set; }

    [Parameter]
    public SwitchParameter NoDecompress { get; set; }

    private protected override bool IsSatisfied => _extraction.IsSatisfied;

    private protected override bool TakesAllAsValues => Property is not null;

    private protected override void Prepare()
    {
        RefuseTogether(nameof(Property), nameof(Path), nameof(LiteralPath));
        var markers = new Markers(NewMatcher([From]), NewMatcher([To]), IsGiven(nameof(After)) ? NewMatcher([After]) : null, IncludeMarker);
        var options = new ReadOptions { Encodings = Encodings, Decompress = !NoDecompress };
        _extraction = new Extraction(markers, options, First, piece => WriteObject(Raw ? piece.Value : piece), this);
        _records = new RecordReader(Property, [From, To, After ?? ""]);
        Report(Notice.Verbose("", markers.From.Describe()));
    }

    private protected override void ReadInputs(IEnumerable<Input> inputs, PSObject? original) => _extraction.Run(inputs);

    private protected override void ReadValue(PSObject? value) => _extraction.Add(_records.TextOf(value, out Origin? origin, out long lineNumber), origin, lineNumber);

    private protected override void End() => _records.ReportMissingProperties(this);
}
