using System.Text;

namespace StringMatch;

/// <summary>What <c>FindLines</c> reads, and which lines it gives.</summary>
public sealed class FindOptions
{
    /// <summary>Searches the subfolders of a folder too, except those of version control and links.</summary>
    public bool Recurse { get; set; }

    /// <summary>Searches only files whose names fit one of these wildcards (<c>*</c>, <c>?</c>), in any case.</summary>
    public IReadOnlyList<string> Include { get; set; } = [];

    /// <summary>Leaves out the files and folders whose names fit one of these wildcards.</summary>
    public IReadOnlyList<string> Exclude { get; set; } = [];

    /// <summary>The encoding of every text. If null, each one's is detected.</summary>
    public Encoding? Encoding { get; set; }

    /// <summary>Searches archives as the bytes that they are, and not their members.</summary>
    public bool NoDecompress { get; set; }

    /// <summary>
    /// Searches documents, mail and event logs as the text that their reader sees. The program must also refer to
    /// StringMatch.Formats. Otherwise each is searched as stored, and is a problem.
    /// </summary>
    public bool Document { get; set; }

    /// <summary>Counts an occurrence only if no letter, digit or underscore touches it.</summary>
    public bool WholeWord { get; set; }

    /// <summary>Gives the lines that hold no pattern.</summary>
    public bool NotMatch { get; set; }

    /// <summary>How many lines before and after each result to put in its <see cref="LineMatch.Context"/>.</summary>
    public int Context { get; set; }

    /// <summary>Gives only the lines of a log from this time on. Hits with no time are then a problem.</summary>
    public DateTimeOffset? Since { get; set; }

    /// <summary>Gives only the lines of a log from before this time. Hits with no time are then a problem.</summary>
    public DateTimeOffset? Until { get; set; }

    /// <summary>A .NET format for times that are not recognised, or whose day and month could be swapped.</summary>
    public string? DateFormat { get; set; }

    /// <summary>
    /// Judges and gives whole entries of a log: a line with a time, and those below it with none. It cannot go with
    /// <see cref="Context"/>.
    /// </summary>
    public bool WholeEntry { get; set; }

    /// <summary>
    /// Is told of each input that could not be read in full, on the thread that enumerates, and the search goes on.
    /// If null, the enumeration throws an <see cref="IOException"/> for them after its last result.
    /// </summary>
    public Action<ReadProblem>? OnProblem { get; set; }
}
