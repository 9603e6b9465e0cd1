using System.Globalization;
using System.Management.Automation;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Shows the counts of periods as a bar chart.</summary>
internal static class PeriodChart
{
    // With the columns before it, the longest bar fits 80, even as an example in the help.
    private const int LongestBar = 30;

    public static TextTable Of(PSObject result, int countWidth)
    {
        // A row that came through remoting does not know the others, and has no bar.
        var live = result.BaseObject as PeriodCount;
        string format = live?.IsDay == true ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm";
        string time = Get<DateTime>(result, nameof(PeriodCount.Time)).ToString(format, CultureInfo.InvariantCulture);
        TextTable table = new TextTable(result)
            .Text(nameof(PeriodCount.Time), time, format.Length)
            .Value(nameof(PeriodCount.Count), countWidth)
            .Value(nameof(PeriodCount.LineCount), countWidth);
        return live is null ? table : table.Text("", BarOf(live));
    }

    /// <summary>Even one hit shows.</summary>
    private static string BarOf(PeriodCount row) =>
        new('█', (int)Math.Ceiling((double)LongestBar * row.Count / row.LargestCount));
}
