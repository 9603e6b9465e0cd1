using System.Runtime.CompilerServices;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Parser;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>The fonts of a file, each made once.</summary>
internal sealed class PdfFonts(PdfDocument document, PdfObjects objects, PdfStreams streams)
{
    private readonly ConditionalWeakTable<DictionaryToken, PdfFont> _fonts = new();
    private IResourceStore? _store;

    /// <summary>Stands for a font that is missing.</summary>
    public PdfFont Fallback => field ??= Get(DictionaryToken.With(new Dictionary<string, IToken>
    {
        ["Subtype"] = NameToken.Type1,
        ["BaseFont"] = NameToken.Create("Helvetica"),
        ["Encoding"] = NameToken.WinAnsiEncoding,
    }));

    public PdfFont Get(DictionaryToken font) =>
        _fonts.GetValue(font, _ => new PdfFont(font, objects, streams, new Lazy<IFont?>(() => Load(font))));

    /// <summary>The font as PdfPig has it, with its program parsed. Null if that cannot be done.</summary>
    private IFont? Load(DictionaryToken font)
    {
        try
        {
            if (_store is null)
            {
                document.AddPageFactory<IResourceStore, StoreFactory>();
                _store = document.GetPage<IResourceStore>(1);
            }

            // PdfPig uses the encoding in a CFF program only as the base of a dictionary.
            DictionaryToken? descriptor = objects.Dictionary(font, "FontDescriptor");
            if (!font.Data.ContainsKey("Encoding") && descriptor?.Data.ContainsKey("FontFile3") == true)
            {
                font = font.With(NameToken.Encoding, DictionaryToken.Empty);
            }

            DictionaryToken fonts = DictionaryToken.Empty.With(NameToken.F, font);
            _store.LoadResourceDictionary(DictionaryToken.Empty.With(NameToken.Font, fonts));
            IFont? loaded = _store.GetFont(NameToken.F);
            _store.UnloadResourceDictionary();
            return loaded;
        }
        catch (Exception error) when (PdfReader.IsDamage(error))
        {
            return null;
        }
    }

    /// <summary>PdfPig hands what makes its fonts only to a factory of pages, with just these parameters.</summary>
    private sealed class StoreFactory : IPageFactory<IResourceStore>
    {
        private readonly IResourceStore _store;

        public StoreFactory(
            IPdfTokenScanner _1,
            IResourceStore store,
            ILookupFilterProvider _2,
            IPageContentParser _3,
            ParsingOptions _4) => _store = store;

        public IResourceStore Create(
            int number,
            DictionaryToken dictionary,
            PageTreeMembers pageTreeMembers,
            NamedDestinations namedDestinations) => _store;
    }
}
