using System.Text.RegularExpressions;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>The name of a file that has a number or a date, as a rotated log has.</summary>
/// <param name="Original">The name without it.</param>
/// <param name="Joint">The sign before it, if any.</param>
/// <param name="IsClear">False for one like <c>worker-1.log</c>, which may well be a log of its own.</param>
internal sealed record RotatedName(string Original, string Joint, bool IsClear)
{
    private const RegexOptions Rules =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const string Date = @"\d{6,}|(19|20)\d\d[._-]\d\d?|\d\d?[._-]\d\d?[._-](19|20)\d\d|\d\d-\d\d-\d\d";
    private const string Extension = @"(?<extension>\.[a-z]+)?$";

    private static readonly string[] PackedExtensions = [".gz", ".bz2", ".xz", ".zst", ".lz4", ".zip", ".7z"];

    private static readonly string[] WordsForOld = ["old", "bak", "backup", "prev", "previous"];

    // A number before the date belongs to the log's own name. A date needs no joint, as in u_ex260302.log.
    private static readonly Regex Dated =
        new($@"^(?<stem>.+?)(?<joint>[._-]?)(?<!\d)({Date})(?!\d)[\d._T-]*?{Extension}", Rules);

    private static readonly Regex Numbered = new($@"^(?<stem>.+)(?<joint>[._-])\d+{Extension}", Rules);

    public static RotatedName? Of(string name)
    {
        Match dated = Dated.Match(Unpacked(name));
        Match parts = dated.Success ? dated : Numbered.Match(Unpacked(name));
        if (!parts.Success)
        {
            return null;
        }

        string extension = parts.Groups["extension"].Value;
        bool isClear = dated.Success || extension.Length == 0;
        return new RotatedName(parts.Groups["stem"].Value + extension, parts.Groups["joint"].Value, isClear);
    }

    /// <summary>The files whose names start like a log's, as those of its copies do.</summary>
    public static IEnumerable<string> StartingLike(string log, IEnumerable<string> files)
    {
        string stem = Path.GetFileNameWithoutExtension(log);
        return files.Where(file => Path.GetFileName(file).StartsWith(stem, StringComparison.OrdinalIgnoreCase));
    }

    public static bool IsPacked(string name) =>
        PackedExtensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    public static string Unpacked(string name) => IsPacked(name) ? Path.GetFileNameWithoutExtension(name) : name;

    /// <summary>What a log's name may become with no number, such as <c>app.log.old</c> or <c>app.lo_</c>.</summary>
    public static IEnumerable<string> UnnumberedFor(string name)
    {
        string stem = Path.GetFileNameWithoutExtension(name);
        string extension = Path.GetExtension(name);
        IEnumerable<string> FormsWith(string word) =>
            [$"{name}.{word}", $"{stem}.{word}", .. "._-".Select(joint => $"{stem}{joint}{word}{extension}")];

        // The name itself is that of a packed copy.
        return [name, $"{name[..^1]}_", .. WordsForOld.SelectMany(FormsWith)];
    }

    /// <summary>
    /// The path that a file would have without its date, which it shares with the other logs of its series. Null if
    /// it is in none.
    /// </summary>
    public static string? SeriesOf(string path)
    {
        string name = Path.GetFileName(path);
        return Of(name) is { IsClear: true } rotated ? path[..^name.Length] + rotated.Original : null;
    }

    /// <summary>Whether a file is named as a rotation of another that is there, as <c>app.log.1</c> is.</summary>
    public static bool IsBesideOriginal(string path)
    {
        string extension = Path.GetExtension(path);
        bool isCalledOld = WordsForOld.Contains(extension.TrimStart('.'), StringComparer.OrdinalIgnoreCase);
        string? original = isCalledOld ? path[..^extension.Length] : SeriesOf(path);
        return original is not null && FileSystem.Exists(original);
    }
}
