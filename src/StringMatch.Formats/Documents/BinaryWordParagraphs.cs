using System.Text;
using System.Text.RegularExpressions;

namespace StringMatch.Formats.Documents;

/// <summary>Makes lines of the characters of one part of a doc file, with each field as its result.</summary>
internal sealed class BinaryWordParagraphs(string? location)
{
    private const char Picture = '\u0001';
    private const char CellEnd = '\u0007';
    private const char Drawing = '\u0008';
    private const char ColumnEnd = '\u000E';
    private const char FieldStart = '\u0013';
    private const char FieldResult = '\u0014';
    private const char FieldEnd = '\u0015';
    private const char FixedHyphen = '\u001E';

    // Word itself stops at 20.
    private const int MostNestedFields = 256;

    // A field that lacks its end would take all the rest for its code.
    private const int LongestCode = 32 * 1024;

    // Two fields show a part of their code, and have no result: a button, and a word with its reading above it.
    private static readonly Regex Button = new(@"^\s*(?:MACRO|GOTO)BUTTON\s+\S+\s(?<text>.*)", RegexOptions.IgnoreCase);

    private static readonly Regex Ruby = new(
        @"^\s*EQ\s.*?\\s\\(?:up|do) ?[0-9]+\((?<reading>[^()]*)\)[,;](?<text>[^()]*)\)", RegexOptions.IgnoreCase);

    private readonly Queue<DocumentPart> _ready = new();
    private readonly StringBuilder _text = new();
    private readonly StringBuilder _deleted = new();
    private readonly List<string> _asides = [];

    // For each field that is open: its code so far, or null once its result has begun.
    private readonly List<StringBuilder?> _fields = [];

    // The innermost of those codes.
    private StringBuilder? _code;

    public bool HasPictures { get; private set; }

    /// <summary>Gives the lines that this has ended.</summary>
    public IEnumerable<DocumentPart> Add(string text, bool isDeleted)
    {
        foreach (char letter in text)
        {
            Add(letter, isDeleted);
        }

        if (_code?.Length > LongestCode)
        {
            AbandonFields();
        }

        return TakeReady();
    }

    public IEnumerable<DocumentPart> End()
    {
        AbandonFields();
        EndLine(keepsBlank: false);
        return TakeReady();
    }

    private IEnumerable<DocumentPart> TakeReady()
    {
        while (_ready.Count > 0)
        {
            yield return _ready.Dequeue();
        }
    }

    private void Add(char letter, bool isDeleted)
    {
        StringBuilder target = _code ?? (isDeleted ? _deleted : _text);
        switch (letter)
        {
            case >= ' ' or '\t':
                target.Append(letter);
                break;
            case FixedHyphen:
                target.Append('-');
                break;
            case '\v' or '\n':
                target.Append(' ');
                break;
            case '\r' or '\f' or CellEnd or ColumnEnd when _code is not null:
                _code.Append('\r');
                break;
            case '\r' or '\f' or CellEnd or ColumnEnd:
                // The end of a row is stored as one more cell.
                EndLine(keepsBlank: letter == '\r' && !isDeleted);
                break;
            case FieldStart when _fields.Count < MostNestedFields:
                _code = new StringBuilder();
                _fields.Add(_code);
                break;
            case FieldResult or FieldEnd when _fields.Count > 0:
                EndCode(letter == FieldEnd, isDeleted);
                break;
            case Picture or Drawing:
                HasPictures = true;
                break;
        }
    }

    private void EndCode(bool endsField, bool isDeleted)
    {
        string code = _fields[^1]?.ToString() ?? "";
        _fields.RemoveAt(_fields.Count - 1);
        _code = _fields.FindLast(field => field is not null);
        if (!endsField)
        {
            _fields.Add(null);
        }

        if (OfficeText.LinkIn(code) is string link)
        {
            _asides.Add(link);
        }
        else if (endsField && code.Length <= LongestCode)
        {
            Match shown = Button.Match(code) is { Success: true } button ? button : Ruby.Match(code);
            (_code ?? (isDeleted ? _deleted : _text)).Append(shown.Groups["text"].Value);
            _asides.AddRange(shown.Groups["reading"].Captures.Cast<Capture>().Select(reading => reading.Value));
        }
    }

    /// <summary>What seemed to be their code is searched as text.</summary>
    private void AbandonFields()
    {
        string text = string.Concat(_fields.Select(code => code?.ToString()));
        _fields.Clear();
        _code = null;
        foreach (char letter in text)
        {
            Add(letter, isDeleted: false);
        }
    }

    private void EndLine(bool keepsBlank)
    {
        string text = _text.ToString();
        if (keepsBlank || text.Length > 0)
        {
            _ready.AddLine(text, location);
        }

        _ready.AddLine(_deleted.ToString(), OfficeText.Deleted);
        foreach (string aside in UnshownTargets.Of(text, _asides))
        {
            _ready.AddLine(aside, location);
        }

        _text.Clear();
        _deleted.Clear();
        _asides.Clear();
    }
}
