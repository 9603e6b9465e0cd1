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
    private readonly ILookup<string, string> _byUnpackedName;

    /// <param name="folder">Where to look.</param>
    /// <param name="isWanted">Is false for the files that have been searched.</param>
    public RotatedLogs(string folder, Func<string, bool> isWanted)
    {
        _ = FolderEntry.TryList(folder, out List<FolderEntry> entries);
        _files = [.. entries.Where(entry => !entry.IsFolder).Select(entry => entry.Path).Where(isWanted)];
        _byOriginalName = _files.ToLookup(file => NameOf(file)?.Original ?? "", Bookmark.PathComparer);
        _byUnpackedName = _files.ToLookup(file => RotatedName.Unpacked(Path.GetFileName(file)), Bookmark.PathComparer);
    }

    /// <summary>The files that may hold a log that was last written at some time, oldest first.</summary>
    public IEnumerable<string> NamedLike(string path, DateTime written) =>
        Written(FilesLike(path), time => written - time <= TimeSlack);

    /// <summary>Which file each name like a path's leads to now. A rotation changes that.</summary>
    public List<(string, FileKey?)> IdentitiesLike(string path) =>
        [.. FilesLike(path).Select(file => (file, KeyOf(file)))];

    /// <summary>The later files that are named as rotations of a path's log, oldest first.</summary>
    /// <param name="path">The path that was searched.</param>
    /// <param name="written">When its log was last written, as far as is known.</param>
    /// <param name="found">The files in which its earlier logs have turned up, which show how it is rotated.</param>
    public IEnumerable<string> After(string path, DateTime written, List<string> found)
    {
        string name = Path.GetFileName(path);

        // A name such as app-2.log may be another's log, but app.2.log hardly.
        IEnumerable<RotatedName> unclear = found.Select(NameOf).OfType<RotatedName>().Where(each => !each.IsClear);
        HashSet<string> joints = [".", .. unclear.Select(each => each.Joint)];
        bool IsRotation(string file) => NameOf(file)!.IsClear || joints.Contains(NameOf(file)!.Joint);
        IEnumerable<string> numbered = _byOriginalName[name].Where(IsRotation);

        // So may db.bak be something else, which is likely if db.log has not changed or is rotated otherwise.
        bool isNumbered = found.Exists(file => Bookmark.PathComparer.Equals(NameOf(file)?.Original, name));
        bool mayBeUnnumbered = !isNumbered && Mark.LastWriteOf(path) != written;
        IEnumerable<string> names = mayBeUnnumbered ? RotatedName.UnnumberedFor(name) : [];
        IEnumerable<string> unnumbered = names.SelectMany(other => _byUnpackedName[other]);
        IEnumerable<string> likeFound = found
            .Select(RotatedName.SeriesOf)
            .Except([RotatedName.SeriesOf(path)], Bookmark.PathComparer)
            .SelectMany(FilesOfSeries);
        return Written(numbered.Union(unnumbered).Union(likeFound).Union(PackedOfSeries(path)), time => time > written);
    }

    private static RotatedName? NameOf(string path) => RotatedName.Of(Path.GetFileName(path));

    private static FileKey? KeyOf(string file) =>
        TrackedFile.TryStatusOf(file) is FileStatus status ? FileKey.Of(file, status) : null;

    private static IEnumerable<string> Written(IEnumerable<string> files, Func<DateTime, bool> fits) =>
        from file in files
        where TrackedFile.TryStatusOf(file) is not null
        let time = Mark.LastWriteOf(file)
        where fits(time)
        orderby time
        select file;

    private IEnumerable<string> FilesLike(string path) =>
        RotatedName.StartingLike(path, _files).Union(PackedOfSeries(path));

    private IEnumerable<string> FilesOfSeries(string? series) =>
        series is null ? [] : _byOriginalName[Path.GetFileName(series)].Where(file => NameOf(file)!.IsClear);

    /// <summary>
    /// For a dated log that has gone, those of other dates that have been packed. A plain one has been left out of the
    /// search on purpose.
    /// </summary>
    private IEnumerable<string> PackedOfSeries(string path) =>
        FileSystem.Exists(path) ? [] : FilesOfSeries(RotatedName.SeriesOf(path)).Where(RotatedName.IsPacked);
}
