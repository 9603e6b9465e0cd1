using System.ComponentModel;
using System.Management.Automation;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>The getters behind the views of tables and traces. Public only because PowerShell must call them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AlgorithmViews
{
    // What an 80-column terminal has left beside the other columns.
    private const int BarWidth = 16;
    private const string PartialBlocks = "▏▎▍▌▋▊▉";

    /// <summary>The character of a table's entry.</summary>
    public static string Character(PSObject entry) =>
        Get<string>(entry, "Character") is [char character, ..] ? Glyph.Label(character).Text : "";

    /// <summary>What the values of a KMP table mean.</summary>
    public static string KmpHeading(PSObject entry) => EnumOf<KmpTableKind>(entry, nameof(KmpTableEntry.Kind)) switch
    {
        KmpTableKind.Prefix => "Prefix: the longest border of the pattern up to and including Index",
        KmpTableKind.MorrisPratt => "MorrisPratt: the longest border of the pattern before Index",
        KmpTableKind.Knuth => "Knuth: the longest border before Index that goes on with another character",
        _ => "OneBased: the position at which to go on after a mismatch at Index",
    };

    /// <summary>What the values of a KMP table mean, over the heading of its columns.</summary>
    public static string KmpTableHeading(PSObject entry) => $"{KmpHeading(entry)}\n\n{TableHeading(entry)}";

    /// <summary>What is being built, over the heading of its steps.</summary>
    public static string ConstructionHeading(PSObject step) =>
        $"Building {TextOf(step, nameof(ConstructionStep.Table))}\n\n{TableHeading(step)}";

    /// <summary>The heading of the table in which a result is a row.</summary>
    public static string TableHeading(PSObject result) => AlgorithmTables.Of(result).Heading();

    /// <summary>A result as a row of its table.</summary>
    public static string TableRow(PSObject result) => AlgorithmTables.Of(result).Row();

    /// <summary>The alphabet of an automaton.</summary>
    public static string DfaHeading(PSObject state) => new DfaStateView(state).Heading();

    /// <summary>A state and its transitions.</summary>
    public static string DfaRow(PSObject state) => new DfaStateView(state).Row();

    /// <summary>The text that a step is drawn under.</summary>
    public static string StepHeading(PSObject step) => new SearchStepView(step, usesColor: false).Heading();

    /// <summary>The pattern where a step has it.</summary>
    public static string StepRow(PSObject step) => new SearchStepView(step, ViewSettings.Current.UsesColor).Row();

    /// <summary>How long an algorithm took to prepare.</summary>
    public static string PreparationTime(PSObject cost) => Duration(cost, nameof(AlgorithmCost.PreparationTime));

    /// <summary>How long an algorithm took to search.</summary>
    public static string SearchTime(PSObject cost) => Duration(cost, nameof(AlgorithmCost.SearchTime));

    /// <summary>An algorithm's comparisons as a bar in eighths of a column, so that any work at all shows.</summary>
    public static string Bar(PSObject cost)
    {
        double fraction = Math.Max(0, Math.Min(1, Get<double>(cost, nameof(AlgorithmCost.RelativeComparisons))));
        int eighths = (int)Math.Ceiling(fraction * BarWidth * 8);
        string whole = new('█', eighths / 8);
        return eighths % 8 == 0 ? whole : whole + PartialBlocks[(eighths % 8) - 1];
    }

    private static string Duration(PSObject cost, string property)
    {
        TimeSpan time = Get<TimeSpan>(cost, property);
        return time.TotalMilliseconds switch
        {
            < 1 => $"{time.Ticks / 10.0:F1} µs",
            < 1000 => $"{time.TotalMilliseconds:F1} ms",
            _ => $"{time.TotalSeconds:F2} s",
        };
    }
}
