namespace StringMatch.Engine.Tests.Patterns;

public sealed class StoredHitTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    // The free bits that let с be С also let it be Ё or ѡ.
    [Fact]
    public void A_word_that_only_fits_the_needle_is_no_hit_whatever_was_found_before()
    {
        for (int length = 1; length <= 16; length++)
        {
            string word = new('с', length);
            string capitalized = "С" + word[1..];
            IEnumerable<string> impostors =
                from place in Enumerable.Range(0, length)
                from letter in "Ёѡ"
                select word.Remove(place, 1).Insert(place, $"{letter}");
            string text = string.Concat(impostors.Select(impostor => $"{word}\n{capitalized}\n{impostor}\n"));

            Tally tally = _host.Count(new Query(new SubstringMatcher([word])) { Gather = Gather.Counts }, _host.Save(text));

            Assert.Equal(4 * length, tally.LineCount);
        }
    }

    [Theory]
    [InlineData("disk full", "disk\u00A0full")]
    [InlineData("caf\u00E9", "cafe\u0301")]
    public void A_required_pattern_counts_in_a_block_that_has_it_only_in_another_spelling(string pattern, string stored)
    {
        string text = $"error\nerror: {stored}\n{stored}\n";
        var query = new Query(new SubstringMatcher(["error", pattern])) { RequireAll = true };

        Assert.Equal([2L], _host.Search(query, [_host.Save(text)]).Select(result => result.LineNumber));
    }
}
