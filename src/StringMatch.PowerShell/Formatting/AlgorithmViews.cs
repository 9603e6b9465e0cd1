using System.ComponentModel;
using System.Management.Automation;

namespace StringMatch.PowerShell.Formatting;

/// <summary>What the format file of the tables and traces calls. Public only because it is a script.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AlgorithmViews
{
    private const int BarWidth = 16;

    public static string Character(string? character) => string.IsNullOrEmpty(character) ? "" : Glyph.Label(character![0]).Text;

    public static string KmpHeading(KmpTableKind kind) => kind switch
    {
        KmpTableKind.Prefix => "Prefix: the longest border of the pattern up to and including Index",
        KmpTableKind.MorrisPratt => "MorrisPratt: the longest border of the pattern before Index",
        KmpTableKind.Knuth => "Knuth: the longest border before Index that goes on with another character",
        _ => "OneBased: the position at which to go on after a mismatch at Index",
    };

    public static string DfaHeading(PSObject state) => new DfaStateView(state).Heading();

    public static string DfaRow(PSObject state) => new DfaStateView(state).Row();

    public static string StepHeading(PSObject step) => new SearchStepView(step).Heading();

    public static string StepRow(PSObject step, EngineIntrinsics session) => new SearchStepView(step).Row(new ViewSettings(session).UsesColor);

    public static string Duration(TimeSpan time) => time.TotalMilliseconds switch
    {
        < 1 => $"{time.Ticks / 10.0:F1} µs",
        < 1000 => $"{time.TotalMilliseconds:F1} ms",
        _ => $"{time.TotalSeconds:F2} s",
    };

    /// <summary>A bar in eighths of a column, so that any work at all shows.</summary>
    public static string Bar(double fraction)
    {
        int eighths = (int)Math.Ceiling(Math.Max(0, Math.Min(1, fraction)) * BarWidth * 8);
        return new string('█', eighths / 8) + (eighths % 8 == 0 ? "" : "▏▎▍▌▋▊▉"[(eighths % 8) - 1].ToString());
    }
}
