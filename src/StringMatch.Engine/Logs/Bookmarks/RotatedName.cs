using System.Text.RegularExpressions;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>The name of a file that has a number or a date, as a rotated log has.</summary>
/// <param name="Original">The name without it.</param>
/// <param name="IsClear">False for one like <c>worker-1.log</c>, which may well be a log of its own.</param>
internal sealed record RotatedName(string Original, bool IsClear)
{
    private const int DigitsOfShortestDate = 6;

    private static readonly Regex Parts = new(
        @"^(?<stem>.+?)[._-](?<number>[0-9][0-9._T-]*?)(?<extension>\.[a-z]+)??(\.(gz|bz2|xz|zst|lz4|zip|7z))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);

    public static RotatedName? Of(string name)
    {
        Match parts = Parts.Match(name);
        if (!parts.Success)
        {
            return null;
        }

        string extension = parts.Groups["extension"].Value;
        bool isDate = parts.Groups["number"].Value.Count(char.IsDigit) >= DigitsOfShortestDate;
        return new RotatedName(parts.Groups["stem"].Value + extension, IsClear: extension.Length == 0 || isDate);
    }

    /// <summary>Whether a file is named as a rotation of another that is there, as <c>app.log.1</c> is.</summary>
    public static bool IsBesideOriginal(string path)
    {
        string name = Path.GetFileName(path);
        return Of(name) is { IsClear: true } rotated && FileSystem.Exists(path[..^name.Length] + rotated.Original);
    }
}
