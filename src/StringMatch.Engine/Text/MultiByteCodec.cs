using System.Text;

namespace StringMatch.Engine.Text;

/// <summary>A code page such as Shift-JIS or GB18030, where an ASCII byte may end another character.</summary>
internal sealed class MultiByteCodec(Encoding encoding) : VariableWidthCodec(encoding, LineEnds.Ascii)
{
    private const int NotACharacter = -1;

    // What each sequence of one or two bytes decodes to, filled in as they are met: asking the encoding is slow.
    private readonly int[] _known = new int[char.MaxValue + 1];

    /// <summary>Spells a character as the page's encoder does, though a few can be stored in a second way.</summary>
    public bool SpellsUsualWay { get; init; }

    public override int ReadOne(ReadOnlySpan<byte> bytes, out int codePoint)
    {
        codePoint = bytes[0];
        if (codePoint < 0x80)
        {
            return 1;
        }

        int longest = Math.Min(LongestCharacter, bytes.Length);
        for (int length = 1; length <= longest; length++)
        {
            // No character ends in a control byte, so a bad byte never swallows a line end.
            if (bytes[length - 1] < ' ')
            {
                break;
            }

            codePoint = length > 2 ? DecodeOne(bytes[..length]) : Known(bytes[..length]);
            if (codePoint != NotACharacter)
            {
                return length;
            }
        }

        codePoint = Replacement;
        return 1;
    }

    public override int Spell(int codePoint, Span<byte> bytes)
    {
        if (codePoint < 0x80)
        {
            return base.Spell(codePoint, bytes);
        }

        // These code pages store some characters twice over.
        if (!SpellsUsualWay || codePoint is Replacement or (>= 0xD800 and <= 0xDFFF))
        {
            return ManySpellings;
        }

        string character = char.ConvertFromUtf32(codePoint);
        byte[] spelling = Encoding.GetBytes(character);

        // The cases of a letter must be equally long. GB18030 takes four bytes for those that Chinese never uses.
        bool hasCase = char.IsUpper(character, 0) || char.IsLower(character, 0);
        if (GetString(spelling) != character || (hasCase && spelling.Length != 2))
        {
            return NoSpelling;
        }

        spelling.CopyTo(bytes);
        return spelling.Length;
    }

    private int Known(ReadOnlySpan<byte> bytes)
    {
        ref int known = ref _known[bytes.Length == 1 ? bytes[0] : (bytes[0] << 8) | bytes[1]];
        if (known == 0)
        {
            known = DecodeOne(bytes);
        }

        return known;
    }

    private int DecodeOne(ReadOnlySpan<byte> bytes)
    {
        char[] chars = new char[2 * LongestCharacter];
        return DecodeWithoutFlush(bytes, chars) switch
        {
            // Mono gives this dot for bytes that Shift-JIS leaves undefined, whatever the fallback.
            1 when chars[0] == '・' && !bytes.SequenceEqual(Encoding.GetBytes(chars, 0, 1)) => NotACharacter,
            1 when chars[0] is not Replacement and >= '\x80' => chars[0],
            2 when char.IsSurrogatePair(chars[0], chars[1]) => char.ConvertToUtf32(chars[0], chars[1]),
            _ => NotACharacter,
        };
    }

    /// <summary>Gives nothing for the start of a longer character.</summary>
    private int DecodeWithoutFlush(ReadOnlySpan<byte> bytes, char[] chars)
    {
        try
        {
            return Encoding.GetDecoder().GetChars(bytes.ToArray(), 0, bytes.Length, chars, 0, flush: false);
        }
        catch (IndexOutOfRangeException)
        {
            // Mono reads past its tables for some bytes that EUC-JP leaves undefined.
            return 0;
        }
    }
}
