using System.Diagnostics.CodeAnalysis;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>
/// The marks of a search. Each goes to one text at most: a second with the same content may be a copy, but it may
/// also be another day's log of the same failure, and a repeat is better than a loss.
/// </summary>
internal sealed class Bookmark : IDisposable
{
    // Long enough for a share to come back, or a machine after a holiday.
    private static readonly TimeSpan Memory = TimeSpan.FromDays(30);

    private readonly BookmarkFile _file;
    private readonly HashSet<Mark> _unclaimed = [];
    private readonly List<Mark> _kept = [];
    private readonly HashSet<string> _claimants = new(PathComparer);

    // So that each of thousands of logs need not be held against every mark. They keep those that have been claimed.
    private ILookup<string, Mark> _byPath;
    private ILookup<string?, Mark> _byArchive;

    public Bookmark(string path)
    {
        _file = new BookmarkFile(path);
        try
        {
            _unclaimed.UnionWith(_file.Read());
        }
        catch
        {
            _file.Dispose();
            throw;
        }

        Index();
    }

    public static StringComparer PathComparer { get; } = FileSystem.PathComparison == StringComparison.Ordinal
        ? StringComparer.Ordinal
        : StringComparer.OrdinalIgnoreCase;

    /// <summary>The time in UTC.</summary>
    public Func<DateTime> Clock { get; init; } = static () => DateTime.UtcNow;

    public IReadOnlyCollection<Mark> Unclaimed => _unclaimed;

    /// <inheritdoc cref="BookmarkFile.Owns"/>
    public bool Owns(string path) => _file.Owns(path);

    /// <summary>Whether a mark's log has not turned up. That of an empty log cannot be known again.</summary>
    public bool IsSought(Mark mark) => mark.Length > 0 && _unclaimed.Contains(mark);

    /// <summary>Takes the mark that goes furthest into a text, or null if the text is new.</summary>
    public Mark? Claim(Origin origin, long length, Func<Mark, bool> holds)
    {
        _claimants.Add(origin.Path);
        Mark? best = null;
        foreach (Mark mark in _byPath[origin.Path])
        {
            bool isOwn = mark.Entry == origin.Entry && _unclaimed.Contains(mark);
            if (isOwn && mark.Length > (best?.Length ?? 0) && holds(mark))
            {
                best = mark;
            }
        }

        if (length > (best?.Length ?? 0))
        {
            best = Furthest(best, length, holds);
        }

        _unclaimed.Remove(best!);
        return best;
    }

    /// <summary>Takes the marks of a packed file that has not changed, under whatever name. None if it has.</summary>
    public List<Mark> ClaimArchive(string path, string archive)
    {
        _claimants.Add(path);
        List<Mark> marks = [.. _byArchive[archive].Where(_unclaimed.Contains)];
        Mark? chosen = marks.Find(mark => mark.IsAt(path)) ?? marks.Find(mark => !IsReserved(mark));
        marks.RemoveAll(mark => chosen is null || !mark.IsAt(chosen.Path));
        _unclaimed.ExceptWith(marks);
        return marks;
    }

    /// <summary>Has a mark saved: a new one, or a claimed one that is still good.</summary>
    public void Keep(Mark mark)
    {
        mark.Seen = Clock();
        _kept.Add(mark);
    }

    /// <summary>Lets the mark just kept for a path be claimed again if its log has left. False if it has not.</summary>
    public bool TryReopen(string path)
    {
        Mark? kept = _kept.Find(mark => mark.WasCurrent && mark.IsAt(path));
        if (kept is null || IsStillInItsFile(kept))
        {
            return false;
        }

        _kept.Remove(kept);
        _unclaimed.Add(kept);
        return true;
    }

    public void Drop(Mark unclaimed) => _unclaimed.Remove(unclaimed);

    /// <summary>Lets all marks be claimed again, by a watch that takes over from a search.</summary>
    /// <param name="keepsEmpty">False if no rotated log is left to find. The watch marks empty files itself.</param>
    public void Release(bool keepsEmpty)
    {
        _unclaimed.UnionWith(_kept.Where(mark => mark.Length > 0 || keepsEmpty));
        _kept.Clear();
        _claimants.Clear();
        Index();
    }

    /// <param name="moving">The marks of logs that are still being read.</param>
    public void Save(params IEnumerable<Mark> moving)
    {
        DateTime oldest = Clock() - Memory;
        _unclaimed.RemoveWhere(mark => mark.Seen < oldest);
        _kept.RemoveAll(mark => mark.Seen < oldest);
        _file.Write(moving.Concat(_kept).Concat(_unclaimed));
    }

    public void Dispose() => _file.Dispose();

    [MemberNotNull(nameof(_byPath), nameof(_byArchive))]
    private void Index()
    {
        _byPath = _unclaimed.ToLookup(mark => mark.Path, PathComparer);
        _byArchive = _unclaimed.ToLookup(mark => mark.Archive);
    }

    /// <summary>A text's own mark, unless one that was made for another file goes further into it.</summary>
    private Mark? Furthest(Mark? own, long length, Func<Mark, bool> holds)
    {
        Mark? best = own;
        foreach (Mark mark in _unclaimed)
        {
            if (mark.Length > (best?.Length ?? 0) && mark.Length <= length && holds(mark) && !IsReserved(mark))
            {
                best = mark;
            }
        }

        return best;
    }

    /// <summary>The file that it was made for still holds its log, and has not had its turn.</summary>
    private bool IsReserved(Mark mark) => !_claimants.Contains(mark.Path) && IsStillInItsFile(mark);

    private static bool IsStillInItsFile(Mark mark)
    {
        try
        {
            if (FileSystem.Describe(mark.Path).Kind != FileKind.Regular)
            {
                return false;
            }

            if (mark.Archive is not null)
            {
                return Hashes.OfArchive(mark.Path) == mark.Archive;
            }

            using var file = new OpenFile(mark.Path);
            return LogHead.Of(file).Holds(mark, file);
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            return false;
        }
    }
}
