using System.Management.Automation;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

/// <summary>Gets a Boyer-Moore table of a pattern.</summary>
[Cmdlet(VerbsCommon.Get, "BoyerMooreTable")]
[OutputType(typeof(BadCharacterEntry), typeof(GoodSuffixEntry), typeof(ConstructionStep), typeof(string))]
public sealed class GetBoyerMooreTableCommand : TableCommand
{
    /// <summary>Which table to give.</summary>
    [Parameter(Position = 1)]
    public BoyerMooreTableKind Kind { get; set; }

    private protected override void Process()
    {
        InspectionArguments.RefuseTwoForms(this, isDiagram: false);
        InspectedPattern pattern = InspectionArguments.PatternOf(this);
        var tracer = new Tracer(pattern, new HashSettings(), Work.Cancellation);
        switch (Kind)
        {
            case BoyerMooreTableKind.GoodSuffix when Explain:
                tracer.WriteGoodSuffixConstruction(WriteObject);
                break;
            case BoyerMooreTableKind.GoodSuffix:
                WriteTable(Tables.GoodSuffix(pattern), HorizontalTable.Of);
                break;
            case BoyerMooreTableKind.BadCharacter when Explain:
                tracer.WriteConstruction(SearchAlgorithm.BoyerMoore, WriteObject);
                break;
            default:
                WriteTable(Tables.BadCharacter(pattern), HorizontalTable.Of);
                break;
        }
    }

    private void WriteTable<T>(IEnumerable<T> entries, Func<IEnumerable<T>, IEnumerable<string>> layDown) =>
        WriteObject(Horizontal ? layDown(entries) : entries, enumerateCollection: true);
}
