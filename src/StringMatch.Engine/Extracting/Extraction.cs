using StringMatch.Engine.Files;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;

namespace StringMatch.Engine.Extracting;

/// <summary>Gives the pieces between markers, from files, streams and strings.</summary>
internal sealed class Extraction(
    Markers markers, ReadOptions options, long first, Action<ExtractedText> write, IWorkHost host)
{
    private readonly Limits _limits = options.Limits.FittedTo(markers.LongestOccurrence).ForStreaming();
    private readonly PieceFinder _inStrings = new(markers, forFiles: false, host.Cancellation);
    private readonly Outbox _outbox = new(host);
    private readonly Lazy<Markers> _forWrappedLines = new(() => markers.JoiningLines(host.Cancellation));
    private long _written;
    private long _records;
    private bool _hasWarnedOfScript;

    public bool IsSatisfied => _written >= first;

    public void Run(IEnumerable<Input> inputs)
    {
        var opener = new TextOpener(options with { Limits = _limits }, host.Cancellation);
        foreach (Input input in inputs)
        {
            foreach (StoredText text in opener.OpenAll([input], _outbox))
            {
                _outbox.Release();
                _outbox.Report(text.Describe());
                Extract(text);
                if (IsSatisfied)
                {
                    break;
                }
            }

            _outbox.Release();
            if (IsSatisfied)
            {
                return;
            }
        }
    }

    /// <summary>Searches one record. One that came from a file keeps its place there.</summary>
    public void Add(string? record, Origin? origin = null, long lineNumber = 0, DocumentPlace? place = null)
    {
        _records++;
        record ??= "";
        origin ??= Origin.Piped;
        lineNumber = lineNumber > 0 ? lineNumber : _records;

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
                string value = record[(int)start..(int)position];
                string? location = place?.LocationOf(record, (int)start);
                Write(new ExtractedText(origin, lineNumber, start, null, value) { Location = location });
            }
        }

        WarnOfHitsPassedOver();
        if (_inStrings.IsOpen && !IsSatisfied)
        {
            host.Report(Notice.Warning(
                origin.Path,
                $"Line {lineNumber} of '{origin}' has a start marker with no end. Each piped string is searched "
                + "alone; for pieces that cross lines, give -Path or use Get-Content -Raw."));
        }
    }

    /// <summary>Leaves what the last block gave in the outbox, to go on once the file is closed.</summary>
    private void Extract(StoredText text)
    {
        Markers fitting = text.HasWrappedLines ? _forWrappedLines.Value : markers;
        using var reader = new PieceReader(text, fitting, _limits, options.Limits.LineLength, _outbox);
        while (!reader.IsEnded && !IsSatisfied)
        {
            _outbox.Release();
            _outbox.Hold();
            reader.ReadBlock(Write);
        }

        reader.Finish(isCutShort: IsSatisfied);
        WarnOfHitsPassedOver();
    }

    private void WarnOfHitsPassedOver() =>
        _hasWarnedOfScript = _hasWarnedOfScript || markers.WarnOfHitsPassedOver(_outbox);

    /// <summary>False once no more is wanted.</summary>
    private bool Write(ExtractedText piece)
    {
        _written++;
        _outbox.Send(write, piece);
        return !IsSatisfied;
    }
}
