using StringMatch.Engine.Files;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Scheduling;

/// <summary>The outcome of one bounded step of work on a text. Each kind of work adds what it finds.</summary>
internal class Batch(StoredText? text)
{
    /// <summary>A batch this heavy is handed on, so that memory stays flat when results are dense.</summary>
    public const int Heavy = 256 * 1024;

    /// <summary>Roughly what a result takes besides its text.</summary>
    public const int ResultWeight = 160;

    /// <summary>Null for a notice that stands in the place of a text.</summary>
    public StoredText? Text { get; } = text;

    /// <summary>For progress alone: the last file of a job in which some were passed over.</summary>
    public string? PassedPath { get; init; }

    public long ByteCount { get; set; }

    /// <summary>To be told after the results.</summary>
    public Notice? Notice { get; set; }

    public bool EndsText { get; set; }

    /// <summary>A file that turned out too large for one thread, and is to be shared out in this place.</summary>
    public FileInput? Oversized { get; init; }

    /// <summary>Roughly the bytes of memory that the batch holds.</summary>
    public long Weight { get; set; }

    public static Batch Of(Notice notice) => new(null) { Notice = notice };
}
