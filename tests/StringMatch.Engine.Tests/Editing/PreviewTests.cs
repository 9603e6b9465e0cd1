using System.Text.RegularExpressions;
using StringMatch.Engine.Editing;
using StringMatch.Engine.Tests.Searching;

namespace StringMatch.Engine.Tests.Editing;

public sealed class PreviewTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Applying_the_rows_gives_what_the_edit_writes() => EditCase.Any.Check(
        test =>
        {
            SearchCase search = test.Search;
            FileInput file = search.SaveIn(_host);
            List<EditPreview> rows = Preview(test.Replacements, file, search.Options);
            Assert.Equal(search.Saving.Save(search.Text), File.ReadAllBytes(file.Path));

            string text = search.Text;
            List<(int Start, int End, int Next)> lines = search.Lines;
            foreach (EditPreview row in rows.AsEnumerable().Reverse())
            {
                int start = lines[(int)row.LineNumber - 1].Start;
                Assert.Equal(row.Before, text.Substring(start, row.Before.Length));
                Assert.Equal(Unmarked(row.MarkedBefore), Unmarked(row.MarkedAfter));
                text = text.Remove(start, row.Before.Length).Insert(start, row.After);
            }

            new FileEditor(test.Replacements, search.Options, null, _host).Edit(file, null);
            Assert.Equal(search.Saving.Save(text), File.ReadAllBytes(file.Path));
            Assert.Equal(rows.Count, rows.Select(row => row.LineNumber).Distinct().Count());
            Assert.Empty(_host.Notices);
        },
        count: 150);

    [Theory]
    [InlineData("a\r\nb x\r\nc\r\nx x", "x", "y", "2:b x>b y|4:x x>y y")]
    [InlineData("a\r\nb\r\n", "\r\n", "\n", "1:a\r\n>a\n|2:b\r\n>b\n")]
    [InlineData("a\r\nb\r\n", "\r", "", "1:a\r\n>a\n|2:b\r\n>b\n")]
    [InlineData("a\nx\nb\n", "x\n", "", "2:x\n>")]
    [InlineData("a x\nb\nc\n", "x\n", "", "1:a x\nb>a b")]
    [InlineData("x\nX\n", "x", "x", "2:X>x")]
    public void A_row_is_the_lines_that_change_together(string text, string pattern, string replacement, string expected)
    {
        List<EditPreview> rows = Preview(Replacing(pattern, replacement), _host.Save(text), new ReadOptions());
        Assert.Equal(expected, string.Join("|", rows.Select(row => $"{row.LineNumber}:{row.Before}>{row.After}")));
    }

    [Fact]
    public void Each_line_of_a_mixed_file_is_read_in_its_own_encoding()
    {
        FileInput file = _host.Save([.. "x ü ü\nx "u8, 0xFC]);
        var options = new ReadOptions { Encodings = new EncodingRules(null, 1252) };
        Assert.Equal(["é ü ü", "é ü"], Preview(Replacing("x", "é"), file, options).Select(row => row.After));
    }

    [Fact]
    public void A_line_that_is_too_long_comes_in_parts_that_hold_every_change()
    {
        string line = string.Concat(Enumerable.Repeat(new string('é', 1500) + "x", 7));
        var options = new ReadOptions { Limits = new Limits { BlockSize = 64, LineLength = 1000 } };
        List<EditPreview> rows = Preview(Replacing("x", "y"), _host.Save($"a\n{line}\nx\n"), options);

        Assert.Equal((3, "y", false), (rows[^1].LineNumber, rows[^1].After, rows[^1].IsTruncated));
        Assert.Equal(8, rows.Count);
        Assert.All(rows.Take(7), row => Assert.Matches("^2 True é{50,600}yé*$", $"{row.LineNumber} {row.IsTruncated} {row.After}"));
    }

    [Fact]
    public void The_first_rows_can_be_seen_before_the_whole_edit_is_made()
    {
        FileInput file = _host.Save("x1\nx2\nx3\n");
        List<EditPreview> rows = null;
        new FileEditor(Replacing("x", "y"), new ReadOptions(), null, _host).Edit(file, plan => (rows = plan.FirstRows(2)) is not null);

        Assert.Equal(["y1", "y2"], rows.Select(row => row.After));
        Assert.Equal("y1\ny2\ny3\n", File.ReadAllText(file.Path));
    }

    [Fact]
    public void Near_misses_are_the_fits_that_are_no_whole_word() =>
        (from text in Generate.Lines(["ab", "ab", "c", " ", ".", "-"], 60)
         from boundary in Gen.Elements(WordBoundary.Word, WordBoundary.Token)
         from limits in TestHost.TinyLimits
         select (text, boundary, limits))
        .Check(
            test =>
            {
                int expected = test.text.Count(letter => letter == 'a') - new Oracle(["ab"], Boundary: test.boundary).Find(test.text).Count;
                string warning = NearMissWarning(test.text, test.boundary, test.limits, "ab");
                Assert.Equal($"{expected}", warning is null ? "0" : Regex.Match(warning, @"over (\d+) near").Groups[1].Value);
            },
            count: 60);

    [Fact]
    public void What_another_key_replaces_is_no_near_miss()
    {
        Assert.Null(NearMissWarning("db01.corp db01", WordBoundary.Token, Limits.Default, "db01", "db01.corp", "db01 d"));
        Assert.Contains(
            "-WholeToken passes over 1 near miss: 'db01.corp.local' in",
            NearMissWarning("db01 dx, to db01.corp.local.", WordBoundary.Token, Limits.Default, "db01", "db01.corp", "db01 d"));
    }

    private static Replacements Replacing(string pattern, string replacement) =>
        new([new(pattern, replacement)], patterns => new SubstringMatcher(patterns));

    private static string Unmarked(MarkedText marked)
    {
        string text = marked.Text;
        for (int i = marked.Edges.Count - 2; i >= 0; i -= 2)
        {
            text = text.Remove(marked.Edges[i], marked.Edges[i + 1] - marked.Edges[i]);
        }

        // Of a line end that both sides have, one side may have kept a half and the other have changed it.
        return text.TrimEnd('\r', '\n');
    }

    private string NearMissWarning(string text, WordBoundary boundary, Limits limits, params string[] patterns)
    {
        _host.Notices.Clear();
        var replacements = new Replacements(
            [.. patterns.Select(pattern => new KeyValuePair<string, string>(pattern, "#"))],
            keys => new SubstringMatcher(keys).With(boundary, noOverlap: true));
        var tally = new NearMissTally(boundary, _host);
        new FileEditor(replacements, new ReadOptions { Limits = limits }, null, _host) { NearMisses = tally }.Edit(_host.Save(text), _ => false);
        tally.Warn();
        return _host.Notices.SingleOrDefault()?.Message;
    }

    private List<EditPreview> Preview(Replacements replacements, FileInput file, ReadOptions options)
    {
        var rows = new List<EditPreview>();
        new FileEditor(replacements, options, null, _host).Edit(file, plan =>
        {
            plan.Preview(rows.Add);
            return false;
        });
        return rows;
    }
}
