using System.Text;
using StringMatch.Engine.Files;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Extracting;

/// <summary>Gives the pieces between markers, from files, streams and strings.</summary>
internal sealed class Extraction(Markers markers, ReadOptions options, long first, Action<ExtractedText> write, IWorkHost host)
{
    private readonly Limits _limits = options.Limits.FittedTo(markers.LongestOccurrence).ForStreaming();
    private readonly PieceFinder _inStrings = new(markers, forFiles: false, host.Cancellation);
    private long _written;
    private long _records;

    public bool IsSatisfied => _written >= first;

    public void Run(IEnumerable<Input> inputs)
    {
        foreach (StoredText text in new TextOpener(options with { Limits = _limits }, host.Cancellation).OpenAll(inputs, host))
        {
            host.Report(text.Describe());
            Extract(text);
            if (IsSatisfied)
            {
                return;
            }
        }
    }

    /// <summary>Searches one record. One that came from a file keeps its place there.</summary>
    public void Add(string? record, Origin? origin = null, long lineNumber = 0)
    {
        _records++;
        (origin, lineNumber) = (origin ?? Origin.Piped, lineNumber > 0 ? lineNumber : _records);
        _inStrings.Reset();
        long start = 0;
        while (!IsSatisfied && _inStrings.TryNext(new TextView(record.AsSpan()), out long position))
        {
            if (_inStrings.IsOpen)
            {
                start = position;
            }
            else
            {
                Write(new ExtractedText(origin, lineNumber, start, null, record![(int)start..(int)position]));
            }
        }

        if (_inStrings.IsOpen && !IsSatisfied)
        {
            host.Report(Notice.Warning(
                origin.Path,
                $"Line {lineNumber} of '{origin}' has a start marker with no end. Each piped string is searched alone; for pieces that cross lines, give -Path or use Get-Content -Raw."));
        }
    }

    private void Write(ExtractedText piece)
    {
        _written++;
        write(piece);
    }

    private void Extract(StoredText text)
    {
        var reader = new WindowReader(text, _limits, markers.IsAscii, host);
        TextWindow window = reader.Window;
        var lines = new LineCounter(window);
        var finder = new PieceFinder(markers, forFiles: true, host.Cancellation);
        OpenPiece? open = null;
        for (bool isEnded = false; !isEnded && !IsSatisfied;)
        {
            isEnded = !reader.TryAppend();
            long settled = isEnded ? window.End : window.End - markers.LongestOccurrence - WordBoundaries.Reach;
            while (!IsSatisfied && finder.TryNext(window.View(settled), out long position))
            {
                if (finder.IsOpen)
                {
                    lines.MoveTo(position);
                    open = new OpenPiece(position, lines.LineNumber, lines.Index, window.ByteOffsetOf(position));
                }
                else if (open is not null && TryExtend(open, position, window, reader.Warnings, text))
                {
                    Write(new ExtractedText(text.Origin, open.LineNumber, open.Index, open.ByteOffset, open.Text.ToString()));
                }

                open = finder.IsOpen ? open : null;
            }

            open = open is not null && TryExtend(open, settled, window, reader.Warnings, text) ? open : null;
            lines.MoveTo(settled);
            window.Release(settled - WordBoundaries.Reach);
        }

        if (open is not null && !IsSatisfied)
        {
            host.Report(Notice.Warning(text.Origin.Path, $"Line {open.LineNumber} of '{text.Origin}' has a start marker with no end."));
        }

        reader.Warnings.Warn(text, host);
    }

    /// <summary>Moves text from the window into a piece. One that passes the limit is reported, and the search goes on after its end.</summary>
    private bool TryExtend(OpenPiece piece, long end, TextWindow window, EncodingWarnings doubts, StoredText text)
    {
        if (end <= piece.End)
        {
            return true;
        }

        doubts.NoteStrays(window.BytesBetween(piece.End, end));
        if (window.ByteOffsetOf(end) - piece.ByteOffset > options.Limits.LineLength)
        {
            host.Report(Notice.Error(
                ErrorId.PieceTooLong,
                text.Origin.Path,
                $"The piece that starts on line {piece.LineNumber} of '{text.Origin}' passes the limit of 64 MiB, or has no end marker."));
            return false;
        }

        piece.Text.Append(window[piece.End, end]);
        return true;
    }

    private sealed record OpenPiece(long Start, long LineNumber, long Index, long ByteOffset)
    {
        public StringBuilder Text { get; } = new();

        public long End => Start + Text.Length;
    }
}
