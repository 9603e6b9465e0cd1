using System.Runtime.InteropServices;
using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The paragraphs of a doc file, part by part.</summary>
internal sealed class BinaryWordText(CompoundFolder root)
{
    // Bytes that are decoded between two looks at the token.
    private const int BlockLength = 64 * 1024;

    // A fast save lets pieces share their bytes, but no real document says everything this often.
    private const int MostRepeats = 4;

    private const int HeadersPart = 2;
    private const int StoriesOfSection = 6;

    // In the order of the file. The fourth held macros, and the last is the text boxes of the headers.
    private static readonly string?[] Locations =
        [null, "footnote", "header", "macro", "comment", "endnote", null, "header"];

    private readonly BinaryWordFile _file = new(root);
    private int _piece;
    private bool _hasPictures;

    public IEnumerable<DocumentPart> Parts() =>
        OfficeText.OrScanned(Lines().Concat(EmbeddedObjects.OfWord(root)), () => _hasPictures);

    private IEnumerable<DocumentPart> Lines()
    {
        var runs = new BinaryWordRuns(_file, root.Cancellation);
        long start = 0;
        foreach ((long end, string? location) in Stories())
        {
            var paragraphs = new BinaryWordParagraphs(location);
            IEnumerable<DocumentPart> lines = TextBetween(start, end, runs)
                .SelectMany(run => paragraphs.Add(run.Text, run.IsDeleted));
            foreach (DocumentPart line in lines)
            {
                yield return line;
            }

            foreach (DocumentPart line in paragraphs.End())
            {
                yield return line;
            }

            _hasPictures |= paragraphs.HasPictures;
            start = end;
        }

        foreach (string text in BinaryWordArt.In(_file.Drawings))
        {
            yield return new DocumentLine(text);
        }
    }

    /// <summary>The stretches of text that have one location, each from the end of the one before.</summary>
    private List<(long End, string? Location)> Stories()
    {
        List<(long, string?)> stories = [];
        long start = 0;
        for (int part = 0; part < Locations.Length; part++)
        {
            long length = _file.LengthOfPart(part);
            ReadOnlySpan<byte> bounds = part == HeadersPart ? _file.HeaderBounds : default;
            long done = 0;
            for (int story = 0; (story + 2) * sizeof(int) <= bounds.Length; story++)
            {
                // Six separators of notes come first. Then each section has two headers, two footers, and one of each.
                bool isFooter = story >= StoriesOfSection && story % StoriesOfSection is 2 or 3 or 5;
                done = Math.Min(Math.Max(done, bounds.UInt32At((story + 1) * sizeof(int))), length);
                stories.Add((start + done, isFooter ? "footer" : "header"));
            }

            start += length;
            stories.Add((start, Locations[part]));
        }

        return stories;
    }

    private IEnumerable<(string Text, bool IsDeleted)> TextBetween(long start, long end, BinaryWordRuns runs)
    {
        Decoder narrow = _file.NarrowEncoding.GetDecoder();
        while (start < end)
        {
            while (_piece < _file.Pieces.Count && _file.Pieces[_piece].End <= start)
            {
                _piece++;
            }

            BinaryWordFile.Piece piece = _piece < _file.Pieces.Count
                ? _file.Pieces[_piece]
                : throw DocumentErrors.Damaged();
            long offset = piece.OffsetOf(start);
            long last = piece.OffsetOf(Math.Min(end, piece.End));
            if (last > _file.Main.Length || piece.End > (long)MostRepeats * _file.Main.Length)
            {
                throw DocumentErrors.Damaged();
            }

            while (offset < last)
            {
                root.Cancellation.ThrowIfCancellationRequested();
                BinaryWordRuns.Run run = runs.At(offset);
                int length = (int)Math.Min(Math.Min(last, run.End) - offset, BlockLength);
                length += piece.IsWide ? length % 2 : 0;
                ReadOnlySpan<byte> bytes = _file.Main.AsSpan((int)offset, length);
                string text = piece.IsWide ? MemoryMarshal.Cast<byte, char>(bytes).ToString() : Decode(bytes, narrow);
                yield return (run.Symbol is char symbol ? text.Replace('(', symbol) : text, run.IsDeleted);
                offset += length;
            }

            start = piece.End;
        }
    }

    private static string Decode(ReadOnlySpan<byte> bytes, Decoder decoder)
    {
        // The decoder may hold the start of a character from the block before.
        char[] text = new char[bytes.Length + 2];
        return new string(text, 0, decoder.GetChars(bytes.ToArray(), 0, bytes.Length, text, 0));
    }
}
