using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// One reading of a text: some kinds of escape undone, colour codes gone, and every character in its plain form.
/// It knows where each of its characters is stored. For one thread.
/// </summary>
internal sealed class LooseText
{
    private readonly Buffer _unescaped = new();
    private readonly Buffer _plain = new();

    public ReadOnlySpan<char> Chars => _plain.Chars;

    /// <summary>A pattern as it must be to match a reading. Its own backslashes and the like mean themselves.</summary>
    public string PlainFormOf(string pattern)
    {
        if (IsPlain(pattern.AsSpan()))
        {
            return pattern;
        }

        Read(pattern.AsSpan(), EscapeKinds.None);
        return Chars.ToString();
    }

    /// <summary>Whether a text is its own reading, escapes apart.</summary>
    [MethodImpl(Compilation.Hot)]
    public static bool IsPlain(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (character is >= '\x80' or ColourCodes.Escape)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Those of some kinds that a text has an escape of.</summary>
    [MethodImpl(Compilation.Hot)]
    public static EscapeKinds EscapesIn(ReadOnlySpan<char> text, EscapeKinds wanted)
    {
        EscapeKinds found = EscapeKinds.None;
        for (int index = NextEscape(text); index >= 0; index = NextEscape(text))
        {
            EscapeKinds kind = Escapes.KindOf(text[index]) & wanted & ~found;
            if (kind != EscapeKinds.None && Escapes.Read(text[index..], out _) > 0)
            {
                found |= kind;
            }

            text = text[(index + 1)..];
        }

        return found;
    }

    public int StartOf(int index) => _plain.Places[index].Start;

    /// <summary>Takes in the accents that follow the character.</summary>
    public int EndOf(int index) => _plain.Places[index].End;

    public bool FollowsColourCode(int index) => _plain.Places[index].FollowsColourCode;

    /// <summary>Escapes go first, as JSON logs hold colour codes and accents that are escaped in their turn.</summary>
    public void Read(ReadOnlySpan<char> stored, EscapeKinds kinds)
    {
        Unescape(stored, kinds);
        MakePlain();
    }

    private static int NextEscape(ReadOnlySpan<char> text) => text.IndexOfAny(@"\%&+".AsSpan());

    [MethodImpl(Compilation.Hot)]
    private void Unescape(ReadOnlySpan<char> stored, EscapeKinds kinds)
    {
        _unescaped.Clear();
        int at = 0;
        while (at < stored.Length)
        {
            int codePoint = 0;
            int length = (Escapes.KindOf(stored[at]) & kinds) == 0 ? 0 : Escapes.Read(stored[at..], out codePoint);
            var place = new Place(at, at + Math.Max(length, 1));
            if (codePoint > char.MaxValue)
            {
                _unescaped.Add(char.ConvertFromUtf32(codePoint), place);
            }
            else
            {
                _unescaped.Add(length == 0 ? stored[at] : (char)codePoint, place);
            }

            at = place.End;
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void MakePlain()
    {
        _plain.Clear();
        ReadOnlySpan<char> text = _unescaped.Chars;
        bool followsColourCode = false;
        int at = 0;
        while (at < text.Length)
        {
            char character = text[at];
            int codeLength = character == ColourCodes.Escape ? ColourCodes.LengthAtStart(text[at..]) : 0;
            if (codeLength > 0)
            {
                followsColourCode = true;
                at += codeLength;
                continue;
            }

            Place place = _unescaped.Places[at] with { FollowsColourCode = followsColourCode };
            int lengthBefore = _plain.Length;
            if (character < 0x80)
            {
                _plain.Add(character, place);
            }
            else if (PlainForms.IsAccent(character))
            {
                _plain.ExtendLast(place);
            }
            else
            {
                _plain.Add(PlainForms.Of(character), place);
            }

            followsColourCode &= _plain.Length == lengthBefore;
            at++;
        }
    }

    private readonly record struct Place(int Start, int End, bool FollowsColourCode = false);

    private sealed class Buffer
    {
        private char[] _chars = new char[64];
        private Place[] _places = new Place[64];

        public int Length { get; private set; }

        public ReadOnlySpan<char> Chars => _chars.AsSpan(0, Length);

        public Place[] Places => _places;

        public void Clear() => Length = 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(char character, Place place)
        {
            if (Length == _chars.Length)
            {
                Array.Resize(ref _chars, 2 * Length);
                Array.Resize(ref _places, 2 * Length);
            }

            _chars[Length] = character;
            _places[Length] = place;
            Length++;
        }

        public void Add(string characters, Place place)
        {
            foreach (char character in characters)
            {
                Add(character, place);
                place = place with { FollowsColourCode = false };
            }
        }

        /// <summary>Gives an accent to the letter that it touches, but not to the end of the line above.</summary>
        public void ExtendLast(Place accent)
        {
            if (Length > 0 && _places[Length - 1].End == accent.Start && _chars[Length - 1] is not ('\r' or '\n'))
            {
                _places[Length - 1] = _places[Length - 1] with { End = accent.End };
            }
        }
    }
}
