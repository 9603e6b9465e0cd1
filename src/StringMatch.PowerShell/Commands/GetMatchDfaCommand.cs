using System.Management.Automation;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

/// <summary>Gets the automaton that finds a pattern.</summary>
[Cmdlet(VerbsCommon.Get, "MatchDfa")]
[OutputType(typeof(DfaState), typeof(string))]
public sealed class GetMatchDfaCommand : PatternCommand
{
    /// <summary>The characters that may occur, in order.</summary>
    [Parameter]
    public string? Alphabet { get; set; }

    /// <summary>Rows, or the text of a diagram.</summary>
    [Parameter]
    public DfaFormat Format { get; set; }

    private protected override void Process()
    {
        IEnumerable<DfaState> states = Tables.Dfa(InspectionArguments.PatternOf(this, Alphabet), Work.Cancellation);
        if (Format != DfaFormat.Table)
        {
            var diagram = new DfaDiagram(states, drawsEdgesToStart: Alphabet is not null);
            WriteObject(Format == DfaFormat.Dot ? diagram.AsDot() : diagram.AsMermaid());
            return;
        }

        foreach (DfaState state in states)
        {
            WriteObject(state);
        }
    }
}
