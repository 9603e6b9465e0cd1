using StringMatch.Engine.Sources;

namespace StringMatch.Engine.Searching;

/// <summary>What one step of a search found. Lines are numbered from 0 within the batch, as a thread cannot know how many came before.</summary>
internal sealed class Batch(TextRun? text)
{
    public TextRun? Text { get; } = text;

    /// <summary>The accepted lines, and the lines that may be their context.</summary>
    public List<FoundLine>? Lines { get; private set; }

    /// <summary>The lines that the batch covers, accepted or not.</summary>
    public long LineCount { get; set; }

    public long ByteCount { get; set; }

    public Tally? Tally { get; set; }

    public EncodingDoubts? Doubts { get; set; }

    /// <summary>To be told after the lines.</summary>
    public Notice? Notice { get; set; }

    public bool EndsText { get; set; }

    /// <summary>Roughly the bytes of memory that the batch holds.</summary>
    public long Weight { get; set; }

    public static Batch Of(Notice notice) => new(null) { Notice = notice };

    public void Add(long number, string line, LineMatch? match = null)
    {
        const int ObjectOverhead = 160;
        (Lines ??= []).Add(new FoundLine(number, line, match));
        Weight += ObjectOverhead + (2L * line.Length);
    }
}

/// <summary>A result, or without <paramref name="Match"/> a line of context.</summary>
internal readonly record struct FoundLine(long Number, string Text, LineMatch? Match);

/// <summary>The search of one text, shared by the threads that work on it.</summary>
internal sealed class TextRun(LineSource source, StoredText text)
{
    private volatile bool _isAbandoned;

    public LineSource Source { get; } = source;

    public StoredText Text { get; } = text;

    /// <summary>No more of this text is needed.</summary>
    public bool IsAbandoned
    {
        get => _isAbandoned;
        set => _isAbandoned = value;
    }
}
