using System.Management.Automation;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

/// <summary>Gets the Knuth-Morris-Pratt table of a pattern.</summary>
[Cmdlet(VerbsCommon.Get, "KmpTable")]
[OutputType(typeof(KmpTableEntry), typeof(ConstructionStep), typeof(string))]
public sealed class GetKmpTableCommand : TableCommand
{
    /// <summary>Which table to give.</summary>
    [Parameter(Position = 1)]
    public KmpTableKind Kind { get; set; }

    /// <summary>Rows, or the text of a diagram.</summary>
    [Parameter]
    public KmpFormat Format { get; set; }

    private protected override void Process()
    {
        InspectionArguments.RefuseTwoForms(this, isDiagram: Format != KmpFormat.Table);
        InspectedPattern pattern = InspectionArguments.PatternOf(this);
        if (Explain)
        {
            var tracer = new Tracer(pattern, new HashSettings(), Work.Cancellation) { KmpKind = Kind };
            tracer.WriteConstruction(SearchAlgorithm.Kmp, WriteObject);
            return;
        }

        IEnumerable<KmpTableEntry> entries = Tables.Kmp(pattern, Kind);
        if (Horizontal)
        {
            WriteObject(HorizontalTable.Of(entries), enumerateCollection: true);
        }
        else if (Format == KmpFormat.Table)
        {
            WriteObject(entries, enumerateCollection: true);
        }
        else
        {
            Diagram diagram = KmpDiagram.Of(entries, Kind);
            WriteObject(Format == KmpFormat.Dot ? diagram.AsDot() : diagram.AsMermaid());
        }
    }
}
