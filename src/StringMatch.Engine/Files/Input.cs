namespace StringMatch.Engine.Files;

/// <summary>One thing to read, or a notice that stands in its place in the order of the inputs.</summary>
internal abstract record Input(string Path);

/// <summary>A regular file. Its length is as it was when the file was listed, if the listing gave it.</summary>
internal sealed record FileInput(string Path, long? Length) : Input(Path)
{
    /// <summary>Met in a folder, and not named itself.</summary>
    public bool IsWalked { get; init; }

    /// <summary>Walked, or piped from a listing: nobody chose it by name, so it may be any kind of file.</summary>
    public bool IsListed { get; init; }
}

/// <summary>A pipe or a device that the user named.</summary>
internal sealed record SpecialInput(string Path) : Input(Path);

/// <summary>A stream that its giver keeps and closes.</summary>
internal sealed record StreamInput(string Path, Stream Stream) : Input(Path);

internal sealed record NoticeInput(Notice Notice) : Input(Notice.Path);
