namespace StringMatch.Engine.Tests.Searching;

public sealed class OutputFileTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Saved_lines_are_the_accepted_ones_and_their_context_in_Utf8_with_their_own_ends() =>
        (from test in SearchCase.DenseOrSparse()
         from notMatch in Generate.Flag
         from without in Generate.Many(Generate.Text(test.Letters, 2, 4), 0, 1)
         from context in Gen.Elements(0, 0, 0, 2)
         select (test, notMatch, without, context))
        .Check(each =>
        {
            SearchCase test = each.test;
            Oracle unwanted = test.Oracle with { Patterns = each.without, NoOverlap = false };
            ILookup<int, Found> found = test.FoundByLine(), ruledOut = test.FoundByLine(unwanted);
            List<(int Start, int End, int Next)> lines = test.Lines;
            int[] accepted = [.. Enumerable.Range(0, lines.Count).Where(line => found.Contains(line) != each.notMatch && !ruledOut.Contains(line))];
            string expected = lines
                .Where((_, index) => accepted.Any(line => Math.Abs(line - index) <= each.context))
                .Select(line => test.Text[line.Start..line.Next] + (line.End == line.Next ? Environment.NewLine : ""))
                .Aggregate("", (saved, line) => saved + (saved is [.., '\r'] && line == "\n" ? "\n" : "") + line);
            Query query = test.Query with
            {
                NotMatch = each.notMatch,
                Without = each.without.Length == 0 ? null : unwanted.Matcher(),
                LinesBefore = each.context,
                LinesAfter = each.context,
            };

            Assert.Equal(Encoding.UTF8.GetBytes(expected), Save(query, test.SaveIn(_host), test.Options, test.Threads));
        },
        count: 200);

    [Fact]
    public void Lines_that_are_copied_and_lines_that_are_decoded_stay_in_order()
    {
        byte[] content = [.. "hit 1\nhit caf"u8, 0xE9, .. "\r\nhit 3\nhit "u8, .. Enumerable.Repeat((byte)'x', 40), .. "\nhit 5\n"u8];
        var options = new ReadOptions { Encodings = new EncodingRules(null, 1252), Limits = new Limits { BlockSize = 4, LineLength = 20 } };
        byte[] saved = Save(new Query(new SubstringMatcher(["hit"])), _host.Save(content), options, threads: 1);

        Assert.Equal($"hit 1\nhit café\r\nhit 3\nhit {new string('x', 40)}{Environment.NewLine}hit 5\n", Encoding.UTF8.GetString(saved));
    }

    [Theory]
    [InlineData("utf-8", 4)]
    [InlineData("utf-8", 4096)]
    [InlineData("utf-16", 4096)]
    public void A_blank_line_after_a_lone_CR_stays_a_line(string encodingName, int blockSize)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] content = [.. encoding.GetPreamble(), .. encoding.GetBytes("a\rnoise\n\nb\r\n\nc\r")];
        var query = new Query(new SubstringMatcher(["noise"])) { NotMatch = true };
        var options = new ReadOptions { Limits = new Limits { BlockSize = blockSize } };

        Assert.Equal("a\r\n\nb\r\n\nc\r"u8.ToArray(), Save(query, _host.Save(content), options, threads: 1));
    }

    [Fact]
    public void A_result_that_spans_lines_keeps_all_their_ends() => Assert.Equal(
        "a\r\nb c\n"u8.ToArray(), Save(new Query(new SubstringMatcher(["a\nb"])), _host.Save("x\na\r\nb c\ny\n"), new ReadOptions(), threads: 1));

    private byte[] Save(Query query, Input input, ReadOptions options, int threads)
    {
        string path = Path.Combine(_host.Folder, "saved");
        using (var file = new OutputFile(path))
        {
            var sink = new SearchSink(match =>
            {
                string[] lines = [.. match.Context?.DisplayPreContext ?? [], match.Line, .. match.Context?.DisplayPostContext ?? []];
                Array.ForEach(lines, file.WriteLine);
            });
            new Search(query with { IsTextEnough = true, KeepsLineEnds = true }, options, threads, sink with { File = file }, _host).Run([input]);
            file.Commit();
        }

        return File.ReadAllBytes(path);
    }
}
