using System.Management.Automation;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>The columns of the tables that show how an algorithm works.</summary>
internal static class AlgorithmTables
{
    // Room for the usual values of each kind, so that rows line up.
    private const int NumberWidth = 8;
    private const int AlgorithmWidth = 15;
    private const int CountWidth = 10;
    private const int TimeWidth = 8;
    private const int ComparisonsWidth = 14;

    public static TextTable Of(PSObject result)
    {
        var table = new TextTable(result);
        return KindOf(result) switch
        {
            nameof(KmpTableEntry) or nameof(GoodSuffixEntry) => AddEntry(table.Value("Index", NumberWidth), result),
            nameof(BadCharacterEntry) => AddEntry(table, result),
            nameof(ConstructionStep) => table.Value("Step").Text("Reason", TextOf(result, "Reason")),
            nameof(AlgorithmCost) => table
                .Text("Algorithm", TextOf(result, "Algorithm"), AlgorithmWidth)
                .Value("Count", CountWidth)
                .Right("Preparation", AlgorithmViews.PreparationTime(result))
                .Right("Search", AlgorithmViews.SearchTime(result), TimeWidth)
                .Right("Comparisons", $"{Get<long>(result, "Comparisons"):N0}", ComparisonsWidth)
                .Text("Relative", AlgorithmViews.Bar(result)),
            _ => throw new ArgumentException($"There is no table for {result.TypeNames[0]}.", nameof(result)),
        };
    }

    private static TextTable AddEntry(TextTable table, PSObject entry)
    {
        const string Label = "Character";
        Glyph glyph = Get<string>(entry, Label) is [char character, ..] ? Glyph.Label(character) : new Glyph("", 0);
        return table.Right(Label, glyph).Value("Value", NumberWidth);
    }
}
