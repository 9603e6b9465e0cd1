using StringMatch.Engine.Logs.Bookmarks;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Watching;

/// <summary>
/// Finds logs that have been rotated to names that a search was not given. What was written to them between the last
/// run and the rotation is nowhere else.
/// </summary>
internal sealed class RotatedLogs
{
    // FAT keeps times to two seconds, and some packers round them.
    private static readonly TimeSpan TimeSlack = TimeSpan.FromSeconds(2);

    private readonly List<string> _files;
    private readonly ILookup<string, string> _byOriginalName;

    /// <param name="folder">Where to look.</param>
    /// <param name="isWanted">Is false for the files that have been searched.</param>
    public RotatedLogs(string folder, Func<string, bool> isWanted)
    {
        _ = FolderEntry.TryList(folder, out List<FolderEntry> entries);
        _files = [.. entries.Where(entry => !entry.IsFolder).Select(entry => entry.Path).Where(isWanted)];
        _byOriginalName = _files.ToLookup(file => NameOf(file)?.Original ?? "", Bookmark.PathComparer);
    }

    /// <summary>The files that may hold a log that was last written at some time, oldest first.</summary>
    public IEnumerable<string> NamedLike(string path, DateTime written)
    {
        string stem = Path.GetFileNameWithoutExtension(path);
        bool IsAlike(string file) => Path.GetFileName(file).StartsWith(stem, StringComparison.OrdinalIgnoreCase);
        return Written(_files.Where(IsAlike), time => written - time <= TimeSlack);
    }

    /// <summary>The later files that have a path's name with a number or a date, oldest first.</summary>
    public IEnumerable<string> NumberedAfter(string path, DateTime written, bool mustBeClear)
    {
        IEnumerable<string> numbered = _byOriginalName[Path.GetFileName(path)];
        return Written(numbered.Where(file => !mustBeClear || NameOf(file)!.IsClear), time => time > written);
    }

    private static RotatedName? NameOf(string path) => RotatedName.Of(Path.GetFileName(path));

    private static IEnumerable<string> Written(IEnumerable<string> files, Func<DateTime, bool> fits) =>
        from file in files
        where TrackedFile.TryStatusOf(file) is not null
        let time = Mark.LastWriteOf(file)
        where fits(time)
        orderby time
        select file;
}
