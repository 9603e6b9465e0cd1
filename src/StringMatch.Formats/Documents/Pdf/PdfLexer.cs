using System.Text;
using StringMatch.Engine.Text;

namespace StringMatch.Formats.Documents.Pdf;

internal enum OperandKind
{
    Number,
    String,
    Name,
    ArrayStart,
    ArrayEnd,
}

/// <summary>For a string or a name, <see cref="PdfLexer.BytesOf"/> gives the bytes.</summary>
internal readonly record struct Operand(OperandKind Kind, double Number = 0, int Start = 0, int Length = 0);

/// <summary>
/// Cuts a content stream or a CMap into operators and their operands (ISO 32000-1, 7.2 and 7.8). Arrays and
/// dictionaries are left flat. PdfPig's own parser makes an object of each operator, and most draw no text.
/// </summary>
internal sealed class PdfLexer(ReadOnlyMemory<byte> content)
{
    private byte[] _strings = new byte[256];
    private int _stringsLength;
    private int _position;

    public List<Operand> Operands { get; } = [];

    /// <summary>It has met what no content holds, so some text may have been taken for something else.</summary>
    public bool IsDamaged { get; private set; }

    /// <summary>Reads up to the next operator, and gives it. Empty at the end.</summary>
    public ReadOnlySpan<byte> Next()
    {
        ReadOnlySpan<byte> data = content.Span;
        Operands.Clear();
        _stringsLength = 0;
        while (_position < data.Length)
        {
            byte first = data[_position];
            if (IsSpace(first))
            {
                _position++;
            }
            else if (IsDelimiter(first))
            {
                _position++;
                ReadDelimited(first, data);
            }
            else if (first is (>= (byte)'0' and <= (byte)'9') or (byte)'-' or (byte)'+' or (byte)'.')
            {
                Operands.Add(new Operand(OperandKind.Number, ReadNumber(data)));
            }
            else
            {
                ReadOnlySpan<byte> word = ReadWord(data);
                IsDamaged |= first is < 0x20 or > 0x7E;
                if (word.Length < 4 || !IsConstant(word))
                {
                    return word;
                }
            }
        }

        return default;
    }

    public ReadOnlySpan<byte> BytesOf(Operand operand) => _strings.AsSpan(operand.Start, operand.Length);

    /// <summary>Decoded as PdfPig decodes the keys of a dictionary.</summary>
    public string NameOf(Operand operand) => Encoding.UTF8.GetString(_strings, operand.Start, operand.Length);

    /// <summary>Nothing gives the length of an inline picture. It ends at an EI that has operators after it.</summary>
    public void SkipPicture()
    {
        const int Checked = 10;
        ReadOnlySpan<byte> data = content.Span;
        while (data[_position..].IndexOf("EI"u8) is int distance and >= 0)
        {
            _position += distance + 2;
            ReadOnlySpan<byte> after = data.Slice(_position, Math.Min(Checked, data.Length - _position));
            if (after.IsEmpty || (IsSpace(after[0]) && IsPlain(after)))
            {
                return;
            }
        }

        _position = data.Length;
        IsDamaged = true;
    }

    private static bool IsPlain(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            if (value is > 0x7E or (< 0x20 and not (9 or 10 or 13)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsConstant(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("true"u8) || word.SequenceEqual("false"u8) || word.SequenceEqual("null"u8);

    private static bool IsSpace(byte value) => value is 32 or 10 or 13 or 9 or 12 or 0;

    private static bool IsDelimiter(byte value) =>
        (char)value is '(' or ')' or '<' or '>' or '[' or ']' or '{' or '}' or '/' or '%';

    private void ReadDelimited(byte delimiter, ReadOnlySpan<byte> data)
    {
        int start = _stringsLength;
        switch ((char)delimiter)
        {
            case '(':
                ReadString(data);
                Operands.Add(new Operand(OperandKind.String, 0, start, _stringsLength - start));
                break;
            case '<' when _position < data.Length && data[_position] == '<':
                _position++;
                break;
            case '<':
                ReadHex(data);
                Operands.Add(new Operand(OperandKind.String, 0, start, _stringsLength - start));
                break;
            case '/':
                ReadName(data);
                Operands.Add(new Operand(OperandKind.Name, 0, start, _stringsLength - start));
                break;
            case '[':
                Operands.Add(new Operand(OperandKind.ArrayStart));
                break;
            case ']':
                Operands.Add(new Operand(OperandKind.ArrayEnd));
                break;
            case '%':
                int length = data[_position..].IndexOfAny((byte)'\r', (byte)'\n');
                _position = length < 0 ? data.Length : _position + length;
                break;
        }
    }

    private ReadOnlySpan<byte> ReadWord(ReadOnlySpan<byte> data)
    {
        int start = _position;
        while (_position < data.Length && !IsSpace(data[_position]) && !IsDelimiter(data[_position]))
        {
            _position++;
        }

        return data[start.._position];
    }

    private double ReadNumber(ReadOnlySpan<byte> data)
    {
        double digits = 0;
        double divisor = 1;
        bool isFraction = false;
        bool isNegative = false;
        for (; _position < data.Length; _position++)
        {
            char next = (char)data[_position];
            if (next is >= '0' and <= '9')
            {
                digits = (digits * 10) + (next - '0');
                divisor *= isFraction ? 10 : 1;
            }
            else if (next is '.' or '-' or '+')
            {
                isFraction |= next == '.';
                isNegative |= next == '-';
            }
            else
            {
                break;
            }
        }

        return (isNegative ? -digits : digits) / divisor;
    }

    private void ReadName(ReadOnlySpan<byte> data)
    {
        ReadOnlySpan<byte> name = ReadWord(data);
        for (int i = 0; i < name.Length; i++)
        {
            bool mayBeEscape = name[i] == '#' && i + 2 < name.Length;
            if (mayBeEscape && (HexDigit.ValueOf(name[i + 1]) | HexDigit.ValueOf(name[i + 2])) >= 0)
            {
                Append((HexDigit.ValueOf(name[i + 1]) * 16) + HexDigit.ValueOf(name[i + 2]));
                i += 2;
            }
            else
            {
                Append(name[i]);
            }
        }
    }

    private void ReadHex(ReadOnlySpan<byte> data)
    {
        bool isSecond = false;
        while (_position < data.Length)
        {
            byte next = data[_position++];
            int value = HexDigit.ValueOf(next);
            if (next == '>')
            {
                return;
            }

            if (value < 0)
            {
                IsDamaged |= !IsSpace(next);
                continue;
            }

            if (isSecond)
            {
                _strings[_stringsLength - 1] |= (byte)value;
            }
            else
            {
                Append(value * 16);
            }

            isSecond = !isSecond;
        }

        IsDamaged = true;
    }

    private void ReadString(ReadOnlySpan<byte> data)
    {
        int depth = 1;
        while (_position < data.Length)
        {
            byte next = data[_position++];
            if (next == '\\' && _position < data.Length)
            {
                ReadEscape(data);
                continue;
            }

            if (next == '(')
            {
                depth++;
            }
            else if (next == ')' && --depth == 0)
            {
                return;
            }

            Append(next);
        }

        IsDamaged = true;
    }

    private void ReadEscape(ReadOnlySpan<byte> data)
    {
        char next = (char)data[_position++];
        if (next is >= '0' and <= '7')
        {
            int value = next - '0';
            int end = Math.Min(_position + 2, data.Length);
            while (_position < end && (char)data[_position] is >= '0' and <= '7')
            {
                value = (value * 8) + (data[_position++] - '0');
            }

            Append(value);
        }
        else if (next == '\r' && _position < data.Length && data[_position] == '\n')
        {
            _position++;
        }
        else if (next is not ('\r' or '\n'))
        {
            Append(next switch { 'n' => '\n', 'r' => '\r', 't' => '\t', 'b' => '\b', 'f' => '\f', _ => next });
        }
    }

    private void Append(int value)
    {
        if (_stringsLength == _strings.Length)
        {
            Array.Resize(ref _strings, _stringsLength * 2);
        }

        _strings[_stringsLength++] = (byte)value;
    }
}
