using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Gathers signs that a text is not all in the encoding that it is read in, for one warning at its end.
/// A binary file gets none.
/// </summary>
internal sealed class EncodingWarnings(TextCodec codec, PageGuesser? pages = null)
{
    private bool _isForeign;
    private bool _leavesUtf16;
    private NulMeaning _nuls;
    private PageNotes? _pageNotes;

    /// <summary>The work finds hits in a part that has another width, and only miscounts its lines.</summary>
    public bool FindsOtherWidth { get; init; }

    public bool IsForeign => _isForeign && _nuls != NulMeaning.Binary;

    /// <summary>Looks for a change to or from UTF-16. Only a block with a NUL can start the first.</summary>
    public void NoteWidth(in Block block)
    {
        if (_nuls == NulMeaning.Unknown && codec.LineEnds.UnitSize == 1)
        {
            _nuls = NulBytes.MeaningIn(block.Bytes, startsFile: block.Offset == 0);
        }

        if (!_leavesUtf16 && codec == Utf16Codec.LittleEndian)
        {
            _leavesUtf16 = HoldsEightBitLine(block.Bytes);
        }
    }

    /// <summary>Looks at bytes whose reading matters: a reported line, or any when a pattern is not ASCII.</summary>
    public void NoteStrays(ReadOnlySpan<byte> bytes)
    {
        bool isOpen = !_isForeign && _nuls != NulMeaning.Binary;
        if (isOpen && codec is Utf8Codec utf8 && !utf8.IsUniform(bytes) && !IsBinary(bytes))
        {
            _isForeign = LegacyText.LooksForeign(bytes, utf8) && pages?.KnowsPageOf(bytes) != true;
        }
    }

    /// <summary>A NUL mostly shows that the block is binary, which is quicker to tell than that the line is.</summary>
    public void NoteStraysOfLine(ReadOnlySpan<byte> line, in Block block)
    {
        if (codec is Utf8Codec && line.IndexOf((byte)0) >= 0)
        {
            NoteWidth(block);
        }

        NoteStrays(line);
    }

    /// <summary>Takes over what the guesser has found so far.</summary>
    public void NotePages()
    {
        Add(pages?.Notes);
        pages?.Notes = null;
    }

    /// <summary>Adds what was seen in a later part of the same text.</summary>
    public void Add(EncodingWarnings later)
    {
        Add(later._pageNotes);
        _isForeign |= later._isForeign;
        _leavesUtf16 |= later._leavesUtf16;
        if (_nuls == NulMeaning.Unknown)
        {
            _nuls = later._nuls;
        }
    }

    /// <summary>True if there was cause to warn. Bytes that are still compressed are no text, and give none.</summary>
    public bool Warn(StoredText text, IWorkHost host)
    {
        NotePages();
        _pageNotes?.Report(text.Origin, host);
        if (text.CompressedAs is not null || Warning(text.Origin) is not Notice warning)
        {
            return false;
        }

        host.Report(warning);
        return true;
    }

    public Notice? Warning(Origin origin)
    {
        if (_nuls == NulMeaning.Utf16 || _leavesUtf16)
        {
            string direction = _leavesUtf16 ? "from" : "to";
            string effect = FindsOtherWidth
                ? "line numbers and context in that part may be wrong."
                : "hits in that part are missed. Find-Substring finds them.";
            return Notice.Warning(
                origin.Path, $"'{origin}' changes {direction} UTF-16 part of the way through, so {effect}");
        }

        if (IsForeign)
        {
            return Notice.Warning(
                origin.Path,
                $"'{origin}' is not UTF-8 and does not look like {((Utf8Codec)codec).Fallback.Name}, "
                + "so hits may be missed or lines garbled. Name its encoding with -Encoding.");
        }

        return _nuls == NulMeaning.Binary ? null : _pageNotes?.Warning(origin);
    }

    private void Add(PageNotes? notes)
    {
        if (notes is not null)
        {
            _pageNotes ??= new PageNotes();
            _pageNotes.Add(notes);
        }
    }

    private static bool IsBinary(ReadOnlySpan<byte> bytes) =>
        NulBytes.MeaningIn(bytes, startsFile: false) == NulMeaning.Binary;

    private static bool HoldsEightBitLine(ReadOnlySpan<byte> bytes)
    {
        // A bare LF may be half of a character in UTF-16, so it counts only at the end.
        if (bytes is [.. var line, (byte)'\n'] && EndsInAscii(line, 4))
        {
            return true;
        }

        // The two bytes of an 8-bit CRLF spell no character.
        int end = bytes.IndexOf("\r\n"u8);
        return end >= 0 && EndsInAscii(bytes[..end], 2);
    }

    private static bool EndsInAscii(ReadOnlySpan<byte> bytes, int count)
    {
        for (int back = 1; back <= count; back++)
        {
            if (back > bytes.Length || bytes[^back] is < (byte)' ' or > (byte)'~')
            {
                return false;
            }
        }

        return true;
    }
}
