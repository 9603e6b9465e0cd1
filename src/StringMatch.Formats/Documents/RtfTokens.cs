using StringMatch.Engine.Text;

namespace StringMatch.Formats.Documents;

internal enum RtfToken
{
    End,
    Open,
    Close,

    /// <summary>A control word, or a control symbol as a word of one character.</summary>
    Word,

    /// <summary>A byte of text, in the code page of its font.</summary>
    Byte,

    /// <summary>A byte of the data that follows \bin.</summary>
    Binary,
}

/// <summary>Cuts RTF into its tokens.</summary>
internal sealed class RtfTokens(Stream rtf, CancellationToken cancellation)
{
    private const int LongestWord = 32;

    private readonly byte[] _buffer = new byte[16 * 1024];
    private readonly char[] _letters = new char[LongestWord];
    private int _position;
    private int _length;
    private int _binaryLeft;

    public string Word { get; private set; } = "";

    /// <summary>The parameter of the word, if it has one.</summary>
    public int? Number { get; private set; }

    public byte Byte { get; private set; }

    public RtfToken Read()
    {
        while (Peek() is int next and >= 0)
        {
            _position++;
            Byte = (byte)next;
            if (_binaryLeft > 0)
            {
                _binaryLeft--;
                return RtfToken.Binary;
            }

            switch (next)
            {
                case '{':
                    return RtfToken.Open;
                case '}':
                    return RtfToken.Close;
                case '\\':
                    return ReadControl();
                case >= ' ' or '\t':
                    return RtfToken.Byte;
            }
        }

        return RtfToken.End;
    }

    private static bool IsLetter(int value) => value is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    private int Peek()
    {
        if (_position == _length)
        {
            cancellation.ThrowIfCancellationRequested();
            _position = 0;
            _length = rtf.Read(_buffer, 0, _buffer.Length);
        }

        return _length > 0 ? _buffer[_position] : -1;
    }

    private bool Accept(char expected)
    {
        bool isNext = Peek() == expected;
        _position += isNext ? 1 : 0;
        return isNext;
    }

    private RtfToken ReadControl()
    {
        Number = null;
        int first = Peek();
        if (IsLetter(first))
        {
            ReadWord();
            return RtfToken.Word;
        }

        if (first < 0)
        {
            return RtfToken.End;
        }

        _position++;
        Byte = first == '\'' ? ReadHexByte() : (byte)first;
        if (first is '\'' or '\\' or '{' or '}')
        {
            return RtfToken.Byte;
        }

        Word = first is '\r' or '\n' ? "par" : ((char)first).ToString();
        return RtfToken.Word;
    }

    private byte ReadHexByte()
    {
        int value = 0;
        for (int count = 0; count < 2 && HexDigit.ValueOf(Peek()) is int digit and >= 0; count++)
        {
            value = (value * 16) + digit;
            _position++;
        }

        return (byte)value;
    }

    private void ReadWord()
    {
        int length = 0;
        while (length < LongestWord && IsLetter(Peek()))
        {
            _letters[length++] = (char)_buffer[_position++];
        }

        Word = new string(_letters, 0, length);
        int sign = Accept('-') ? -1 : 1;
        long size = 0;
        while (Peek() is >= '0' and <= '9')
        {
            size = Math.Min((size * 10) + _buffer[_position++] - '0', int.MaxValue);
            Number = sign * (int)size;
        }

        Accept(' ');
        _binaryLeft = Word == "bin" ? Number ?? 0 : 0;
    }
}
