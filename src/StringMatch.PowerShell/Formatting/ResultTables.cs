using System.Management.Automation;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>The columns of each result that is shown as a table and holds a path or a text of any length.</summary>
internal static class ResultTables
{
    // Room for the usual values of each kind, so that rows line up.
    private const int CountWidth = 11;
    private const int IndexWidth = 7;
    private const int OffsetWidth = 12;
    private const int PatternWidth = 16;
    private const int HashWidth = 19;
    private const int RotationWidth = 9;
    private const int AlgorithmWidth = 15;

    public static TextTable Of(PSObject result) => KindOf(result) switch
    {
        nameof(FileCount) => Counts(result).Text("Path", Views.Place(result)),
        nameof(PatternCount) => Counts(result).Text("Pattern", Views.Pattern(result)),
        nameof(TotalCount) => Counts(result),
        nameof(PeriodCount) => PeriodChart.Of(result, CountWidth),
        nameof(EditResult) => new TextTable(result).Value("Count", CountWidth).Text("Path", Views.Place(result)),
        nameof(Occurrence) => new TextTable(result)
            .Value("Index", IndexWidth)
            .Value("Length")
            .Value("ByteOffset", OffsetWidth)
            .Text("Pattern", Views.Pattern(result), PatternWidth)
            .Text("Value", TextOf(result, "Value")),
        nameof(SubstringMatcher) => new TextTable(result)
            .Text("Algorithm", TextOf(result, "Algorithm"), AlgorithmWidth)
            .Value("IgnoreCase")
            .Value("WholeWord")
            .Value("WholeToken")
            .Value("NoOverlap")
            .ValueIfTrue("WholeLine")
            .ValueIfTrue("Loose")
            .ValueIfTrue("Indicator")
            .Text("Patterns", VisibleText.Of(result.ToString())),
        nameof(WindowHash) => new TextTable(result)
            .Value("Shift", IndexWidth)
            .Text("Window", TextOf(result, "Window"), Get<string>(result, "Window")?.Length ?? 0)
            .Value("Hash", HashWidth)
            .Value("PatternHash", TextOf(result, "PatternHash").Length)
            .Value("IsMatch")
            .Value("IsSpurious"),
        nameof(RotationResult) => new TextTable(result)
            .Value("IsRotation")
            .Value("Offset", RotationWidth)
            .Text("Text", TextOf(result, "Text")),
        _ => throw new ArgumentException($"There is no table for {result.TypeNames[0]}.", nameof(result)),
    };

    private static TextTable Counts(PSObject result) =>
        new TextTable(result).Value("Count", CountWidth).Value("LineCount", CountWidth);
}
