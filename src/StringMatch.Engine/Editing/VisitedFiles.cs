using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing;

/// <summary>
/// The files that one edit has read or written, each as it was left. They are known by identity, as a file has many
/// spellings: through links, in another case, by its 8.3 name. Paths given here have their links followed.
/// </summary>
internal sealed class VisitedFiles
{
    private readonly HashSet<Visit> _visits = [];

    /// <summary>False if the file has been visited, and has not changed since.</summary>
    public bool Add(string target, FileVersion version)
    {
        // By name too, as some network file systems give every file the same identity.
        string name = version.Identity.IsKnown ? Path.GetFileName(target).ToUpperInvariant() : target;
        return _visits.Add(new Visit(version, name));
    }

    /// <summary>Adds a file that was just put in place. It is asked anew, as on FAT a rename changes its id.</summary>
    public void AddWritten(string target)
    {
        try
        {
            Add(target, FileVersion.Of(target));
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            // The edit is done all the same, and what cannot be opened will not be edited again.
        }
    }

    private readonly record struct Visit(FileVersion Version, string Name);
}
