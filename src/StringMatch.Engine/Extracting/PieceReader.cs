using System.Text;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Extracting;

/// <summary>Reads the pieces of one stored text, a block at a time. What lies between pieces is not decoded.</summary>
internal sealed class PieceReader : IDisposable
{
    private readonly StoredText _text;
    private readonly int _longestMarker;
    private readonly int _reach;
    private readonly int _longestPiece;
    private readonly IWorkHost _host;
    private readonly bool _areMarkersAscii;
    private readonly SkippingReader _blocks;
    private readonly LineSieve _sieve;
    private readonly EncodingWarnings _warnings;
    private readonly TextWindow _window;
    private readonly LineCounter _lines;
    private readonly PieceFinder _finder;
    private OpenPiece? _open;

    public PieceReader(StoredText text, Markers markers, Limits limits, int longestPiece, IWorkHost host)
    {
        _text = text;
        _longestMarker = markers.LongestOccurrence;
        _reach = markers.Reach;
        _longestPiece = longestPiece;
        _host = host;
        _areMarkersAscii = markers.IsAscii;
        PageGuesser? pages = PageGuesser.For(text, markers.Probe, host.Cancellation);
        _sieve = new LineSieve(markers.Openers.FileTerms, text.Codec, pages, host.Cancellation);
        _warnings = new EncodingWarnings(text.Codec, pages);
        _window = new TextWindow(text.Codec, pages);
        _lines = new LineCounter(_window);
        _finder = new PieceFinder(markers, forFiles: true, host.Cancellation);

        bool isWorthScouting = !_sieve.PicksAll && GapScout.Suits(text, limits);
        GapScout? scout = isWorthScouting ? new GapScout(text, markers, limits, host.Cancellation) : null;
        _blocks = new SkippingReader(text, limits, scout?.Gaps(_warnings, host));
    }

    public bool IsEnded { get; private set; }

    /// <summary>Hands over the pieces that end in the next block, for as long as the receiver wants more.</summary>
    public void ReadBlock(Func<ExtractedText, bool> receive)
    {
        _host.Cancellation.ThrowIfCancellationRequested();
        Block block = _blocks.Read(mayPassOver: !_finder.IsOpen, out Gap gap);
        if (gap.Length > 0)
        {
            PassOver(gap.LineCount);
        }

        _host.Advance(_text.Origin.Path, gap.Length + block.Bytes.Length);
        _warnings.NoteWidth(block);
        if (!_areMarkersAscii)
        {
            _warnings.NoteStrays(block.Bytes);
        }

        var picker = new LinePicker(block, _text.Codec, _sieve.In(block), Margin.For(_longestMarker));
        while (picker.TryNext(out ReadOnlySpan<byte> passedOver, out Block picked))
        {
            if (_finder.IsOpen)
            {
                _window.Append(new Block(BlockKind.Lines, passedOver, picked.Offset - passedOver.Length));
            }
            else if (!passedOver.IsEmpty)
            {
                PassOver(_text.Codec.LineEnds.Count(passedOver, out _));
            }

            // Every marker that starts before this is in the window, with the characters that could touch it.
            _window.Append(picked);
            if (!HandOver(_window.End - _longestMarker - _reach, receive))
            {
                return;
            }
        }

        IsEnded = block.Kind == BlockKind.End || _blocks.IsAtEnd;
        if (IsEnded)
        {
            HandOver(_window.End, receive);
        }
    }

    public void Finish(bool isCutShort)
    {
        if (_blocks.Failure is Notice failure)
        {
            _host.Report(failure);
        }

        if (_open is not null && !isCutShort)
        {
            _host.Report(Notice.Warning(
                _text.Origin.Path, $"Line {_open.LineNumber} of '{_text.Origin}' has a start marker with no end."));
        }

        _warnings.Warn(_text, _host);
    }

    public void Dispose() => _blocks.Dispose();

    private void PassOver(int lineCount)
    {
        _lines.PassOver(lineCount);
        _finder.ResumeAt(_window.End);
    }

    private bool HandOver(long settled, Func<ExtractedText, bool> receive)
    {
        while (_finder.TryNext(_window.View(settled), out long position))
        {
            if (_finder.IsOpen)
            {
                _lines.MoveTo(position);
                _open = new OpenPiece(position, _lines.LineNumber, _lines.Index, _window.ByteOffsetOf(position))
                {
                    Location = _text.Places?.At(_lines.LineNumber).LocationAfter(_lines.Tabs),
                };
                continue;
            }

            ExtendOpenPiece(position);
            OpenPiece? piece = _open;
            _open = null;
            if (piece is not null && !receive(piece.Close(_text)))
            {
                return false;
            }
        }

        ExtendOpenPiece(settled);
        _lines.MoveTo(settled);
        _text.Places?.ForgetBefore(_lines.LineNumber);
        _window.Release(settled - _reach);
        return true;
    }

    /// <summary>A piece that passes the limit is reported and dropped, and the search goes on after its end.</summary>
    private void ExtendOpenPiece(long end)
    {
        if (_open is null || end <= _open.End)
        {
            return;
        }

        _warnings.NoteStrays(_window.BytesBetween(_open.End, end));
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

        public string? Location { get; init; }

        public ExtractedText Close(StoredText text)
        {
            long? offset = text.Places is null ? ByteOffset : null;
            return new ExtractedText(text.Origin, LineNumber, Index, offset, Text.ToString()) { Location = Location };
        }
    }
}
