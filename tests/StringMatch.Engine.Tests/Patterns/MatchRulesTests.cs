using StringMatch.Engine.Bytes;
using StringMatch.Engine.Editing;
using StringMatch.Engine.Extracting;
using StringMatch.Engine.Tests.Searching;

namespace StringMatch.Engine.Tests.Patterns;

/// <summary>Spaces, boundaries and marks, by example. The property tests put the same rules through every way of reading.</summary>
public sealed class MatchRulesTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData("3:04 PM", "3:04\u202FPM", true)]
    [InlineData("a b", "a\u2007b", true)]
    [InlineData("a b", "a\u2003b", false)]
    [InlineData("a\u00A0b", "a b", false)]
    [InlineData("a\u00A0b c", "a\u00A0b\u202Fc", true)]
    [InlineData("a\u00A0b c", "a\u202Fb c", false)]
    public void A_plain_space_finds_a_no_break_one_and_not_the_reverse(string pattern, string text, bool isFound)
    {
        Assert.Equal(isFound, new SubstringMatcher([pattern]).IsMatch(text));
        Assert.Equal(isFound ? 1 : 0, _host.Search(pattern, Encoding.UTF8.GetBytes(text)).Count);
        Assert.False(new SubstringMatcher([pattern], caseSensitive: true).IsMatch(text));
    }

    [Theory]
    [InlineData(1252, 0xA0)]
    [InlineData(437, 0xFF)]
    public void A_stray_no_break_space_is_found_in_the_fallback(int fallback, byte space)
    {
        var options = new ReadOptions { Encodings = new EncodingRules(null, fallback) };

        Assert.Equal(2, Assert.Single(_host.Search("10 kg", [.. "none\nof 10"u8, space, .. "kg\n"u8], options)).LineNumber);
    }

    [Fact]
    public void Edits_and_bytes_take_spaces_exactly()
    {
        var signatures = new Signatures([], new SubstringMatcher(["a b"]), default);

        Assert.Equal("x a\u00A0b", new Replacements([new("a b", "x")], patterns => new SubstringMatcher(patterns)).Apply("a b a\u00A0b", null).After.Text);
        Assert.Equal(5, Assert.Single(signatures.FindIn(Encoding.UTF8.GetBytes("a\u00A0b a b"), default)).Start);
    }

    [Fact]
    public void Edits_keep_the_rules_on_boundaries_at_any_block_edge() =>
        (from test in SearchCase.WithRules()
         where !test.Oracle.Loose && (test.Saving.CodePage == 65001 || test.Saving.HasMark || test.Saving.MustBeNamed)
         select test with { Oracle = test.Oracle with { Patterns = [test.Oracle.Patterns[0]], NoOverlap = true }, Limits = test.Limits with { LineLength = 16 } })
        .Check(
            test =>
            {
                List<Found> found = (test.Oracle with { ExactSpaces = true }).Find(test.Text);
                string expected = Enumerable.Reverse(found).Aggregate(test.Text, (text, one) => text.Remove(one.Start, one.Length).Insert(one.Start, "#"));
                var replacements = new Replacements([new(test.Oracle.Patterns[0], "#")], _ => test.Oracle.Matcher(test.Algorithm));
                FileInput file = test.SaveIn(_host);
                new FileEditor(replacements, test.Options, null, _host).Edit(file, null);

                Assert.Equal(test.Saving.Save(expected), File.ReadAllBytes(file.Path));
            },
            count: 100);

    [Theory]
    [InlineData("192.0.2.7", "\u001B[36m192.0.2.7\u001B[0m", true, false)]
    [InlineData("hit", "\u001B[01;31m\u001B[Khit", true, false)]
    [InlineData("hit", "[31mhit", false, false)]
    [InlineData("192.0.2.7", "来自192.0.2.7的连接", true, false)]
    [InlineData("サーバー", "新しいサーバーに接続", true, false)]
    [InlineData("error", "error가", true, false)]
    [InlineData("서버", "서버가", false, false)]
    [InlineData("数据库", "无法连接数据库服务器", false, true)]
    [InlineData("ไทย", "ภาษาไทย", false, true)]
    [InlineData("库a", "数据库ab", false, false)]
    public void Colour_codes_and_changes_of_script_are_boundaries(string pattern, string text, bool isFound, bool warns)
    {
        var oracle = new Oracle([pattern], Boundary: WordBoundary.Token);
        SubstringMatcher matcher = oracle.Matcher();
        List<LineMatch> results = _host.Search(new Query(matcher), [_host.Save(text), _host.Save(text, "b.log")]);
        Assert.Equal(warns, matcher.WarnOfHitsPassedOver(_host));

        Assert.Equal(isFound ? 2 : 0, results.Count);
        Assert.Equal(warns ? 1 : 0, _host.Notices.Count(notice => notice.Message.Contains("no spaces")));
    }

    [Fact]
    public void Pieces_warn_once_of_hits_inside_a_run()
    {
        var oracle = new Oracle(["数据"], Boundary: WordBoundary.Word);
        var pieces = new Extraction(new Markers(oracle.Matcher(), oracle.Matcher()), new ReadOptions(), 9, _ => Assert.Fail(), _host);
        pieces.Run([_host.Save("数据库")]);
        pieces.Add("数据库");
        Assert.Contains("no spaces", Assert.Single(_host.Notices).Message);
    }

    [Theory]
    [InlineData("b", "a\r\nb\r\nc", true)]
    [InlineData("b", "b ", false)]
    [InlineData("b\n", "a\nb\nc", true)]
    [InlineData("b\nc", "b\ncd", false)]
    public void A_whole_line_is_any_line_of_a_string(string pattern, string text, bool isFound) =>
        Assert.Equal(isFound, new Oracle([pattern], Boundary: WordBoundary.Line).Matcher().IsMatch(text));

    [Fact]
    public void An_invisible_mark_at_an_end_of_a_pattern_is_named()
    {
        Assert.Contains("starts with an invisible character, U+200E (left-to-right mark)", Assert.Single(new SubstringMatcher(["\u200Eab"]).Warnings).Message);
        Assert.Contains("ends with an invisible character, U+FEFF", Assert.Single(new SubstringMatcher(["ab\uFEFF"]).Warnings).Message);
        Assert.Empty(new SubstringMatcher(["\u200E", "\u200B\u200B", "a\u200Bb", "❤\uFE0F"]).Warnings);
        Assert.Equal(4, new SubstringMatcher(Enumerable.Range(0, 50).Select(i => $"{i}\u200B")).Warnings.Count);
    }
}
