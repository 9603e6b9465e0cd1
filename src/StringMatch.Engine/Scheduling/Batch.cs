using StringMatch.Engine.Reading;
using StringMatch.Engine.Searching;

namespace StringMatch.Engine.Scheduling;

/// <summary>What one step of a search found. Lines are numbered from 0 within the batch, as a thread cannot know how many came before.</summary>
internal sealed class Batch(StoredText? text)
{
    /// <summary>A batch this heavy is handed on, so that memory stays flat when results are dense.</summary>
    public const int Heavy = 256 * 1024;

    /// <summary>Roughly what a result takes besides its text.</summary>
    public const int ResultWeight = 160;

    public StoredText? Text { get; } = text;

    /// <summary>The accepted lines, and the lines that may be their context.</summary>
    public List<FoundLine>? Lines { get; private set; }

    /// <summary>What a search for bytes found.</summary>
    public List<ByteMatch>? Sequences { get; set; }

    /// <summary>The lines that the batch covers, accepted or not.</summary>
    public long LineCount { get; set; }

    public long ByteCount { get; set; }

    public Tally? Tally { get; set; }

    public EncodingWarnings? Warnings { get; set; }

    /// <summary>To be told after the lines.</summary>
    public Notice? Notice { get; set; }

    public bool EndsText { get; set; }

    /// <summary>Roughly the bytes of memory that the batch holds.</summary>
    public long Weight { get; set; }

    public static Batch Of(Notice notice) => new(null) { Notice = notice };

    public void Add(long number, string line, LineMatch? match = null)
    {
        (Lines ??= []).Add(new FoundLine(number, line, match));
        Weight += ResultWeight + (2L * line.Length);
    }
}

/// <summary>A result, or without <paramref name="Match"/> a line of context. <paramref name="Text"/> is read only as context.</summary>
internal readonly record struct FoundLine(long Number, string Text, LineMatch? Match);
