using System.Management.Automation;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

/// <summary>Gets the automaton that finds a pattern.</summary>
[Cmdlet(VerbsCommon.Get, "MatchDfa")]
[OutputType(typeof(DfaState), typeof(ConstructionStep), typeof(string))]
public sealed class GetMatchDfaCommand : TableCommand
{
    /// <summary>The characters that may occur, in order.</summary>
    [Parameter]
    public string? Alphabet { get; set; }

    /// <summary>Rows, or the text of a diagram.</summary>
    [Parameter]
    public DfaFormat Format { get; set; }

    private protected override void Process()
    {
        InspectionArguments.RefuseTwoForms(this, isDiagram: Format != DfaFormat.Table);
        InspectedPattern pattern = InspectionArguments.PatternOf(this, Alphabet);
        if (Explain)
        {
            var tracer = new Tracer(pattern, new HashSettings(), Work.Cancellation);
            tracer.WriteConstruction(SearchAlgorithm.Dfa, WriteObject);
            return;
        }

        IEnumerable<DfaState> states = Tables.Dfa(pattern, Work.Cancellation);
        if (Horizontal)
        {
            WriteObject(HorizontalTable.Of(states), enumerateCollection: true);
            return;
        }

        if (Format != DfaFormat.Table)
        {
            Diagram diagram = DfaDiagram.Of(states, drawsEdgesToStart: Alphabet is not null);
            WriteObject(Format == DfaFormat.Dot ? diagram.AsDot() : diagram.AsMermaid());
            return;
        }

        foreach (DfaState state in states)
        {
            WriteObject(state);
        }
    }
}
