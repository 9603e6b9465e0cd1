using System.Text;

namespace StringMatch.Formats.Documents;

/// <summary>The code page of each font of an RTF document.</summary>
internal sealed class RtfFonts
{
    private const int MostFonts = 1 << 16;

    private readonly Dictionary<int, int> _codePages = [];
    private readonly Dictionary<int, Encoding?> _encodings = [];
    private int _documentCodePage = 1252;
    private int _defaultFont;

    /// <summary>Passes over any word that says nothing of code pages.</summary>
    /// <param name="word">The control word.</param>
    /// <param name="number">Its parameter.</param>
    /// <param name="font">The font that is being described.</param>
    public void Take(string word, int number, int? font)
    {
        switch (word)
        {
            case "deff":
                _defaultFont = number;
                break;
            case "ansicpg" when number > 0:
                _documentCodePage = number;
                break;
            case "mac":
                _documentCodePage = 10000;
                break;
            case "pc":
                _documentCodePage = 437;
                break;
            case "pca":
                _documentCodePage = 850;
                break;
            case "fcharset" when number == 0 && _documentCodePage == Encoding.UTF8.CodePage:
                break;
            case "fcharset" or "cpg" when font is int described && _codePages.Count < MostFonts:
                _codePages[described] = word == "cpg" ? number : CodePageOf(number);
                break;
        }
    }

    /// <param name="font">Null for the default.</param>
    public Encoding EncodingOf(int? font) =>
        Find(_codePages.GetValueOrDefault(font ?? _defaultFont)) ?? Find(_documentCodePage) ?? Find(1252)!;

    /// <summary>For one of Windows' character sets. Zero where the document's own applies.</summary>
    public static int CodePageOf(int characterSet) => characterSet switch
    {
        0 => 1252,
        77 => 10000,
        78 => 10001,
        79 => 10003,
        80 => 10008,
        81 => 10002,
        83 => 10005,
        84 => 10004,
        85 => 10006,
        86 => 10081,
        87 => 10021,
        88 => 10029,
        89 => 10007,
        128 => 932,
        129 => 949,
        130 => 1361,
        134 => 936,
        136 => 950,
        161 => 1253,
        162 => 1254,
        163 => 1258,
        177 or 181 => 1255,
        178 or 179 or 180 => 1256,
        186 => 1257,
        204 => 1251,
        222 => 874,
        238 => 1250,
        254 => 437,
        255 => 850,
        _ => 0,
    };

    private Encoding? Find(int codePage)
    {
        // Some programs name UTF-16 for a document whose bytes are ASCII, as all RTF is.
        if (codePage is <= 0 or 1200 or 1201 or > ushort.MaxValue)
        {
            return null;
        }

        if (!_encodings.TryGetValue(codePage, out Encoding? encoding))
        {
            encoding = OfficeText.EncodingOf(codePage);
            _encodings[codePage] = encoding;
        }

        return encoding;
    }
}
