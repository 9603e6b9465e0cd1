using System.Globalization;

namespace StringMatch.Engine.Tests.Text;

public class CaseFoldingTests
{
    [Fact]
    public void Two_characters_fold_alike_exactly_when_OrdinalIgnoreCase_holds_them_equal()
    {
        string[] all = [.. Enumerable.Range(0, 0x20000).Where(code => code is < 0xD800 or > 0xDFFF).Select(char.ConvertFromUtf32)];
        List<IGrouping<string, string>> classes = [.. all.GroupBy(character => character, StringComparer.OrdinalIgnoreCase)];

        Assert.All(classes, equal => Assert.Single(equal.Select(Fold).Distinct()));
        Assert.Equal(classes.Count, all.Select(Fold).Distinct().Count());
        Assert.All(classes.Where(equal => equal.Key[0] < 0x80), equal => Assert.All(equal, character => Assert.True(character[0] < 0x80)));
    }

    [Fact]
    public void The_culture_does_not_matter()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        bool[] found = [new SubstringMatcher(["file"]).IsMatch("FILE"), new SubstringMatcher(["file"]).IsMatch("FİLE")];
        CultureInfo.CurrentCulture = before;

        Assert.Equal([true, false], found);
    }

    private static string Fold(string text)
    {
        char[] folded = new char[text.Length];
        CaseFolding.Fold(text.AsSpan(), folded);
        return new string(folded);
    }
}
