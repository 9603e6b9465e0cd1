using UglyToad.PdfPig.Tokens;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>Runs the operators of a page that place text (ISO 32000-1, 9.3 and 9.4), and collects its glyphs.</summary>
internal sealed class PageContent(
    PdfObjects objects, PdfStreams streams, PdfFonts fonts, DecompressionBudget budget, List<Glyph> glyphs)
{
    private const int DeepestForm = 64;

    // About a line of text that has been turned into outlines. A page with only a frame or a rule has far fewer.
    private const int CurvesOfAPicture = 200;

    private readonly List<FontCharacter> _characters = [];
    private readonly HashSet<FontCharacter> _unknown = [];
    private readonly List<IToken> _openForms = [];
    private readonly Dictionary<IToken, (DictionaryToken, StreamContent?)?> _forms = [];
    private State _state = new() { Transform = Matrix.Identity, Scaling = 1 };
    private Matrix _text = Matrix.Identity;
    private Matrix _line = Matrix.Identity;
    private int _curves;
    private bool _followsSpace;

    /// <summary>Without the spaces.</summary>
    public List<Glyph> Glyphs => glyphs;

    public bool HasPicture { get => field || _curves >= CurvesOfAPicture; private set; }

    public bool IsDamaged { get; private set; }

    /// <summary>The most that one picture covers, and whether it has only black and white, as a fax has.</summary>
    public (double Area, bool IsBilevel) LargestPicture { get; private set; }

    /// <summary>As OCR lays over a scan.</summary>
    public bool HasInvisibleText { get; private set; }

    /// <summary>How many different glyphs map to no text.</summary>
    public int UnknownGlyphs => _unknown.Count;

    public void DrawPage(DictionaryToken page)
    {
        int missing = objects.Missing;
        IToken? contents = objects.Get(page, "Contents");
        IReadOnlyList<IToken> pieces = (contents as ArrayToken)?.Data ?? [contents ?? NullToken.Instance];

        List<ReadOnlyMemory<byte>> decoded = [];
        foreach (IToken? piece in pieces.Select(objects.Resolve))
        {
            IsDamaged |= piece is not (StreamToken or NullToken or null);
            if (piece is StreamToken stream)
            {
                StreamContent content = streams.Decode(stream);
                IsDamaged |= !content.IsWhole;
                decoded.Add(content.Bytes);
            }
        }

        IsDamaged |= objects.Missing > missing;
        Run(decoded.Count == 1 ? decoded[0] : Join(decoded), objects.Inherited(page, "Resources") as DictionaryToken);
    }

    /// <summary>Draws a picture, a form or the appearance of an annotation.</summary>
    public void DrawObject(IToken? reference, DictionaryToken? outerResources)
    {
        if (reference is null || _openForms.Count == DeepestForm)
        {
            IsDamaged = true;
            return;
        }

        // A form that draws itself has no more text to give.
        if (_openForms.Contains(reference) || FormOf(reference) is not (DictionaryToken dictionary, var content))
        {
            return;
        }

        if (content is null)
        {
            NotePicture(dictionary);
            return;
        }

        // Forms that each draw the next twice unpack without end, as a bomb does.
        budget.Spend(content.Value.Bytes.Length);
        IsDamaged |= !content.Value.IsWhole;
        (State state, Matrix text, Matrix line) = (_state, _text, _line);
        if (objects.Numbers(dictionary, "Matrix") is [double a, double b, double c, double d, double e, double f])
        {
            _state.Transform = new Matrix(a, b, c, d, e, f).Then(_state.Transform);
        }

        _openForms.Add(reference);
        Run(content.Value.Bytes, objects.Dictionary(dictionary, "Resources") ?? outerResources);
        _openForms.RemoveAt(_openForms.Count - 1);
        (_state, _text, _line) = (state, text, line);
    }

    /// <summary>An operator's operands may lie in the stream before it.</summary>
    private static byte[] Join(List<ReadOnlyMemory<byte>> pieces)
    {
        byte[] whole = new byte[pieces.Sum(piece => piece.Length + 1)];
        int length = 0;
        foreach (ReadOnlyMemory<byte> piece in pieces)
        {
            piece.CopyTo(whole.AsMemory(length));
            length += piece.Length;
            whole[length++] = (byte)'\n';
        }

        return whole;
    }

    private static double Number(PdfLexer lexer, int fromEnd) =>
        lexer.Operands.Count >= fromEnd ? lexer.Operands[^fromEnd].Number : 0;

    private static Matrix MatrixOf(PdfLexer lexer) =>
        new(Number(lexer, 6), Number(lexer, 5), Number(lexer, 4), Number(lexer, 3), Number(lexer, 2), Number(lexer, 1));

    /// <summary>A picture has no content here. PdfPig would read the stream again each time that it is drawn.</summary>
    private (DictionaryToken, StreamContent?)? FormOf(IToken reference)
    {
        if (!_forms.TryGetValue(reference, out (DictionaryToken, StreamContent?)? form))
        {
            var stream = objects.Resolve(reference) as StreamToken;
            bool isPicture = objects.Name(stream?.StreamDictionary, "Subtype") is "Image" or "PS";
            IsDamaged |= stream is null;
            if (stream is not null)
            {
                form = (stream.StreamDictionary, isPicture ? null : streams.Decode(stream));
            }

            _forms[reference] = form;
        }

        return form;
    }

    private void NotePicture(DictionaryToken picture)
    {
        HasPicture = true;
        Matrix place = _state.Transform;
        double area = Math.Abs((place.A * place.D) - (place.B * place.C));
        if (area > LargestPicture.Area)
        {
            LargestPicture = (area, objects.Number(picture, "BitsPerComponent") == 1);
        }
    }

    private void Run(ReadOnlyMemory<byte> content, DictionaryToken? resources)
    {
        PdfLexer lexer = new(content);
        Stack<State> saved = [];
        Stack<(int FirstGlyph, string? Text)> marked = [];
        while (lexer.Next() is { IsEmpty: false } word)
        {
            switch (word)
            {
                case [(byte)'T', byte second]:
                    RunTextOperator((char)second, lexer, resources);
                    break;
                case [(byte)'B', (byte)'T']:
                    _text = _line = Matrix.Identity;
                    break;
                case [(byte)'\'']:
                    MoveLine(0, -_state.Leading);
                    Show(lexer, adjusts: false);
                    break;
                case [(byte)'"']:
                    _state.WordSpacing = Number(lexer, 3);
                    _state.CharacterSpacing = Number(lexer, 2);
                    MoveLine(0, -_state.Leading);
                    Show(lexer, adjusts: false);
                    break;
                case [(byte)'q']:
                    saved.Push(_state);
                    break;
                case [(byte)'Q'] when saved.Count > 0:
                    _state = saved.Pop();
                    break;
                case [(byte)'c', (byte)'m'] when lexer.Operands.Count >= 6:
                    _state.Transform = MatrixOf(lexer).Then(_state.Transform);
                    break;
                case [(byte)'c' or (byte)'v' or (byte)'y']:
                    _curves++;
                    break;
                case [(byte)'g', (byte)'s']:
                    SetGraphicsState(objects.Resolve(Resource(resources, "ExtGState", lexer, 1)) as DictionaryToken);
                    break;
                case [(byte)'D', (byte)'o']:
                    DrawObject(Resource(resources, "XObject", lexer, 1), resources);
                    break;
                case [(byte)'I', (byte)'D']:
                    HasPicture = true;
                    lexer.SkipPicture();
                    break;
                case [(byte)'B', (byte)'M' or (byte)'D', (byte)'C']:
                    marked.Push((Glyphs.Count, ActualText(lexer, resources)));
                    break;
                case [(byte)'E', (byte)'M', (byte)'C'] when marked.Count > 0:
                    (int firstGlyph, string? text) = marked.Pop();
                    Replace(firstGlyph, text);
                    break;
            }
        }

        IsDamaged |= lexer.IsDamaged;
    }

    private void RunTextOperator(char second, PdfLexer lexer, DictionaryToken? resources)
    {
        double last = Number(lexer, 1);
        switch (second)
        {
            case 'j' or 'J':
                Show(lexer, adjusts: second == 'J');
                break;
            case 'd':
                MoveLine(Number(lexer, 2), last);
                break;
            case 'D':
                _state.Leading = -last;
                MoveLine(Number(lexer, 2), last);
                break;
            case '*':
                MoveLine(0, -_state.Leading);
                break;
            case 'm':
                _text = _line = MatrixOf(lexer);
                break;
            case 'f':
                SetFont(Resource(resources, "Font", lexer, 2), last);
                break;
            case 'c':
                _state.CharacterSpacing = last;
                break;
            case 'w':
                _state.WordSpacing = last;
                break;
            case 'z':
                _state.Scaling = last / 100;
                break;
            case 'L':
                _state.Leading = last;
                break;
            case 'r':
                HasInvisibleText |= last == 3;
                break;
            case 's':
                _state.Rise = last;
                break;
        }
    }

    private IToken? Resource(DictionaryToken? resources, string kind, PdfLexer lexer, int fromEnd) =>
        lexer.Operands.Count >= fromEnd
            ? objects.Dictionary(resources, kind)?.Data.GetValueOrDefault(lexer.NameOf(lexer.Operands[^fromEnd]))
            : null;

    private void SetGraphicsState(DictionaryToken? parameters)
    {
        if (objects.Array(parameters, "Font") is [IToken font, NumericToken size])
        {
            SetFont(font, size.Double);
        }
    }

    private void SetFont(IToken? font, double size)
    {
        _state.Font = objects.Resolve(font) is DictionaryToken dictionary ? fonts.Get(dictionary) : null;
        _state.FontSize = size;
    }

    private void MoveLine(double x, double y) => _text = _line = _line.At(x, y);

    private void Show(PdfLexer lexer, bool adjusts)
    {
        PdfFont font = _state.Font ?? fonts.Fallback;
        foreach (Operand operand in lexer.Operands)
        {
            if (operand.Kind == OperandKind.String && operand.Length > 0)
            {
                // Without its font, the text is a guess.
                IsDamaged |= _state.Font is null || font.IsDamaged;
                _characters.Clear();
                font.Decode(lexer.BytesOf(operand), _characters);
                Place(font);
            }
            else if (operand.Kind == OperandKind.Number && adjusts)
            {
                Advance(font, -operand.Number / 1000 * _state.FontSize);
            }
        }
    }

    private void Advance(PdfFont font, double distance) =>
        _text = font.IsVertical ? _text.At(0, distance) : _text.At(distance * _state.Scaling, 0);

    private void Place(PdfFont font)
    {
        Matrix page = _text.Then(_state.Transform).At(0, _state.Rise);

        // What one unit of the pen's movement is on the page.
        double stepX = font.IsVertical ? page.C : page.A * _state.Scaling;
        double stepY = font.IsVertical ? page.D : page.B * _state.Scaling;
        double step = Math.Max(Math.Sqrt((stepX * stepX) + (stepY * stepY)), double.Epsilon);
        double forward = (_state.FontSize < 0) != font.IsVertical ? -1 : 1;
        double directionX = forward * stepX / step;
        double directionY = forward * stepY / step;
        double height = Math.Sqrt((page.C * page.C) + (page.D * page.D));
        double size = Math.Max(Math.Abs(_state.FontSize) * height * font.Height, 1e-6);

        // Where letters are set tight, so are the spaces between words.
        double tightening = Math.Max(Math.Min(_state.CharacterSpacing, 0), -0.05 * Math.Abs(_state.FontSize));
        double pen = 0;
        foreach (FontCharacter character in _characters)
        {
            if (character.Text is null)
            {
                _unknown.Add(character);
            }

            double width = (font.IsVertical ? -1 : character.Width) * _state.FontSize;
            double x = page.E + (pen * stepX);
            double y = page.F + (pen * stepY);
            double extent = Math.Max(Math.Abs(width) + tightening, 0) * step;
            Add(new Glyph(character.Text ?? GlyphText.Unknown, x, y, directionX, directionY, extent, size));
            pen += width + _state.CharacterSpacing + (character.IsWordSpace ? _state.WordSpacing : 0);
        }

        Advance(font, pen);
    }

    private void Add(in Glyph glyph)
    {
        if (glyph.Text is " " or "")
        {
            _followsSpace |= glyph.Text == " ";
            return;
        }

        Glyphs.Add(glyph with { FollowsSpace = _followsSpace });
        _followsSpace = false;
    }

    private string? ActualText(PdfLexer lexer, DictionaryToken? resources)
    {
        List<Operand> operands = lexer.Operands;
        if (operands is [_, { Kind: OperandKind.Name }])
        {
            var properties = objects.Resolve(Resource(resources, "Properties", lexer, 1)) as DictionaryToken;
            return objects.Text(properties, "ActualText");
        }

        for (int i = 1; i + 1 < operands.Count; i++)
        {
            if (lexer.BytesOf(operands[i]).SequenceEqual("ActualText"u8) && operands[i + 1].Kind == OperandKind.String)
            {
                return PdfObjects.TextOf(lexer.BytesOf(operands[i + 1]));
            }
        }

        return null;
    }

    /// <summary>Makes one glyph of those for which the page gives the text itself.</summary>
    private void Replace(int firstGlyph, string? text)
    {
        if (string.IsNullOrEmpty(text) || GlyphText.IsUnknown(text) || firstGlyph >= Glyphs.Count)
        {
            return;
        }

        Glyph first = Glyphs[firstGlyph];
        double width = Glyphs.Skip(firstGlyph).Max(glyph => first.Along(glyph) + glyph.Width);
        Glyphs.RemoveRange(firstGlyph, Glyphs.Count - firstGlyph);
        string plain = GlyphText.Plain(text!);
        bool endsInSpace = _followsSpace || plain.EndsWith(' ');
        _followsSpace = first.FollowsSpace || plain.StartsWith(' ');
        Add(first with { Text = plain.Trim(), Width = width });
        _followsSpace |= endsInSpace;
    }

    /// <summary>What q saves and Q restores.</summary>
    private struct State
    {
        public Matrix Transform;
        public PdfFont? Font;
        public double FontSize;
        public double CharacterSpacing;
        public double WordSpacing;
        public double Scaling;
        public double Leading;
        public double Rise;
    }
}
