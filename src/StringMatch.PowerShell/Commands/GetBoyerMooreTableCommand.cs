using System.Management.Automation;
using StringMatch.Engine.Inspection;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "BoyerMooreTable")]
[OutputType(typeof(BadCharacterEntry), typeof(GoodSuffixEntry))]
public sealed class GetBoyerMooreTableCommand : PatternCommand
{
    [Parameter(Position = 1)]
    public BoyerMooreTableKind Kind { get; set; }

    private protected override void Process() =>
        WriteObject(Kind == BoyerMooreTableKind.GoodSuffix ? Tables.GoodSuffix(InspectPattern()) : Tables.BadCharacter(InspectPattern()), enumerateCollection: true);
}
