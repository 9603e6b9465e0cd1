namespace StringMatch.Engine;

/// <summary>Where a text is: a file, and for a member of an archive its name there.</summary>
internal sealed record Origin(string Path, string? Entry = null)
{
    /// <summary>What <c>Select-String</c> calls piped text.</summary>
    public const string PipedName = "InputStream";

    public static Origin Piped { get; } = new(PipedName);

    public string Filename => Path[(Path.LastIndexOfAny([System.IO.Path.DirectorySeparatorChar, '/']) + 1)..];

    public static string Join(string path, string? entry) => entry is null ? path : $"{path}/{entry}";

    public Origin Inside(string member) => new(Path, Entry is null ? member : Join(Entry, member));

    public override string ToString() => Join(Path, Entry);
}
