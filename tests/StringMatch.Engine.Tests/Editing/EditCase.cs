using StringMatch.Engine.Editing;
using StringMatch.Engine.Tests.Searching;

namespace StringMatch.Engine.Tests.Editing;

/// <summary>A search, and what is to take the place of each of its patterns.</summary>
internal sealed record EditCase(SearchCase Search, string[] Values, int First, bool PreservesCase)
{
    public static Gen<EditCase> Any { get; } =
        from spansLines in Generate.Rarely
        from test in SearchCase.DenseOrSparse(spansLines)
        from endings in Gen.Elements<string[]>([], [], [], [], ["\n"], ["\r"], ["\r\n"])
        from values in Generate.Text([.. test.Letters, "\r\n", "\n"], 0, 3).ArrayOf(test.Oracle.Patterns.Length + 1)
        from first in Gen.Elements(1, 3, int.MaxValue, int.MaxValue)
        from preservesCase in Generate.Rarely
        let patterns = test.Oracle.Patterns.Concat(endings).Distinct(StringComparer.OrdinalIgnoreCase)
        where test.Saving.CodePage == 65001 || test.Saving.HasMark || test.Saving.MustBeNamed
        let search = test with { Oracle = test.Oracle with { Patterns = [.. patterns], NoOverlap = true } }

        // Not every code page has both cases of its letters.
        select new EditCase(search, values, first, preservesCase && !test.Saving.MustBeNamed);

    public Replacements Replacements => new(
        [.. Search.Oracle.Patterns.Select((pattern, i) => new KeyValuePair<string, string>(pattern, Values[i]))],
        _ => Search.Oracle.Matcher(Search.Algorithm))
    {
        First = First,
        PreservesCase = PreservesCase,
    };

    public override string ToString() =>
        $"{Search}, to '{string.Join("', '", Values).Replace("\r", "\\r").Replace("\n", "\\n")}', first {First}, case {PreservesCase}";
}
