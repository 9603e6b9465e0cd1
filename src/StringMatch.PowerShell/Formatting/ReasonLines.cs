using System.Text.RegularExpressions;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Wraps a reason between its clauses, and between words only where a clause is too long.</summary>
internal static class ReasonLines
{
    public static IEnumerable<string> Of(string reason, int width)
    {
        string line = "";
        foreach (string piece in Pieces(reason, width))
        {
            if (line.Length > 0 && line.Length + 1 + piece.Length > width)
            {
                yield return line;
                line = "";
            }

            line = line.Length == 0 ? piece : $"{line} {piece}";
        }

        yield return line;
    }

    // A reason holds no line break of its own.
    private static IEnumerable<string> Pieces(string reason, int width) => reason
        .Replace("; ", ";\n")
        .Replace(", so ", ",\nso ")
        .Split('\n')
        .SelectMany(clause => clause.Length <= width ? [clause] : WordsOf(clause));

    // A space in quotes is a character, not a gap.
    private static string[] WordsOf(string clause) => Regex.Split(clause, "(?<!') | (?!')");
}
