namespace StringMatch.Engine.Sources;

/// <summary>One thing to read, or a notice that stands in its place in the order of the inputs.</summary>
internal abstract record Input(string Path);

/// <summary>A regular file. Its length is as it was when the file was listed.</summary>
internal sealed record FileInput(string Path, long Length) : Input(Path)
{
    /// <summary>Met in a folder, and not named itself.</summary>
    public bool IsWalked { get; init; }
}

/// <summary>A pipe or a device that the user named.</summary>
internal sealed record SpecialInput(string Path) : Input(Path);

/// <summary>A stream that its giver keeps and closes.</summary>
internal sealed record StreamInput(string Path, Stream Stream) : Input(Path);

internal sealed record NoticeInput(Notice Notice) : Input(Notice.Path);

/// <summary>Where a text is: a file, and for a member of an archive its name there.</summary>
internal sealed record Location(string Path, string? Entry = null)
{
    /// <summary>What <c>Select-String</c> calls piped text.</summary>
    public const string PipedName = "InputStream";

    public static Location Piped { get; } = new(PipedName);

    public string Filename => Path[(Path.LastIndexOfAny([System.IO.Path.DirectorySeparatorChar, '/']) + 1)..];

    public static string Join(string path, string? entry) => entry is null ? path : $"{path}/{entry}";

    public Location Inside(string member) => new(Path, Entry is null ? member : Join(Entry, member));

    public override string ToString() => Join(Path, Entry);
}
