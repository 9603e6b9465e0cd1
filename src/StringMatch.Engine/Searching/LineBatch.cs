using StringMatch.Engine.Logs;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Scheduling;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>
/// What one step of a search for lines found. Lines are numbered from 0 within the batch,
/// as a thread cannot know how many came before.
/// </summary>
internal sealed class LineBatch(StoredText text, PageGuesser? pages = null) : Batch(text)
{
    private bool _isInOrder = true;
    private Tally? _tally;
    private EncodingWarnings? _warnings;

    /// <summary>The accepted lines, and the lines that may be their context.</summary>
    public List<FoundLine>? Lines { get; private set; }

    /// <summary>Accepted lines that are only to be saved. They come before any of <see cref="Lines"/>.</summary>
    public CopiedLines? Copied { get; private set; }

    public TextCodec Codec { get; } = text.Codec;

    /// <summary>Only for the thread that fills the batch.</summary>
    public PageGuesser? Pages { get; } = pages;

    /// <summary>Only for the thread that fills the batch. Null where no time is read during the search.</summary>
    public LogClock? Clock { get; init; }

    public TimeDoubts TimeDoubts { get; set; }

    /// <summary>The lines that the batch covers, accepted or not.</summary>
    public long LineCount { get; set; }

    public bool HasResult => Lines?.Exists(line => line.Match is not null) == true;

    public bool HasCounts => _tally is not null;

    public Tally Tally => _tally ??= new Tally();

    public bool HasWarnings => _warnings is not null;

    public EncodingWarnings Warnings => _warnings ??= new EncodingWarnings(Codec, Pages);

    public void Add(long number, string line, LineMatch? match = null)
    {
        Lines ??= SpareLists.Rent();
        Lines.Add(new FoundLine(number, line, match));
        Weight += ResultWeight + (2L * line.Length);
    }

    /// <summary>Adds a result that lies within a line, after what has been added for that line.</summary>
    public void AddAside(long number, LineMatch match)
    {
        Lines ??= SpareLists.Rent();
        Lines.Add(new FoundLine(number, "", match) { IsAside = true });
        Weight += ResultWeight + (2L * match.Line.Length);
        _isInOrder = false;
    }

    public void PutInOrder()
    {
        if (!_isInOrder)
        {
            Lines = [.. Lines!.OrderBy(line => line.Number)];
            _isInOrder = true;
        }
    }

    /// <summary>The lines have been passed on.</summary>
    public void ReleaseLines()
    {
        if (Lines is not null)
        {
            SpareLists.Return(Lines);
            Lines = null;
        }
    }

    public void Copy(ReadOnlySpan<byte> lines)
    {
        if (!lines.IsEmpty)
        {
            Copied ??= new CopiedLines();
            Copied.Add(lines);
            Weight += lines.Length;
        }
    }

    /// <summary>The batch with only its progress, its warnings and its notice.</summary>
    public LineBatch WithoutFindings() =>
        new(Text!) { ByteCount = ByteCount, Notice = Notice, TimeDoubts = TimeDoubts, _warnings = _warnings };
}
