using System.Text.RegularExpressions;
using StringMatch.Engine.Formats;

namespace StringMatch.Engine.Reading;

/// <summary>Tells a list that was laid out for people, or for another program. Its lines would match nothing.</summary>
internal static class ListLayouts
{
    // What may come before a list on one line: a title, or the rest of the list.
    private const int MostLinesOfRun = 2;

    private const string Bullet = @"^([-*+>•·–◦▪]|\d{1,3}[.)])\s+\S";
    private const string Wrapping = @"^('.+'|[“‘„].+[”’“]|`.+`|\*\*.+\*\*|\|.+\|)$|.[,;]$";

    private static readonly string[] Joints = [",", ";", "|", "\t", " OR "];

    private static readonly NameEndings OtherFormats =
        new(".json", ".jsonl", ".yaml", ".yml", ".xml", ".html", ".htm", ".xls", ".eml");

    /// <summary>What is wrong with a list, as it reads after the list's name. Null if nothing seems to be.</summary>
    /// <param name="name">That of its file.</param>
    /// <param name="sample">Its first entries.</param>
    /// <param name="isTable">It looks like CSV, which explains any quotes and separators.</param>
    public static string? FaultOf(string name, List<string> sample, bool isTable)
    {
        bool AreMostLike(string shape) =>
            sample.Count > 1 && 2 * sample.Count(entry => Regex.IsMatch(entry, shape)) > sample.Count;

        if (OtherFormats.EndingOf(name) is string extension)
        {
            return $"is named as a {extension} file";
        }

        if (AreMostLike(Bullet))
        {
            return "has bullets or numbers before its entries";
        }

        if (isTable)
        {
            return null;
        }

        if (AreMostLike(Wrapping))
        {
            return "has quotes or separators at the ends of its entries";
        }

        bool isRun = sample.Count <= MostLinesOfRun && sample.Exists(HoldsSeveral);
        return isRun ? "seems to have several entries on one line" : null;
    }

    // Not "f(a,b,c)", "CN=Ann,DC=example,DC=org" or "Smith, Ann".
    private static bool HoldsSeveral(string entry) =>
        entry.IndexOfAny(['=', '(', '{']) < 0
        && Joints.Any(joint => entry.Split([joint], count: 3, StringSplitOptions.RemoveEmptyEntries).Length == 3);
}
