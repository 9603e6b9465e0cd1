using StringMatch.Engine.Formats;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Tests.Documents;
using StringMatch.Engine.Tests.Fuzzing;
using StringMatch.Engine.Tests.Searching;

namespace StringMatch.Engine.Tests.Reading;

/// <summary>What all documents share, whatever their reader.</summary>
public sealed class DocumentReadingTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Joined_lines_give_the_occurrences_of_the_text_with_spaces_for_line_ends() =>
        Gen.OneOf(SearchCase.Any(), SearchCase.WithRules().Where(test => test.Oracle.Boundary != WordBoundary.Line && !test.Oracle.Indicator)).Check(
            test =>
            {
                string joined = test.Text.Replace('\r', ' ').Replace('\n', ' ');
                string wrapped = string.Concat(joined.Select((letter, index) => letter == ' ' && index % 3 > 0 ? '\n' : letter));
                Query query = (test.Query with { AllMatches = true }).JoiningLines(default);
                List<LineMatch> results = _host.Search(query, [_host.Save(wrapped)], new ReadOptions { Limits = test.Limits });

                List<(int Start, int End, int Next)> lines = Oracle.LinesOf(wrapped);
                Assert.Equal(
                    test.Oracle.Find(joined).Select(found => (found.Start, found.Length)),
                    results.Select(result => (lines[(int)result.LineNumber - 1].Start + result.Index, result.Length)));
            },
            count: 200);

    [Fact]
    public void Each_line_keeps_its_place_while_earlier_ones_are_forgotten() =>
        Generate.Many(Gen.Elements("a", "b", null).Zip(Gen.Elements<int?>(null, 1, 2, 3)), 1, 30).Check(given =>
        {
            var places = new DocumentPlaces();
            Array.ForEach(given, place => places.Add(place.Item1, place.Item2));
            for (int line = 1; line <= given.Length; line++)
            {
                Assert.Equal(new DocumentPlace(given[line - 1].Item1, given[line - 1].Item2), places.At(line));
                places.ForgetBefore(line - (line % 4));
            }
        });

    [Theory]
    [InlineData("zip")]
    [InlineData("tar")]
    public void An_archive_that_is_cut_within_a_document_is_reported_as_the_archive(string format)
    {
        string padding = string.Join("\n", Enumerable.Range(0, 3000));
        byte[][] documents =
        [
            DocumentSamples.BinaryWord.First(), DocumentSamples.OutlookMessage, Framing.Zip(DocumentSamples.Word),
            Encoding.ASCII.GetBytes(DocumentSamples.Mail + padding), Encoding.ASCII.GetBytes($@"{{\rtf1 {padding}}}"),
            EventLogWriter.SignIns(300), PdfWriter.Report(1, 2, ["one", "two"]),
        ];
        foreach (byte[] document in documents)
        {
            byte[] archive = format == "zip" ? Packing.Zip(("a", document)) : Packing.TarMember("a", document);
            foreach (int tenths in new[] { 4, 6, 8 })
            {
                Assert.Equal(["DamagedArchive"], _host.Hits("absent", [.. archive.Take(archive.Length * tenths / 10)]).Distinct());
            }
        }
    }

    [Theory]
    [InlineData(0, "S!A7")]
    [InlineData(25, "S!Z7")]
    [InlineData(26, "S!AA7")]
    [InlineData(701, "S!ZZ7")]
    [InlineData(16383, "S!XFD7")]
    public void A_cell_is_named_by_the_tabs_before_it(int tabs, string cell) =>
        Assert.Equal(cell, new DocumentPlace("S", 7).LocationOf(new string('\t', tabs) + "x\ty", tabs));

    [Theory]
    [InlineData(typeof(InvalidOperationException), "DamagedDocument")]
    [InlineData(typeof(EndOfStreamException), "DamagedDocument")]
    [InlineData(typeof(OutOfMemoryException), "DecoderTooLarge")]
    [InlineData(typeof(FileNotFoundException), "ReaderUnavailable")]
    public void Whatever_a_reader_throws_is_one_problem_after_the_lines_before_it(Type thrown, string id)
    {
        using var bytes = new InputBuffer(new SpoolSource(new MemoryStream()), Limits.Default);
        using var packed = new PackedFile("a", bytes, null, new DecompressionBudget(() => 0, Limits.Default, default));
        using var reader = new DocumentReader(new Failing((Exception)Activator.CreateInstance(thrown)), packed);

        Assert.Equal("first", reader.TakeLine().Text);
        Assert.Null(reader.TakeAttachment());
        Assert.Equal(["ScannedDocument", id], reader.TakeProblems().Select(problem => ((StringMatchException)problem).Id.ToString()));
    }

    private sealed class Failing(Exception error) : IDocumentFormat
    {
        public IEnumerable<DocumentPart> Read(PackedFile document)
        {
            yield return new DocumentLine("first");
            yield return new DocumentGap(DocumentErrors.Scanned("Page 2"));
            yield return new DocumentLine("second");
            throw error;
        }
    }
}
