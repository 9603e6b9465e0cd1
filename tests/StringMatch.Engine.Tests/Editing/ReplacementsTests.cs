using StringMatch.Engine.Editing;
using StringMatch.Engine.Tests.Searching;

namespace StringMatch.Engine.Tests.Editing;

public sealed class ReplacementsTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData("cat Cat CAT cAT", "cat", "dog", "dog Dog DOG dog")]
    [InlineData("cat Cat CAT", "CAT", "DOG", "dog Dog DOG")]
    [InlineData("userName UserName USERNAME username", "userName", "accountId", "accountId AccountId ACCOUNTID accountid")]
    [InlineData("Big Cat, Big cat, big Cat", "big cat", "the dog's bed", "The Dog's Bed, The dog's bed, the dog's bed")]
    [InlineData("X-Old-Name", "x-old-name", "x-new_1st", "X-New_1st")]
    [InlineData("I i", "i", "we", "We we")]
    [InlineData("Кот КОТ", "кот", "ёж", "Ёж ЁЖ")]
    [InlineData("STRAßE Straße", "straße", "weg", "WEG Weg")]
    [InlineData("404", "404", "NotFound", "NotFound")]
    [InlineData("Cat", "cat", "", "")]
    public void A_replacement_takes_the_case_of_its_occurrence(string text, string pattern, string replacement, string expected)
    {
        var replacements = new Replacements([new(pattern, replacement)], patterns => new SubstringMatcher(patterns)) { PreservesCase = true };
        FileInput file = _host.Save(text);
        new FileEditor(replacements, new ReadOptions(), null, _host).Edit(file, null);

        Assert.Equal(expected, replacements.Apply(text, null).After.Text);
        Assert.Equal(expected, File.ReadAllText(file.Path));
    }

    [Fact]
    public void Only_the_first_occurrences_are_replaced() =>
        (from test in SearchCase.DenseOrSparse()
         from first in Gen.Elements(1, 2, 5)
         from lineLength in Gen.Elements(16, 1 << 20)
         where test.Saving.CodePage == 65001 || test.Saving.HasMark || test.Saving.MustBeNamed
         let oracle = test.Oracle with { Patterns = [test.Oracle.Patterns[0]], NoOverlap = true }
         select new EditCase(test with { Oracle = oracle, Limits = test.Limits with { LineLength = lineLength } }, ["#"], first, false))
        .Check(
            test =>
            {
                SearchCase search = test.Search;
                Found[] found = [.. search.Oracle.Find(search.Text).Take(test.First).Reverse()];
                string expected = found.Aggregate(search.Text, (text, one) => text.Remove(one.Start, one.Length).Insert(one.Start, "#"));
                FileInput file = search.SaveIn(_host);

                Assert.Equal(found.Length, new FileEditor(test.Replacements, search.Options, null, _host).Edit(file, null)?.Count ?? 0);
                Assert.Equal(search.Saving.Save(expected), File.ReadAllBytes(file.Path));
                Assert.Equal(expected, test.Replacements.Apply(search.Text, null).After.Text);
            },
            count: 80);
}
