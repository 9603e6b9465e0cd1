namespace StringMatch.Engine.Tests.Patterns;

public class SubstringMatcherTests
{
    [Theory]
    [InlineData("10.0.0.1:80", true)]
    [InlineData("at 10.0.0.1.", true)]
    [InlineData("10.0.0.15", false)]
    [InlineData("10.0.0.1.5", false)]
    [InlineData("a-10.0.0.1", false)]
    public void A_token_ends_where_no_word_goes_on(string text, bool isFound) =>
        Assert.Equal(isFound, new Oracle(["10.0.0.1"], Boundary: WordBoundary.Token).Matcher().IsMatch(text));

    [Theory]
    [InlineData("a\nb", "a\r\nb", true)]
    [InlineData("a\r\nb", "a\nb", true)]
    [InlineData("\r", "a\nb", false)]
    [InlineData("\r\n", "a\nb", false)]
    public void In_a_string_a_line_break_fits_any_line_end_unless_the_pattern_is_about_line_ends(string pattern, string text, bool isFound) =>
        Assert.Equal(isFound, new SubstringMatcher([pattern]).IsMatch(text));

    [Fact]
    public void IndexOf_starts_where_it_is_told_and_still_sees_the_word_before()
    {
        SubstringMatcher matcher = new Oracle(["ab"], Boundary: WordBoundary.Word).Matcher();

        Assert.Equal(7, matcher.IndexOf("ab cab ab", 4));
        Assert.Equal(-1, matcher.IndexOf(null));
        Assert.Throws<ArgumentOutOfRangeException>(() => matcher.IndexOf("ab", 3));
    }

    [Fact]
    public void One_matcher_serves_many_threads()
    {
        var matcher = new SubstringMatcher([.. Enumerable.Range(0, 100).Select(i => $"<{i}>")]);

        Assert.Equal(Enumerable.Range(0, 20_000).Select(i => i % 50), Enumerable.Range(0, 20_000).AsParallel().AsOrdered().Select(i => matcher.IndexOf(new string(' ', i % 50) + $"<{i % 100}>")));
    }

    [Fact]
    public void Patterns_past_a_limit_are_refused_before_the_rest_are_read()
    {
        static IEnumerable<string> Endless(int length) => Enumerable.Range(0, int.MaxValue).Select(i => $"{i}".PadRight(length));

        Assert.Equal(ErrorId.EmptyPattern, Refusal(["a", ""]));
        Assert.Equal(ErrorId.EmptyPatternList, Refusal([]));
        Assert.Equal(ErrorId.PatternTooLong, Refusal([new string('a', Limits.PatternLength + 1)]));
        Assert.Equal(ErrorId.TooManyPatterns, Refusal(Endless(1)));
        Assert.Equal(ErrorId.TooManyPatterns, Refusal(Endless(Limits.PatternLength)));
    }

    private static ErrorId Refusal(IEnumerable<string> patterns) => Assert.Throws<StringMatchException>(() => new SubstringMatcher(patterns)).Id;
}
