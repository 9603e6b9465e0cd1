using System.Text;

namespace StringMatch.Formats.Documents.Pdf;

/// <summary>A font's ToUnicode map, from its codes to text (ISO 32000-1, 9.10.3).</summary>
internal sealed class UnicodeMap
{
    private readonly Dictionary<int, string> _singles = [];
    private readonly List<(int First, int Last, string Text)> _ranges = [];

    public UnicodeMap(ReadOnlyMemory<byte> content)
    {
        PdfLexer lexer = new(content);
        while (lexer.Next() is { IsEmpty: false } word)
        {
            if (word.SequenceEqual("endbfchar"u8))
            {
                AddSingles(lexer);
            }
            else if (word.SequenceEqual("endbfrange"u8))
            {
                AddRanges(lexer);
            }
        }
    }

    public string? TextOf(int code)
    {
        if (_singles.TryGetValue(code, out string? single))
        {
            return single;
        }

        for (int i = _ranges.Count - 1; i >= 0; i--)
        {
            (int first, int last, string text) = _ranges[i];
            if (code >= first && code <= last && text.Length > 0)
            {
                return text[..^1] + (char)(text[^1] + code - first);
            }
        }

        return null;
    }

    private static int CodeOf(PdfLexer lexer, int operand)
    {
        int code = 0;
        foreach (byte value in lexer.BytesOf(lexer.Operands[operand]))
        {
            code = (code << 8) | value;
        }

        return code;
    }

    private static string TextOf(PdfLexer lexer, int operand)
    {
        Operand target = lexer.Operands[operand];
        if (target.Kind == OperandKind.Name)
        {
            return GlyphText.OfName(lexer.NameOf(target)) ?? GlyphText.Unknown;
        }

        ReadOnlySpan<byte> bytes = lexer.BytesOf(target);
        return bytes.Length == 1 ? ((char)bytes[0]).ToString() : Encoding.BigEndianUnicode.GetString(bytes);
    }

    private void AddSingles(PdfLexer lexer)
    {
        for (int i = 0; i + 1 < lexer.Operands.Count; i += 2)
        {
            _singles[CodeOf(lexer, i)] = TextOf(lexer, i + 1);
        }
    }

    private void AddRanges(PdfLexer lexer)
    {
        List<Operand> operands = lexer.Operands;
        for (int i = 0; i + 2 < operands.Count; i++)
        {
            int first = CodeOf(lexer, i);
            int last = CodeOf(lexer, i + 1);
            i += 2;
            if (operands[i].Kind != OperandKind.ArrayStart)
            {
                _ranges.Add((first, last, TextOf(lexer, i)));
                continue;
            }

            for (i++; i < operands.Count && operands[i].Kind != OperandKind.ArrayEnd; i++)
            {
                _singles[first++] = TextOf(lexer, i);
            }
        }
    }
}
