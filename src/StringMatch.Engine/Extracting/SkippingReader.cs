using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Extracting;

/// <summary>Reads the blocks of a text, and stops at each known gap so that it can be passed over.</summary>
internal sealed class SkippingReader : IDisposable
{
    private readonly StoredText _text;
    private readonly Limits _limits;
    private readonly IEnumerator<Gap>? _gaps;
    private TextRange? _range;
    private BlockReader _blocks;
    private bool _isBeforeGap;

    /// <summary>Only a file can have gaps.</summary>
    public SkippingReader(StoredText text, Limits limits, IEnumerable<Gap>? gaps)
    {
        _text = text;
        _limits = limits;
        _gaps = gaps?.GetEnumerator();
        _blocks = text.NewReader(limits);
    }

    /// <summary>The next block will be the end, and needs no reading.</summary>
    public bool IsAtEnd => _blocks.IsAtEnd && !_isBeforeGap;

    /// <summary>A failure of the text's own buffer is told by whoever opened it.</summary>
    public Notice? Failure => _range is null ? null : _text.FailureOf(_range.Buffer);

    /// <summary>The next block, and the gap before it if that was passed over.</summary>
    public Block Read(bool mayPassOver, out Gap passedOver)
    {
        passedOver = default;
        if (_gaps is not null && _range is null)
        {
            ReadToNextGap(_text.Encoding.MarkLength);
        }

        while (_isBeforeGap && _blocks.IsAtEnd)
        {
            // A gap has lines on both sides, so only empty ones follow each other.
            Gap gap = _gaps!.Current;
            passedOver = mayPassOver && gap.Length > 0 ? gap : passedOver;
            ReadToNextGap(mayPassOver ? gap.End : gap.Start);
        }

        return _blocks.Read();
    }

    public void Dispose()
    {
        _gaps?.Dispose();
        _range?.Dispose();
    }

    private void ReadToNextGap(long start)
    {
        _isBeforeGap = _gaps!.MoveNext();
        _range?.Dispose();
        _range = new TextRange(_text, start, _isBeforeGap ? _gaps.Current.Start : _text.StopAt, _limits);
        _blocks = _range.Reader;
    }
}
