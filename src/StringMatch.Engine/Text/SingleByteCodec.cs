using System.Runtime.CompilerServices;
using System.Text;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Text;

/// <summary>A code page with one byte to a character.</summary>
internal sealed class SingleByteCodec : TextCodec
{
    private readonly string _characters;

    public SingleByteCodec(Encoding encoding)
        : this(encoding, CharactersOf(encoding))
    {
    }

    // EBCDIC keeps its line ends at other codes than ASCII does.
    private SingleByteCodec(Encoding encoding, string characters)
        : base(encoding, new LineEnds(1, (uint)characters.IndexOf('\n'), (uint)characters.IndexOf('\r')))
    {
        _characters = characters;
    }

    public char CharacterOf(byte value) => _characters[value];
    [MethodImpl(Compilation.Hot)]
    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars)
    {
        for (int i = 0; i < bytes.Length; i++)
        {
            chars[i] = _characters[bytes[i]];
        }

        return bytes.Length;
    }

    public override int ByteCountOf(ReadOnlySpan<byte> bytes, ref int chars) => chars;

    public override int SafeCut(ReadOnlySpan<byte> bytes) => bytes.Length;

    public override int Spell(int codePoint, Span<byte> bytes)
    {
        int code = codePoint > char.MaxValue ? -1 : _characters.IndexOf((char)codePoint);
        if (code < 0)
        {
            return NoSpelling;
        }

        bytes[0] = (byte)code;
        return _characters.LastIndexOf((char)codePoint) == code ? 1 : ManySpellings;
    }

    public override byte[]? TryEncode(string text)
    {
        byte[]? bytes = base.TryEncode(text);
        if (bytes is null && Encoding.CodePage == Vietnamese.CodePage)
        {
            return base.TryEncode(Vietnamese.WithFewestTonesApart(Normalization.Compose(text)));
        }

        return bytes;
    }

    private static string CharactersOf(Encoding encoding)
    {
        const int FirstHighByte = 0x80;
        string characters = encoding.GetString([.. Enumerable.Range(0, 256).Select(value => (byte)value)]);

        // Mono gives a question mark for a byte that the page leaves undefined, whatever the fallback.
        return characters[..FirstHighByte] + characters[FirstHighByte..].Replace('?', (char)Replacement);
    }
}
