using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>
/// Encodes replacements for one file. A file that is read as UTF-8 may really be in the fallback code
/// page, wholly or line by line, and a replacement is spelled as the text around it is.
/// </summary>
internal sealed class ReplacementSpeller(StoredText text, Replacements replacements)
{
    private readonly Utf8Codec? _unsure =
        text.Encoding.IsCertain || replacements.AreAscii ? null : text.Codec as Utf8Codec;

    private readonly HashSet<string> _noted = [];
    private readonly Dictionary<(string, TextCodec), byte[]> _spellings = [];
    private long _strays;
    private long _sequences;

    private TextCodec Prevailing => _strays > _sequences ? _unsure!.Fallback : text.Codec;

    /// <summary>Is shown every block of the file before anything is spelled.</summary>
    public void Survey(ReadOnlySpan<byte> bytes)
    {
        if (_unsure is not null)
        {
            (int strays, int sequences, _) = LegacyText.Count(bytes);
            _strays += strays;
            _sequences += sequences;
        }
    }

    public void Note(string replacement) => _noted.Add(replacement);

    /// <summary>Throws, before anything is written, if the encoding cannot spell a replacement that it needs.</summary>
    public void CheckNoted()
    {
        foreach (string replacement in _noted)
        {
            Spell(replacement, Prevailing);
        }
    }

    /// <summary>
    /// <paramref name="reading"/> is the codec that read the line of the <paramref name="replaced"/> bytes.
    /// </summary>
    public byte[] Spell(string replacement, ReadOnlySpan<byte> replaced, TextCodec reading) =>
        Spell(replacement, CodecFor(replaced, reading));

    private TextCodec CodecFor(ReadOnlySpan<byte> replaced, TextCodec reading)
    {
        if (_unsure is null)
        {
            return text.Codec;
        }

        (int strays, int sequences, _) = LegacyText.Count(replaced);
        if (strays > 0 || reading != _unsure)
        {
            return _unsure.Fallback;
        }

        return sequences > 0 ? _unsure : Prevailing;
    }

    private byte[] Spell(string replacement, TextCodec codec)
    {
        if (!_spellings.TryGetValue((replacement, codec), out byte[]? bytes))
        {
            bytes = codec.TryEncode(replacement) ?? throw Refusals.Unspellable(codec.Name, replacement);
            _spellings.Add((replacement, codec), bytes);
        }

        return bytes;
    }
}
