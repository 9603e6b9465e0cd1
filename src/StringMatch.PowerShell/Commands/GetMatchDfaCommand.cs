using System.Management.Automation;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "MatchDfa")]
[OutputType(typeof(DfaState), typeof(string))]
public sealed class GetMatchDfaCommand : PatternCommand
{
    [Parameter]
    public string? Alphabet { get; set; }

    [Parameter]
    public DfaFormat Format { get; set; }

    private protected override void Process()
    {
        IEnumerable<DfaState> states = Tables.Dfa(InspectPattern(Alphabet), Cancellation);
        var diagram = new DfaDiagram(states, drawsEdgesToStart: Alphabet is not null);
        if (Format != DfaFormat.Table)
        {
            WriteObject(Format == DfaFormat.Dot ? diagram.AsDot() : diagram.AsMermaid());
            return;
        }

        foreach (DfaState state in states)
        {
            WriteObject(state);
        }
    }
}
