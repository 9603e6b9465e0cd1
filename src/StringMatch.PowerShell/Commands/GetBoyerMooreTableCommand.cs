using System.Management.Automation;
using StringMatch.Engine.Inspection;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Gets a Boyer-Moore table of a pattern.</summary>
[Cmdlet(VerbsCommon.Get, "BoyerMooreTable")]
[OutputType(typeof(BadCharacterEntry), typeof(GoodSuffixEntry))]
public sealed class GetBoyerMooreTableCommand : PatternCommand
{
    /// <summary>Which table to give.</summary>
    [Parameter(Position = 1)]
    public BoyerMooreTableKind Kind { get; set; }

    private protected override void Process()
    {
        InspectedPattern pattern = InspectionArguments.PatternOf(this);
        object table = Kind == BoyerMooreTableKind.GoodSuffix
            ? Tables.GoodSuffix(pattern)
            : Tables.BadCharacter(pattern);
        WriteObject(table, enumerateCollection: true);
    }
}
