using UglyToad.PdfPig.Tokens;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>The text of notes, links and form fields (ISO 32000-1, 12.5 and 12.7).</summary>
/// <param name="objects">Of the file.</param>
/// <param name="streams">Of the file.</param>
/// <param name="draw">Gives the lines of an appearance.</param>
internal sealed class Annotations(PdfObjects objects, PdfStreams streams, Func<IToken, List<string>> draw)
{
    private readonly HashSet<IToken> _shownValues = new(Identity.Comparer);

    private DictionaryToken? Form => objects.Dictionary(objects.Catalog, "AcroForm");

    public IEnumerable<string> TextsOf(DictionaryToken annotation)
    {
        string? kind = objects.Name(annotation, "Subtype");
        List<string> texts = kind switch
        {
            "Widget" => ValuesOf(annotation),

            // It shows the text of the note that it belongs to.
            "Popup" when annotation.Data.ContainsKey("Parent") => [],
            _ => CommentOf(annotation),
        };

        // A stamp, a signature or a button may have its words only in how it is drawn.
        bool isDrawnText = kind is "Stamp" or "Watermark" || (texts.Count == 0 && kind is "FreeText" or "Widget");
        IToken? appearance = objects.Dictionary(annotation, "AP")?.Data.GetValueOrDefault("N");
        if (isDrawnText && objects.Resolve(appearance) is StreamToken)
        {
            texts.AddRange(draw(appearance!));
        }

        if (texts.Count == 0 && kind == "Widget" && IsPushButton(annotation))
        {
            texts.Add(objects.Text(objects.Dictionary(annotation, "MK"), "CA") ?? "");
        }

        texts.Add(TargetOf(objects.Dictionary(annotation, "A")) ?? "");
        return texts.Distinct();
    }

    /// <summary>What a form has that no page has shown. Ask after the pages.</summary>
    public IEnumerable<string> RestOfForm()
    {
        foreach (DictionaryToken field in objects.Tree(objects.Array(Form, "Fields")))
        {
            bool isNew = objects.Get(field, "V") is IToken value && !_shownValues.Contains(value);
            foreach (string text in isNew ? ValuesOf(field) : [])
            {
                yield return text;
            }
        }

        // The pages of a dynamic XFA form only say that another viewer is needed.
        bool isDynamic = objects.Get(objects.Catalog, "NeedsRendering") is BooleanToken { Data: true }
            || objects.Array(Form, "Fields").Count == 0;
        if (isDynamic && objects.Get(Form, "XFA") is IToken xfa)
        {
            IEnumerable<IToken?> packets = xfa is ArrayToken array ? array.Data.Select(objects.Resolve) : [xfa];
            byte[] xml = [.. packets.OfType<StreamToken>().SelectMany(each => streams.Decode(each).Bytes.ToArray())];
            foreach (string text in FormXml.TextsOfForm(xml))
            {
                yield return text;
            }
        }
    }

    private bool IsPushButton(DictionaryToken field)
    {
        const int PushButton = 1 << 16;
        return objects.Inherited(field, "Ff") is NumericToken flags && (flags.Long & PushButton) != 0;
    }

    private List<string> CommentOf(DictionaryToken annotation)
    {
        if (objects.Text(annotation, "Contents") is { Length: > 0 } plain)
        {
            return [plain];
        }

        return TextOf(objects.Get(annotation, "RC")) is { Length: > 0 } rich ? FormXml.TextsOfRichText(rich) : [];
    }

    private string? TargetOf(DictionaryToken? action)
    {
        IToken? target = objects.Get(action, "URI") ?? objects.Get(action, "F");
        return target is DictionaryToken file ? EmbeddedFiles.NameOf(file, objects) : objects.Text(target);
    }

    private List<string> ValuesOf(DictionaryToken field)
    {
        if (objects.Inherited(field, "V") is not IToken value)
        {
            return [];
        }

        _shownValues.Add(value);
        IEnumerable<IToken> values = value is ArrayToken several ? several.Data : [value];
        return [.. values.Select(TextOf).OfType<string>().Where(text => text.Length > 0).Select(AsShown)];

        // An item of a list may be stored as one text and shown as another.
        string AsShown(string stored)
        {
            IReadOnlyList<IToken> options = (objects.Inherited(field, "Opt") as ArrayToken)?.Data ?? [];
            ArrayToken? pair = options.Select(objects.Resolve).OfType<ArrayToken>()
                .FirstOrDefault(option => option.Length == 2 && objects.Text(option[0]) == stored);
            return objects.Text(pair?[1]) ?? stored;
        }
    }

    private string? TextOf(IToken? token) =>
        token is StreamToken stream ? PdfObjects.TextOf(streams.Decode(stream).Bytes.Span) : objects.Text(token);
}
