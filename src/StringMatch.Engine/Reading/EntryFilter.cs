using StringMatch.Engine.Formats;

namespace StringMatch.Engine.Reading;

/// <summary>Chooses among the members of archives, by a member's own name or by its whole path there.</summary>
internal sealed class EntryFilter(Func<string, bool>? include, Func<string, bool>? exclude)
{
    private static readonly char[] Separators = ['/', '\\'];

    private static readonly NameEndings ArchiveExtensions = new(
        ".7z", ".bz2", ".cab", ".gz", ".lz4", ".rar", ".tar", ".tbz2", ".tgz", ".txz", ".xz", ".zip", ".zipx", ".zst");

    /// <summary>For a member whose content cannot be read, and so cannot show whether it holds others.</summary>
    public static bool IsNamedAsArchive(string entry) => ArchiveExtensions.Fit(entry);

    /// <summary>As in a walk, a folder that is excluded takes all that it holds with it.</summary>
    public bool Excludes(string entry) =>
        exclude is not null && (exclude(entry) || entry.Split(Separators).Any(part => part != "." && exclude(part)));

    public bool Includes(string entry) =>
        include is null || include(entry) || include(entry[(entry.LastIndexOfAny(Separators) + 1)..]);

    /// <summary>What <c>app.log.gz</c> holds is <c>app.log</c>.</summary>
    public bool IncludesContentOf(string entry)
    {
        int dot = entry.LastIndexOf('.');
        return dot > entry.LastIndexOfAny(Separators) && Includes(entry[..dot]);
    }
}
