using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>Finds the encoding of a text from its first bytes, given what the user asked for.</summary>
internal sealed class EncodingRules
{
    /// <summary>The bytes that are looked at, whatever the block size.</summary>
    public const int HeadLength = 4096;

    private readonly Utf8Codec _utf8;
    private readonly TextCodec? _given;
    private readonly DetectedEncoding _plain;

    // The name stands for UTF-8 or a code page, so an edit must look at the text to spell its replacements.
    private readonly bool _isGivenEither;

    // Where "ansi" is the culture's code page and that is not 1252: that page, and the rules for files in 1252.
    private TextCodec? _culturePage;
    private EncodingRules? _western;

    public EncodingRules(int? codePage = null, int? fallbackCodePage = null)
        : this(codePage, fallbackCodePage is int fallback ? Codecs.Utf8With(fallback) : Codecs.Utf8, isEither: false)
    {
        if (fallbackCodePage is null)
        {
            _plain = _plain with { HeadToGuessBy = [] };
        }
    }

    private EncodingRules(int? codePage, Utf8Codec utf8, bool isEither)
    {
        _utf8 = utf8;
        _isGivenEither = isEither;
        _plain = new DetectedEncoding(utf8, 0, "no byte-order mark");
        if (codePage is int given)
        {
            _given = given == Codecs.Utf8CodePage ? utf8 : Codecs.ForCodePage(given);
        }
    }

    /// <summary>The rules for encodings that were given by name, where a name may have two meanings.</summary>
    public static EncodingRules For(NamedEncoding? encoding, NamedEncoding? fallback)
    {
        // UTF-8 is tried first anyway, so as a fallback only the other meaning is left.
        if (fallback is { CodePage: Codecs.Utf8CodePage, Alternative: int legacy })
        {
            fallback = new NamedEncoding(legacy);
        }

        if (encoding is { CodePage: Codecs.Utf8CodePage, Alternative: int alternative })
        {
            Utf8Codec utf8 = fallback is null ? Codecs.Utf8Or(alternative) : Codecs.Utf8With(fallback.CodePage);
            return new EncodingRules(Codecs.Utf8CodePage, utf8, isEither: true);
        }

        var rules = new EncodingRules(encoding?.CodePage, fallback?.CodePage);
        if (encoding?.Alternative is not null)
        {
            rules._culturePage = rules._given;
            rules._western = new EncodingRules(encoding.Alternative);
        }
        else if (fallback?.Alternative is not null && rules._given is null or Utf8Codec)
        {
            rules._culturePage = rules._utf8.Fallback;
            rules._western = new EncodingRules(encoding?.CodePage, fallback.Alternative);
        }

        return rules;
    }

    public DetectedEncoding Detect(ReadOnlySpan<byte> head)
    {
        head = head[..Math.Min(head.Length, HeadLength)];
        if (_western is not null && LegacyText.LooksWestern(head, _culturePage!))
        {
            return _western.Detect(head);
        }

        DetectedEncoding? marked = FromMark(head);
        if (_given is not null)
        {
            return AsGiven(_given, marked);
        }

        if (marked is not null)
        {
            bool isWide = marked.Codec.LineEnds.UnitSize > 1;
            return marked with
            {
                MayBeBinary = isWide && !UnmarkedUnicode.IsTextIn(head[marked.MarkLength..], marked.Codec),
            };
        }

        // For most files, this one pass spares the two below.
        if (PlainAscii.Is(head) && !UnmarkedUnicode.StartsInOneAlphabet(head))
        {
            return _plain;
        }

        TextCodec? wide = UnmarkedUnicode.Recognize(head);
        if (wide is not null)
        {
            return new DetectedEncoding(wide, 0, "recognised without a byte-order mark");
        }

        // The head may end in the middle of a character.
        bool isUtf8 = TextPrimitives.IsAscii(head) || _utf8.IsUniform(head[..WholeCharactersIn(head)]);
        if (isUtf8 || _plain.HeadToGuessBy is null)
        {
            return _plain;
        }

        bool isBinary = NulBytes.MeaningIn(head, startsFile: true) == NulMeaning.Binary;
        return _plain with { HeadToGuessBy = isBinary ? null : head.ToArray() };
    }

    /// <summary>
    /// Warns if <c>ansi</c> has two meanings and a pattern would be missed in a file in 1252 that is not
    /// recognised as one.
    /// </summary>
    public Notice? WarningFor(IEnumerable<string> patterns)
    {
        if (_culturePage is not TextCodec page)
        {
            return null;
        }

        string? pattern = patterns.FirstOrDefault(each => IsStoredOtherwiseInWestern(each, page));
        if (pattern is null)
        {
            return null;
        }

        return Notice.Warning(
            pattern,
            $"In this culture 'ansi' is {page.Name}, so '{pattern}' may be missed in a file that is in windows-1252. "
            + "Give the number of the code page instead.");
    }

    private static bool IsStoredOtherwiseInWestern(string pattern, TextCodec page)
    {
        if (TextPrimitives.IsAscii(pattern))
        {
            return false;
        }

        string composed = Normalization.Compose(pattern);
        byte[]? western = Codecs.ForCodePage(Codecs.WesternCodePage).TryEncode(composed);
        return western is not null && page.GetString(western) != composed;
    }

    private static int WholeCharactersIn(ReadOnlySpan<byte> head)
    {
        if (head.Length < HeadLength)
        {
            return head.Length;
        }

        int end = head.Length - 1;
        while (end > head.Length - TextCodec.LongestCharacter && (head[end] & 0xC0) == 0x80)
        {
            end--;
        }

        return end;
    }

    private static DetectedEncoding Marked(TextCodec codec, int length) =>
        new(codec, length, "byte-order mark") { IsCertain = true };

    private DetectedEncoding AsGiven(TextCodec given, DetectedEncoding? marked)
    {
        if (marked?.Codec == given)
        {
            return marked with { Reason = "-Encoding" };
        }

        // The mark of UTF-32 starts like that of UTF-16.
        bool startsWithOwnMark = given == Utf16Codec.LittleEndian && marked?.Codec == Utf32Codec.LittleEndian;
        return new DetectedEncoding(given, startsWithOwnMark ? 2 : 0, "-Encoding")
        {
            IsCertain = !_isGivenEither,
            Overruled = marked?.Codec,
        };
    }

    private DetectedEncoding? FromMark(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Marked(_utf8, 3),
        [0xFF, 0xFE, 0, 0, ..] => Marked(Utf32Codec.LittleEndian, 4),
        [0, 0, 0xFE, 0xFF, ..] => Marked(Utf32Codec.BigEndian, 4),
        [0xFF, 0xFE, ..] => Marked(Utf16Codec.LittleEndian, 2),
        [0xFE, 0xFF, ..] => Marked(Utf16Codec.BigEndian, 2),
        _ => null,
    };
}
