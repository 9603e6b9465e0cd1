using System.Globalization;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Encodings;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokens;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>What a code stands for, and how far it moves the pen at a font size of 1.</summary>
/// <param name="Code">In its font.</param>
/// <param name="Text">Null if it maps to no text.</param>
/// <param name="Width">In text space.</param>
/// <param name="IsWordSpace">The one-byte code 32, to which word spacing applies.</param>
internal sealed record FontCharacter(int Code, string? Text, double Width, bool IsWordSpace);

/// <summary>
/// Turns a font's codes into text and widths (ISO 32000-1, 9.6 to 9.10). Its dictionary mostly says both. PdfPig is
/// asked only for the rest, as it parses the font's whole program first, which costs more than the pages do.
/// </summary>
internal sealed class PdfFont
{
    private const double UsualWidth = 0.5;

    private readonly PdfObjects _objects;
    private readonly Lazy<IFont?> _full;
    private readonly UnicodeMap? _unicode;
    private readonly Dictionary<int, FontCharacter> _characters = [];
    private readonly FontCharacter?[] _byByte = new FontCharacter?[256];
    private readonly Dictionary<int, string> _differences = [];
    private readonly List<(int First, int Last, double Width)> _widths = [];
    private readonly Encoding? _encoding;
    private readonly string? _encodingName;
    private readonly bool _isComposite;
    private readonly bool _isType3;
    private readonly double _widthUnit = 0.001;
    private readonly double? _defaultWidth;

    public PdfFont(DictionaryToken font, PdfObjects objects, PdfStreams streams, Lazy<IFont?> full)
    {
        _objects = objects;
        _full = full;
        _isComposite = objects.Name(font, "Subtype") == "Type0";
        _isType3 = objects.Name(font, "Subtype") == "Type3";
        DictionaryToken? encoding = objects.Dictionary(font, "Encoding");
        _encodingName = objects.Name(font, "Encoding") ?? objects.Name(encoding, "BaseEncoding");
        if (objects.Get(font, "ToUnicode") is StreamToken map)
        {
            StreamContent content = streams.Decode(map);
            _unicode = new UnicodeMap(content.Bytes);
            IsDamaged = !content.IsWhole;
        }

        if (_isComposite)
        {
            IToken? first = objects.Array(font, "DescendantFonts") is [IToken only, ..] ? only : null;
            var descendant = objects.Resolve(first) as DictionaryToken;
            _defaultWidth = objects.Number(descendant, "DW") ?? 1000;
            ReadCompositeWidths(objects.Array(descendant, "W"));
            IsVertical = IsIdentity ? _encodingName == "Identity-V" : full.Value?.IsVertical == true;
            return;
        }

        if (_encodingName is not null)
        {
            Encoding.TryGetNamedEncoding(NameToken.Create(_encodingName), out _encoding);
        }

        ReadDifferences(objects.Array(encoding, "Differences"));
        double[] widths = objects.Numbers(font, "Widths");
        AddWidths((int)(objects.Number(font, "FirstChar") ?? 0), widths);
        if (_isType3 && objects.Numbers(font, "FontMatrix") is [double unit, ..])
        {
            _widthUnit = unit;
            double mean = widths.Where(width => width > 0).DefaultIfEmpty().Average() * Math.Abs(unit);
            Height = mean is > 1.2 or (> 0 and < 0.25) ? mean / UsualWidth : 1;
        }
    }

    public bool IsVertical { get; }

    public bool IsDamaged { get; }

    /// <summary>
    /// Of an em, in text space. Only a Type 3 font has a scale of its own, and does not say what it is.
    /// </summary>
    public double Height { get; } = 1;

    private bool IsIdentity => _encodingName is "Identity-H" or "Identity-V";

    public void Decode(ReadOnlySpan<byte> codes, List<FontCharacter> characters)
    {
        if (!_isComposite)
        {
            foreach (byte code in codes)
            {
                characters.Add(_byByte[code] ??= CharacterOf(code, 1));
            }
        }
        else if (IsIdentity || _full.Value is not IFont full)
        {
            for (int i = 0; i + 1 < codes.Length; i += 2)
            {
                characters.Add(CharacterOf((codes[i] << 8) | codes[i + 1], 2));
            }
        }
        else
        {
            using MemoryInputBytes input = new(codes.ToArray());
            while (input.MoveNext())
            {
                int code = full.ReadCharacterCode(input, out int length);
                characters.Add(CharacterOf(code, length));
            }
        }
    }

    private FontCharacter CharacterOf(int code, int length)
    {
        if (!_characters.TryGetValue(code, out FontCharacter? character))
        {
            string? text = TextOf(code);
            text = GlyphText.IsUnknown(text) ? null : GlyphText.Plain(text!);
            character = new FontCharacter(code, text, WidthOf(code), code == ' ' && length == 1);
            _characters[code] = character;
        }

        return character;
    }

    private string? TextOf(int code)
    {
        string? mapped = _unicode?.TextOf(code);
        bool isPrivate = mapped is [>= '\uE000' and <= '\uF8FF'];
        if (!GlyphText.IsUnknown(mapped) && !isPrivate)
        {
            return mapped;
        }

        if (_differences.TryGetValue(code, out string? name))
        {
            return TextOfName(name, code) ?? mapped;
        }

        if (isPrivate)
        {
            return mapped;
        }

        // These CMaps take Unicode for their codes.
        if (_encodingName is not null && (_encodingName.Contains("-UCS2-") || _encodingName.Contains("-UTF16-")))
        {
            return code >>> 16 == 0 ? ((char)code).ToString() : $"{(char)(code >>> 16)}{(char)code}";
        }

        string? encoded = _encoding is null ? null : GlyphText.OfName(_encoding.GetName(code));
        return encoded ?? FullTextOf(code);
    }

    private string? TextOfName(string name, int code)
    {
        bool isTexName = _isType3 && name == "a" + code.ToString(CultureInfo.InvariantCulture);
        return isTexName ? GlyphText.OfTexCode(code) : GlyphText.OfName(name) ?? FullTextOf(code);
    }

    private string? FullTextOf(int code)
    {
        try
        {
            return _full.Value is IFont full && full.TryGetUnicode(code, out string? text) && text.Length > 0
                ? text
                : null;
        }
        catch (Exception error) when (PdfReader.IsDamage(error))
        {
            return null;
        }
    }

    private double WidthOf(int code)
    {
        if (!_isComposite || IsIdentity)
        {
            int index = _widths.FindLastIndex(range => code >= range.First && code <= range.Last);
            if ((index >= 0 ? _widths[index].Width : _defaultWidth) is double width)
            {
                return width * _widthUnit;
            }
        }

        try
        {
            return _full.Value?.GetBoundingBox(code).Width ?? UsualWidth;
        }
        catch (Exception error) when (PdfReader.IsDamage(error))
        {
            return UsualWidth;
        }
    }

    private void ReadDifferences(IReadOnlyList<IToken> items)
    {
        int code = 0;
        foreach (IToken? item in items.Select(_objects.Resolve))
        {
            if (item is NumericToken number)
            {
                code = (int)number.Double;
            }
            else if (item is NameToken name)
            {
                _differences[code++] = name.Data;
            }
        }
    }

    /// <summary>Each entry is a code and a list of widths, or two codes and the width of all between them.</summary>
    private void ReadCompositeWidths(IReadOnlyList<IToken> items)
    {
        List<double> numbers = [];
        foreach (IToken? item in items.Select(_objects.Resolve))
        {
            if (item is NumericToken number)
            {
                numbers.Add(number.Double);
            }

            if (item is ArrayToken list && numbers is [double start])
            {
                AddWidths((int)start, _objects.Numbers(list.Data));
                numbers.Clear();
            }
            else if (numbers is [double first, double last, double width])
            {
                _widths.Add(((int)first, (int)last, width));
                numbers.Clear();
            }
        }
    }

    private void AddWidths(int code, IEnumerable<double> widths)
    {
        foreach (double width in widths)
        {
            _widths.Add((code, code, width));
            code++;
        }
    }
}
