using System.ComponentModel;
using System.Management.Automation;
using System.Management.Automation.Internal;
using StringMatch.Engine;
using StringMatch.Engine.Searching;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>The getters behind the views of searches. Public only because PowerShell must call them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Views
{
    /// <summary>A matching line with its place and its context.</summary>
    public static string Line(PSObject result)
    {
        ViewSettings settings = ViewSettings.Current;
        return settings.Fit(result, new LineMatchView(result).Draw(settings));
    }

    /// <summary>An occurrence of bytes, with a hex dump if it has context.</summary>
    public static string Bytes(PSObject result) => ByteMatchView.Draw(result, ViewSettings.Current);

    /// <summary>An extracted piece, which looks like a line with nothing to highlight.</summary>
    public static string Piece(PSObject result)
    {
        ViewSettings settings = ViewSettings.Current;
        bool isPiped = Get<string>(result, "Path") == Origin.PipedName;
        string place = settings.PlaceOf(result) + ViewSettings.SuffixFor(Get<string>(result, "Location"));
        LineLabel label = isPiped ? default : Styles.LabelFor(place, settings.UsesColorFor(result));
        string text = VisibleText.Of(Get<string>(result, "Value") ?? "", keepsLineBreaks: true);
        long lineNumber = Get<long>(result, "LineNumber");
        string row = LineLayout.Format(label, lineNumber, 1, text, before: null, after: null);
        return settings.Fit(result, ComputerPrefixOf(result) + row);
    }

    /// <summary>The heading of the table in which a result is a row.</summary>
    public static string TableHeading(PSObject result) => ResultTables.Of(result).Heading();

    /// <summary>A result as a row of its table.</summary>
    public static string TableRow(PSObject result) => ResultTables.Of(result).Row();

    /// <summary>The value for which PowerShell starts a group without writing anything.</summary>
    public static PSObject NoHeading(PSObject result) => AutomationNull.Value;

    /// <summary>The file and member of a result, as seen from the current folder.</summary>
    public static string Place(PSObject result) => ViewSettings.Current.PlaceOf(result);

    /// <summary>The pattern of a result.</summary>
    public static string Pattern(PSObject result) => TextOf(result, "Pattern");

    /// <summary>The lines before a result.</summary>
    public static string PreContext(PSObject context) => LinesOf(context, nameof(LineContext.PreContext));

    /// <summary>The lines after a result.</summary>
    public static string PostContext(PSObject context) => LinesOf(context, nameof(LineContext.PostContext));

    private static string LinesOf(PSObject context, string property) =>
        string.Join("\n", (Get<string[]>(context, property) ?? []).Select(line => VisibleText.Of(line)));
}
