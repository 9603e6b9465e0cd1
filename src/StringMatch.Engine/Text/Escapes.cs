using System.Net;
using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>Reads single escapes.</summary>
internal static class Escapes
{
    /// <summary>Four bytes of UTF-8 in a URL.</summary>
    public const int Longest = 12;

    private const int Invalid = -1;

    /// <summary>The kind of escape that a character could start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EscapeKinds KindOf(char first) => first switch
    {
        '\\' => EscapeKinds.Json,
        '%' => EscapeKinds.Url,
        '&' => EscapeKinds.Xml,
        '+' => EscapeKinds.Plus,
        _ => EscapeKinds.None,
    };

    /// <summary>The length of the escape that starts a text, or 0. JSON gives each half of a surrogate pair.</summary>
    [MethodImpl(Compilation.Hot)]
    public static int Read(ReadOnlySpan<char> text, out int codePoint)
    {
        codePoint = ' ';
        int length = KindOf(text[0]) switch
        {
            EscapeKinds.Json => ReadJson(text, out codePoint),
            EscapeKinds.Url => ReadUrl(text, out codePoint),
            EscapeKinds.Xml => ReadXml(text, out codePoint),
            EscapeKinds.Plus => 1,
            _ => 0,
        };
        return codePoint == Invalid ? 0 : length;
    }

    private static int ReadJson(ReadOnlySpan<char> text, out int codePoint)
    {
        if (text is [_, 'u', _, _, _, _, ..])
        {
            codePoint = Number(text[2..6], radix: 16);
            return 6;
        }

        codePoint = text switch
        {
            [_, '"' or '\\' or '/', ..] => text[1],
            [_, 'b', ..] => '\b',
            [_, 'f', ..] => '\f',
            [_, 'n', ..] => '\n',
            [_, 'r', ..] => '\r',
            [_, 't', ..] => '\t',
            _ => Invalid,
        };
        return 2;
    }

    /// <summary>A byte that starts no UTF-8 is Latin-1, as older programs write it.</summary>
    private static int ReadUrl(ReadOnlySpan<char> text, out int codePoint)
    {
        codePoint = UrlByte(text);
        if (codePoint < 0x80)
        {
            return 3;
        }

        Span<byte> bytes = stackalloc byte[TextCodec.LongestCharacter];
        int count = 0;
        while (count < bytes.Length && UrlByte(text[(3 * count)..]) != Invalid)
        {
            bytes[count] = (byte)UrlByte(text[(3 * count)..]);
            count++;
        }

        int length = Utf8Validator.SequenceLength(bytes[..count]);
        if (length == 0)
        {
            return 3;
        }

        codePoint = Utf8Validator.CodePointOf(bytes[..length]);
        return 3 * length;
    }

    private static int UrlByte(ReadOnlySpan<char> text) => text is ['%', _, _, ..] ? Number(text[1..3], 16) : Invalid;

    private static int ReadXml(ReadOnlySpan<char> text, out int codePoint)
    {
        int length = text[..Math.Min(text.Length, Longest)].IndexOf(';') + 1;
        codePoint = text[..length] switch
        {
            [] => Invalid,
            [_, '#', 'x' or 'X', .. var digits, _] => Number(digits, radix: 16),
            [_, '#', .. var digits, _] => Number(digits, radix: 10),
            "&amp;" => '&',
            "&lt;" => '<',
            "&gt;" => '>',
            "&quot;" => '"',
            "&apos;" => '\'',
            _ => HtmlEntity(text[..length]),
        };
        return length;
    }

    private static int HtmlEntity(ReadOnlySpan<char> entity)
    {
        string decoded = WebUtility.HtmlDecode(entity.ToString());
        return decoded.Length == 1 ? decoded[0] : Invalid;
    }

    private static int Number(ReadOnlySpan<char> digits, int radix)
    {
        int number = 0;
        foreach (char digit in digits)
        {
            int value = HexDigit.ValueOf(digit);
            number = (number * radix) + value;
            if (value < 0 || value >= radix || number > 0x10FFFF)
            {
                return Invalid;
            }
        }

        return digits.IsEmpty ? Invalid : number;
    }
}
