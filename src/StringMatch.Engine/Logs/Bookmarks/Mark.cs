using System.Globalization;
using System.Runtime.Serialization;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>How far one log was read, and how to know it again. docs/bookmarks.md defines the stored form.</summary>
[DataContract]
internal sealed class Mark
{
    private const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss.fffffff'Z'";

    public Mark(Origin origin, Landmarks landmarks, LinePosition next)
    {
        Path = origin.Path;
        Entry = origin.Entry;
        Length = landmarks.End;
        Head = Hashes.Of(landmarks.Head);
        Tail = Hashes.Of(landmarks.Tail);
        Next = next;
    }

    /// <summary>The top of any log.</summary>
    public static Mark Top { get; } = OfEmpty("", written: default);

    /// <summary>The file that held the log.</summary>
    [DataMember(Name = "path", Order = 1, IsRequired = true)]
    public string Path { get; set; }

    [DataMember(Name = "entry", Order = 2, EmitDefaultValue = false)]
    public string? Entry { get; private set; }

    /// <summary>Stands for the packed file that held the log, if all of that file was searched.</summary>
    [DataMember(Name = "archive", Order = 3, EmitDefaultValue = false)]
    public string? Archive { get; set; }

    /// <summary>The path that was searched, if the log has been rotated away from the paths of the search.</summary>
    [DataMember(Name = "rotatedFrom", Order = 4, EmitDefaultValue = false)]
    public string? RotatedFrom { get; set; }

    /// <summary>The bytes that were seen. The two hashes are of the first and the last of them.</summary>
    [DataMember(Name = "length", Order = 5, IsRequired = true)]
    public long Length { get; private set; }

    [DataMember(Name = "head", Order = 6, IsRequired = true)]
    public string Head { get; private set; }

    [DataMember(Name = "tail", Order = 7, IsRequired = true)]
    public string Tail { get; private set; }

    /// <summary>Lines from <see cref="Next"/> on whose results were given too, by a run that stopped early.</summary>
    [DataMember(Name = "skip", Order = 10, EmitDefaultValue = false)]
    public long Skip { get; private set; }

    /// <summary>The last line was searched although it had no end. It is searched again only if it grows.</summary>
    [DataMember(Name = "finished", Order = 11, EmitDefaultValue = false)]
    public bool IsFinished { get; set; }

    /// <summary>The first line that may have more to give.</summary>
    public LinePosition Next
    {
        get => new(Offset, Lines);
        private set => (Offset, Lines) = value;
    }

    /// <summary>The file's last change, by its own clock.</summary>
    public DateTime Written { get; set; }

    /// <summary>When a run last came upon the log.</summary>
    public DateTime Seen { get; set; }

    /// <summary>The path of the search that leads, or led, to the log.</summary>
    public string SearchedPath => RotatedFrom ?? Path;

    /// <summary>Its log had text, and was a plain file that the search was given, so it may have grown since.</summary>
    public bool WasCurrent => RotatedFrom is null && Entry is null && Archive is null && Length > 0;

    /// <summary>False for one that was read from a damaged file.</summary>
    public bool IsSound
    {
        get
        {
            bool isInRange = Lines >= 0 && Lines <= Offset && Offset <= Length && Skip >= 0 && Skip <= Length - Offset;
            return isInRange && !string.IsNullOrEmpty(Path) && Hashes.IsOne(Head) && Hashes.IsOne(Tail);
        }
    }

    [DataMember(Name = "offset", Order = 8, IsRequired = true)]
    private long Offset { get; set; }

    [DataMember(Name = "lines", Order = 9, IsRequired = true)]
    private long Lines { get; set; }

    [DataMember(Name = "written", Order = 12, IsRequired = true)]
    public string WrittenText
    {
        get => Format(Written);
        set => Written = Parse(value);
    }

    [DataMember(Name = "seen", Order = 13, IsRequired = true)]
    public string SeenText
    {
        get => Format(Seen);
        set => Seen = Parse(value);
    }

    /// <summary>It fits no log, but tells which of a path's rotated files are new.</summary>
    public static Mark OfEmpty(string path, DateTime written) =>
        new(new Origin(path), new Landmarks(), next: default) { Written = written };

    /// <summary>The same for a log whose text is yet to be searched, so that a copy of it counts as new.</summary>
    public static Mark OfUnread(string path, DateTime written) => OfEmpty(path, written.AddTicks(-1));

    /// <summary>Long ago if the file cannot be asked, which makes no rotated file seem old.</summary>
    public static DateTime LastWriteOf(string path)
    {
        try
        {
            return File.GetLastWriteTimeUtc(FileSystem.Exact(path));
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            return DateTime.FromFileTimeUtc(0);
        }
    }

    public bool IsAt(string path) => Path.Equals(path, FileSystem.PathComparison);

    /// <summary>Whether a text that ends here, less any padding, has been searched to its last byte.</summary>
    public bool Covers(long textEnd) => Skip == 0 && textEnd <= (IsFinished ? Length : Offset);

    /// <summary>Takes the mark back to the last line of which a result was given.</summary>
    public void StopAfter(long lastLine, LinePosition start)
    {
        // That result may be the line with no end, and then nothing is left.
        if (lastLine <= Lines)
        {
            Next = start;
            Skip = Math.Max(0, lastLine - start.Lines);
            IsFinished = false;
        }
    }

    private static string Format(DateTime time) => time.ToString(TimeFormat, CultureInfo.InvariantCulture);

    // Any spelling will do, as a tool that edits JSON may rewrite times.
    private static DateTime Parse(string? text) =>
        DateTimeOffset.Parse(text ?? "", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal).UtcDateTime;
}
