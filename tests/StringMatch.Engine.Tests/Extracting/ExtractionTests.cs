using System.Text;
using System.Text.RegularExpressions;
using StringMatch.Engine.Extracting;
using StringMatch.Engine.Tests.Searching;

namespace StringMatch.Engine.Tests.Extracting;

public sealed class ExtractionTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Pieces_are_what_lies_between_the_markers_of_the_plain_string() =>
        (from test in SearchCase.OfAnyRule().Where(test => !test.Oracle.Indicator)
         from markers in Generate.Text([.. test.Letters, .. test.Letters, "\n"], 1, 2).ArrayOf(3)
         from hasAnchor in Generate.Flag
         from areIncluded in Generate.Flag
         select (test, markers, hasAnchor, areIncluded))
        .Check(each =>
        {
            SearchCase test = each.test;
            Oracle[] oracles = Array.ConvertAll(each.markers, marker => test.Oracle with { Patterns = [marker], NoOverlap = false });
            List<Found> starts = oracles[0].Find(test.Text), ends = oracles[1].Find(test.Text), anchors = oracles[2].Find(test.Text);
            var expected = new List<(string, long, long, long?)>();
            (int free, int served, bool isOpen) = (0, -1, false);
            while (!isOpen && starts.Find(start => start.Start >= free && (!each.hasAnchor || anchors.Exists(anchor => anchor.End > served && anchor.End <= start.Start))) is Found start)
            {
                Found end = ends.Find(end => end.Start >= start.End);
                isOpen = end is null;
                if (!isOpen)
                {
                    (int from, int to) = each.areIncluded ? (start.Start, end.End) : (start.End, end.Start);
                    int line = test.Lines.FindLastIndex(line => line.Start <= from);
                    expected.Add((test.Text.Substring(from, to - from), line + 1, from - test.Lines[line].Start, test.Saving.OffsetOf(test.Text, from)));
                    (free, served) = (end.End, start.Start);
                }
            }

            var markers = new Markers(oracles[0].Matcher(test.Algorithm), oracles[1].Matcher(), each.hasAnchor ? oracles[2].Matcher() : null, each.areIncluded);
            Assert.Equal(expected, Extract(markers, test.SaveIn(_host), test.Options).Select(piece => (piece.Value, piece.LineNumber, piece.Index, piece.ByteOffset)));
            Assert.Equal(isOpen, _host.Notices.Exists(notice => notice.Message.Contains("no end")));
        },
        count: 500);

    [Fact]
    public void A_piece_past_the_limit_is_an_error_and_the_next_is_still_found()
    {
        var markers = new Markers(new SubstringMatcher(["<"]), new SubstringMatcher([">"]));
        var options = new ReadOptions { Limits = new Limits { LineLength = 100, BlockSize = 16 } };
        List<ExtractedText> pieces = Extract(markers, _host.Save($"<{new string('a', 100)}><{new string('<', 101)}><b>"), options);

        Assert.Equal([100, 1], pieces.Select(piece => piece.Length));
        Assert.Equal(ErrorId.PieceTooLong, Assert.Single(_host.Notices).Id);
    }

    [Fact]
    public void A_file_that_is_scouted_gives_the_pieces_of_one_that_is_read_through() =>
        (from parts in Generate.Many(Gen.Elements("<a>", "<b\r\n", "c>", "\n", "é", string.Concat(Enumerable.Repeat("xyz xyz xyz\n", 150))), 5, 40)
         from blockSize in Gen.Elements(700, 1500, 4096)
         from chunkSize in Gen.Elements(333, 2048, 5000)
         select (text: string.Concat(parts), limits: new Limits { BlockSize = blockSize, ChunkSize = chunkSize }))
        .Check(each =>
        {
            var expected = Regex.Matches(each.text, "<([^>]*)>").Cast<Match>().Select(match =>
                (match.Groups[1].Value, each.text.Take(match.Index).Count(character => character == '\n') + 1L, (long?)Encoding.UTF8.GetByteCount(each.text.ToCharArray(), 0, match.Index + 1)));
            var markers = new Markers(new SubstringMatcher(["<"]), new SubstringMatcher([">"]));
            List<ExtractedText> pieces = Extract(markers, _host.Save(each.text), new ReadOptions { Limits = each.limits });

            Assert.Equal(expected, pieces.Select(piece => (piece.Value, piece.LineNumber, piece.ByteOffset)));
        },
        count: 200);

    private List<ExtractedText> Extract(Markers markers, Input input, ReadOptions options)
    {
        _host.Notices.Clear();
        var pieces = new List<ExtractedText>();
        new Extraction(markers, options, long.MaxValue, pieces.Add, _host).Run([input]);
        return pieces;
    }
}
