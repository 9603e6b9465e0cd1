using StringMatch.Formats.Documents.Workers;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Tokens;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>Goes through an open PDF: its pages, its form, what could not be read, and its attachments.</summary>
internal sealed class PdfPages
{
    private readonly DecompressionBudget _budget;
    private readonly PdfObjects _objects;
    private readonly PdfStreams _streams;
    private readonly PdfFonts _fonts;
    private readonly Annotations _annotations;
    private readonly EmbeddedFiles _files;
    private readonly PageGaps _gaps = new();
    private readonly PageText _text = new();
    private readonly List<Glyph> _glyphs = [];
    private bool _isDamaged;

    public PdfPages(PdfDocument document, DecompressionBudget budget, bool isCutShort)
    {
        _budget = budget;
        _isDamaged = isCutShort;
        _objects = new PdfObjects(document);
        _streams = new PdfStreams(document, budget);
        _fonts = new PdfFonts(document, _objects, _streams);
        _annotations = new Annotations(_objects, _streams, LinesOfAppearance);
        _files = new EmbeddedFiles(_objects, _streams);
    }

    public IEnumerable<DocumentPart> Parts()
    {
        int number = 0;
        foreach (DictionaryToken? page in Pages())
        {
            _budget.Cancellation.ThrowIfCancellationRequested();
            string location = $"page {++number}";
            foreach (string line in LinesOf(page, number))
            {
                yield return new DocumentLine(line, location);
            }

            yield return new Checkpoint();
        }

        double stated = _objects.Number(_objects.Dictionary(_objects.Catalog, "Pages"), "Count") ?? 1;
        _isDamaged |= number == 0 || number < stated;

        List<string> form = [];
        _isDamaged |= !Try(() => AddLines(_annotations.RestOfForm(), form));
        _isDamaged |= !Try(() => _files.AddFrom(_objects.Catalog));
        IEnumerable<DocumentPart> rest = form.Select(line => new DocumentLine(line, "form"));
        rest = rest.Concat(_gaps.Report(number));
        if (_isDamaged && _gaps.Damaged.Count == 0)
        {
            rest = rest.Append(new DocumentGap(DocumentErrors.Damaged(_gaps.Cause)));
        }

        foreach (DocumentPart part in rest.Concat(_files.Parts()))
        {
            yield return part;
        }
    }

    private static void AddLines(IEnumerable<string> texts, List<string> lines)
    {
        foreach (string text in texts)
        {
            lines.AddRange(text.Split('\r', '\n').Select(line => line.Trim().Trim('\0')).Where(line => line != ""));
        }
    }

    /// <summary>Null stands for a page that is lost, so that the others keep their numbers.</summary>
    private IEnumerable<DictionaryToken?> Pages()
    {
        HashSet<IToken> branches = new(Identity.Comparer);
        Stack<IToken?> waiting = new([_objects.Catalog.Data.GetValueOrDefault("Pages")]);
        while (waiting.Count > 0)
        {
            DictionaryToken? node = null;
            IToken? kids = null;
            bool isRead = Try(() =>
            {
                node = _objects.Resolve(waiting.Pop()) as DictionaryToken;
                kids = _objects.Get(node, "Kids");
            });
            if (kids is not ArrayToken list)
            {
                yield return isRead && _objects.Name(node, "Type") is "Page" or null ? node : null;
            }
            else if (branches.Add(list))
            {
                list.Data.Reverse().ToList().ForEach(waiting.Push);
            }
        }
    }

    private List<string> LinesOf(DictionaryToken? page, int number)
    {
        if (page is null)
        {
            _gaps.Damaged.Add(number);
            return [];
        }

        _glyphs.Clear();
        PageContent content = new(_objects, _streams, _fonts, _budget, _glyphs);
        bool isWhole = Try(() => content.DrawPage(page)) && !content.IsDamaged;
        List<string> lines = _text.Of(content.Glyphs);
        if (lines.Count == 0 && content.HasPicture)
        {
            _gaps.Scanned.Add(number);
        }
        else if (PageText.HidesWords(lines, content.UnknownGlyphs))
        {
            _gaps.Unmapped.Add(number);
        }
        else
        {
            isWhole &= Try(() => NoteStampedScan(page, number, content));
        }

        IReadOnlyList<IToken> annotations = [];
        isWhole &= Try(() => annotations = _objects.Array(page, "Annots"));
        isWhole &= Try(() => _files.AddFrom(page));
        foreach (IToken annotation in annotations)
        {
            isWhole &= Try(() => AddAnnotation(annotation, lines));
        }

        if (!isWhole)
        {
            _gaps.Damaged.Add(number);
        }

        return lines;
    }

    /// <summary>A scan may have a few words of real text, such as a filing number.</summary>
    private void NoteStampedScan(DictionaryToken page, int number, PageContent content)
    {
        const int LongestStamp = 200;
        const double LeastCover = 0.75;
        bool mayBeScan = content.HasPicture && content.Glyphs.Count <= LongestStamp && !content.HasInvisibleText;
        if (!mayBeScan || _objects.Inherited(page, "MediaBox") is not ArrayToken { Length: 4 } box)
        {
            return;
        }

        double[] corners = _objects.Numbers(box.Data);
        double width = Math.Abs(corners[2] - corners[0]);
        double height = Math.Abs(corners[3] - corners[1]);
        (double area, bool isBilevel) = content.LargestPicture;

        // A slide has a picture behind a few words too.
        if (area >= LeastCover * width * height && (isBilevel || height > width))
        {
            _gaps.Stamped.Add((number, isBilevel));
        }
    }

    private void AddAnnotation(IToken reference, List<string> lines)
    {
        if (_objects.Resolve(reference) is DictionaryToken annotation)
        {
            _files.AddFrom(annotation);
            AddLines(_annotations.TextsOf(annotation), lines);
        }
    }

    private List<string> LinesOfAppearance(IToken appearance)
    {
        PageContent content = new(_objects, _streams, _fonts, _budget, []);
        content.DrawObject(appearance, _objects.Dictionary(_objects.Dictionary(_objects.Catalog, "AcroForm"), "DR"));
        return _text.Of(content.Glyphs);
    }

    private bool Try(Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (Exception error) when (PdfReader.IsDamage(error))
        {
            _gaps.Cause ??= error;
            return false;
        }
    }
}
