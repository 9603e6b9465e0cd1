using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Watching;

/// <summary>Tells files apart. Some network file systems number no file, and there only the path can.</summary>
internal readonly record struct FileKey(FileIdentity Identity, string? Path)
{
    public static FileKey Of(string path, FileStatus status) =>
        new(status.Identity, status.Identity.IsKnown ? null : path);
}
