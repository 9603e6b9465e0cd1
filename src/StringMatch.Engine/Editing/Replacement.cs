using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>
/// The text that takes one pattern's place. Its line ends follow those of the text that it goes into, so that an
/// edit leaves no mixed line ends, unless they are what is being edited.
/// </summary>
internal sealed class Replacement
{
    private readonly string _pattern;
    private readonly string _text;
    private readonly bool _isAboutLineEnds;
    private readonly string? _patternLineEnd;
    private readonly bool _followsOccurrence;
    private string? _forCrLf;
    private string? _forCr;
    private string? _forLf;
    private Replacement?[]? _byCase;

    /// <summary><paramref name="isAboutLineEnds"/> says that the edit takes line ends exactly.</summary>
    public Replacement(string pattern, string text, bool isAboutLineEnds)
    {
        _pattern = pattern;
        _text = text;
        _isAboutLineEnds = isAboutLineEnds;
        _patternLineEnd = FirstLineEnd(pattern.AsSpan());
        if (isAboutLineEnds || !text.Contains('\n'))
        {
            return;
        }

        // Whoever writes CRLF in the pattern and LF in its replacement is converting.
        bool converts = _patternLineEnd == "\r\n" && FirstLineEnd(text.AsSpan()) != "\r\n";
        _followsOccurrence = _patternLineEnd is not null && !converts;
        TakesEndOfLine = _patternLineEnd is null;
    }

    /// <summary>It has an LF and its pattern has none, so in a file it depends on how the hit's line ends.</summary>
    public bool TakesEndOfLine { get; }

    public Replacement InCaseOf(ReadOnlySpan<char> found)
    {
        LetterCase letterCase = LetterCases.Of(found);
        _byCase ??= new Replacement[LetterCases.Count];
        return _byCase[(int)letterCase] ??=
            new Replacement(_pattern, LetterCases.Apply(letterCase, _text), _isAboutLineEnds);
    }

    /// <summary>The text for an occurrence, with the line end that the occurrence holds, if any.</summary>
    public string InPlaceOf(ReadOnlySpan<char> found) =>
        _followsOccurrence ? OnLineEndingIn(FirstLineEnd(found)!) : _text;

    public string OnLineEndingIn(string lineEnd) => lineEnd switch
    {
        "\r\n" => _forCrLf ??= With(lineEnd),
        "\r" => _forCr ??= With(lineEnd),
        _ => _forLf ??= With(lineEnd),
    };

    private static string? FirstLineEnd(ReadOnlySpan<char> text)
    {
        int index = text.IndexOfAny('\r', '\n');
        return index < 0 ? null : text.Slice(index, LineEnds.LengthAt(text, index)).ToString();
    }

    private string With(string lineEnd)
    {
        // A CRLF is meant as written, unless the pattern shows that the user writes every line break so.
        string crLf = _patternLineEnd == "\r\n" ? lineEnd : "\r\n";
        IEnumerable<string> parts = _text.Split(["\r\n"], StringSplitOptions.None);
        return string.Join(crLf, parts.Select(part => part.Replace("\n", lineEnd)));
    }
}
