using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Patterns;

/// <summary>
/// Judges whether a special character in UTF-8 could be the first that an occurrence has, by a few steps of
/// Shift-And on the bytes around it. A head is the part of a loose term that is looked for.
/// </summary>
internal sealed class LooseHeads
{
    /// <summary>The most characters in a head: the bits of a state.</summary>
    public const int Longest = 32;

    // A near miss seldom survives this many characters.
    private const int MostStepsBack = 4;

    // Characters beyond ASCII share masks. An alphabet fits in this many without a clash.
    private const int SharedMasks = 1024;

    // A colour code does what this does.
    private const char Invisible = '\u200B';

    // Bit i is set where some head has the character at i. The heads of a list lie over each other.
    private readonly uint[] _masks = new uint[0x80 + SharedMasks];
    private readonly uint _ends;

    // For each character, whether it may be the second of a head. Threads that race write the same.
    private readonly Verdict[] _seconds = new Verdict[char.MaxValue + 1];

    public LooseHeads(string[] heads, bool ignoreCase)
    {
        foreach (string head in heads)
        {
            _ends |= 1u << (head.Length - 1);
            for (int i = 0; i < head.Length; i++)
            {
                int variant = head[i];
                do
                {
                    _masks[SlotOf((char)variant)] |= 1u << i;
                    variant = ignoreCase ? CaseFolding.NextVariant(variant) : variant;
                }
                while (variant != head[i]);
            }
        }
    }

    private enum Verdict : byte
    {
        Unknown,
        No,
        Maybe,
    }

    /// <summary>The start of a term's longest line.</summary>
    public static string HeadOf(string term)
    {
        string line = term.Split('\r', '\n').MaxBy(each => each.Length)!;
        return line[..Math.Min(line.Length, Longest)];
    }

    /// <summary>Judges the character at a place, and gives the next place at which another could start.</summary>
    [MethodImpl(Compilation.Hot)]
    public bool MayHave(ReadOnlySpan<byte> data, int place, out int next)
    {
        bool isAscii = data[place] < 0x80;
        int length = ReadSpecial(data[place..], out int codePoint);
        next = place + (isAscii ? 1 : Math.Max(length, 1));
        if (length == 0)
        {
            // A stray byte can change how all of its line is read.
            return !isAscii;
        }

        // A colour code that is partly escaped is not followed any further.
        uint state = StateBefore(data, place);
        if (codePoint == ColourCodes.Escape && state != 0)
        {
            return true;
        }

        return Advance(ref state, codePoint, mayStart: 1) || (state != 0 && MayGoOn(data[(place + length)..], state));
    }

    /// <summary>A quick look at what follows the first letter of a head. False if none can go on there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayBeSecond(ReadOnlySpan<byte> data, int place)
    {
        if (place + 2 >= data.Length || data[place] >= 0xF0)
        {
            return true;
        }

        int lead = data[place];
        int firstTwo = ((lead & 0x1F) << 6) | (data[place + 1] & 0x3F);
        char character = (char)(lead switch
        {
            < 0x80 => lead,
            < 0xE0 => firstTwo,
            _ => (firstTwo << 6) | (data[place + 2] & 0x3F),
        });
        Verdict known = _seconds[character];
        return known != Verdict.No && (known == Verdict.Maybe || JudgeAsSecond(character));
    }

    // The two cases of a letter beyond the basic plane differ in a surrogate, so all of those are alike.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(char character) => character switch
    {
        < '\x80' => character,
        >= '\uD800' and <= '\uDFFF' => 0x80,
        _ => 0x80 + (character % SharedMasks),
    };

    /// <summary>The length of the character, escape or colour code that starts here, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadSpecial(ReadOnlySpan<byte> bytes, out int codePoint)
    {
        codePoint = bytes[0];
        if (codePoint >= 0x80)
        {
            int length = Utf8Validator.SequenceLength(bytes);
            codePoint = length == 0 ? codePoint : Utf8Validator.CodePointOf(bytes[..length]);
            return length;
        }

        // These fill web logs and JSON, and are read without being copied.
        switch (bytes)
        {
            case [(byte)'+', ..]:
                codePoint = ' ';
                return 1;
            case [(byte)'\\', (byte)'\\' or (byte)'"' or (byte)'/', ..]:
                codePoint = bytes[1];
                return 2;
            case [(byte)'%', >= (byte)'2' and <= (byte)'7', _, ..] when HexDigit.ValueOf(bytes[2]) >= 0:
                codePoint = (16 * HexDigit.ValueOf(bytes[1])) + HexDigit.ValueOf(bytes[2]);
                return 3;
            default:
                return ReadEscape(bytes, out codePoint);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private static int ReadEscape(ReadOnlySpan<byte> bytes, out int codePoint)
    {
        bool isColour = bytes[0] == ColourCodes.Escape;
        Span<char> chars = stackalloc char[ColourCodes.Longest];
        chars = chars[..Math.Min(bytes.Length, isColour ? ColourCodes.Longest : Escapes.Longest)];
        for (int i = 0; i < chars.Length; i++)
        {
            chars[i] = (char)bytes[i];
        }

        if (!isColour)
        {
            return Escapes.Read(chars, out codePoint);
        }

        int codeLength = ColourCodes.LengthAtStart(chars);
        codePoint = codeLength > 0 ? Invisible : ColourCodes.Escape;
        return Math.Max(codeLength, 1);
    }

    private bool JudgeAsSecond(char character)
    {
        uint state = 1;
        bool isOpen = character == ColourCodes.Escape || Escapes.KindOf(character) != EscapeKinds.None;
        bool mayBe = isOpen || (_ends & 1) != 0 || Advance(ref state, character, mayStart: 0) || state != 0;
        _seconds[character] = mayBe ? Verdict.Maybe : Verdict.No;
        return mayBe;
    }

    /// <summary>Bit i is set where the plain bytes before a place could be a head up to its character i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint StateBefore(ReadOnlySpan<byte> data, int place)
    {
        uint state = uint.MaxValue;
        for (int back = 0; back < MostStepsBack && state != 0; back++)
        {
            int index = place - 1 - back;
            uint mask = index >= 0 && data[index] < 0x80 ? _masks[data[index]] : 0;
            uint startsLater = (1u << back) - 1;
            state &= (mask << back) | startsLater;
        }

        return state;
    }

    /// <summary>True if a head ends in the character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Advance(ref uint state, int codePoint, uint mayStart)
    {
        string form = codePoint > char.MaxValue ? "\uD800\uDC00" : PlainForms.Of((char)codePoint);
        foreach (char character in form)
        {
            state = ((state << 1) | mayStart) & _masks[SlotOf(character)];
            if ((state & _ends) != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Follows the heads under way. It gives up at a further escape, which has two readings.</summary>
    [MethodImpl(Compilation.Hot)]
    private bool MayGoOn(ReadOnlySpan<byte> rest, uint state)
    {
        for (int step = 0; state != 0 && !rest.IsEmpty; step++)
        {
            byte first = rest[0];
            int codePoint = first;
            int length = first is >= 0x80 or (byte)ColourCodes.Escape ? ReadSpecial(rest, out codePoint) : 1;
            bool isEscape = Escapes.KindOf((char)first) != EscapeKinds.None && ReadSpecial(rest, out _) > 0;
            bool isUnknown = length == 0 || isEscape || codePoint == ColourCodes.Escape || step == Longest;
            if (isUnknown || Advance(ref state, codePoint, mayStart: 0))
            {
                return true;
            }

            rest = rest[length..];
        }

        return false;
    }
}
