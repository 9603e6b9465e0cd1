using System.Text;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Extracting;

/// <summary>Reads the pieces of one stored text, a block at a time.</summary>
internal sealed class PieceReader
{
    private readonly StoredText _text;
    private readonly int _longestMarker;
    private readonly int _longestPiece;
    private readonly IWorkHost _host;
    private readonly WindowReader _reader;
    private readonly TextWindow _window;
    private readonly LineCounter _lines;
    private readonly PieceFinder _finder;
    private OpenPiece? _open;

    public PieceReader(StoredText text, Markers markers, Limits limits, int longestPiece, IWorkHost host)
    {
        _text = text;
        _longestMarker = markers.LongestOccurrence;
        _longestPiece = longestPiece;
        _host = host;
        _reader = new WindowReader(text, limits, markers.IsAscii, host);
        _window = _reader.Window;
        _lines = new LineCounter(_window);
        _finder = new PieceFinder(markers, forFiles: true, host.Cancellation);
    }

    public bool IsEnded { get; private set; }

    // Every marker that starts before this is in the window, with the characters that could touch it.
    private long Settled => IsEnded ? _window.End : _window.End - _longestMarker - WordBoundaries.Reach;

    public void ReadBlock() => IsEnded = !_reader.TryAppend() || _reader.IsAtEnd;

    /// <summary>The next piece that ends in what has been read, or null.</summary>
    public ExtractedText? NextPiece()
    {
        while (_finder.TryNext(_window.View(Settled), out long position))
        {
            if (_finder.IsOpen)
            {
                _lines.MoveTo(position);
                _open = new OpenPiece(position, _lines.LineNumber, _lines.Index, _window.ByteOffsetOf(position));
                continue;
            }

            ExtendOpenPiece(position);
            if (_open is OpenPiece piece)
            {
                _open = null;
                return new ExtractedText(
                    _text.Origin, piece.LineNumber, piece.Index, piece.ByteOffset, piece.Text.ToString());
            }
        }

        ExtendOpenPiece(Settled);
        _lines.MoveTo(Settled);
        _window.Release(Settled - WordBoundaries.Reach);
        return null;
    }

    public void Finish(bool isCutShort)
    {
        if (_open is not null && !isCutShort)
        {
            _host.Report(Notice.Warning(
                _text.Origin.Path, $"Line {_open.LineNumber} of '{_text.Origin}' has a start marker with no end."));
        }

        _reader.Warnings.Warn(_text, _host);
    }

    /// <summary>A piece that passes the limit is reported and dropped, and the search goes on after its end.</summary>
    private void ExtendOpenPiece(long end)
    {
        if (_open is null || end <= _open.End)
        {
            return;
        }

        _reader.Warnings.NoteStrays(_window.BytesBetween(_open.End, end));
        if (_window.ByteOffsetOf(end) - _open.ByteOffset <= _longestPiece)
        {
            _open.Text.Append(_window[_open.End, end]);
            return;
        }

        _host.Report(Notice.Error(
            ErrorId.PieceTooLong,
            _text.Origin.Path,
            $"The piece that starts on line {_open.LineNumber} of '{_text.Origin}' passes the limit of 64 MiB, "
            + "or has no end marker."));
        _open = null;
    }

    private sealed record OpenPiece(long Start, long LineNumber, long Index, long ByteOffset)
    {
        public StringBuilder Text { get; } = new();

        public long End => Start + Text.Length;
    }
}
