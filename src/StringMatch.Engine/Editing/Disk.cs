using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing;

/// <summary>Every way in which an edit or an undo writes. Tests put one in its place that fails at any step.</summary>
internal class Disk
{
    public static Disk Real { get; } = new();

    /// <summary>Whether a swap that is killed can leave a file under a temporary name only.</summary>
    public virtual bool SwapsInTwoSteps => !Posix.IsPresent;

    public virtual ReplacementFile CreateDraft(string target, OpenFile original, FileStatus status, string? tag) =>
        ReplacementFile.Create(target, original, status, isDurable: true, tag);

    public virtual IAppendedFile CreateJournal(string path) => new OwnerOnlyFile(path);

    public virtual void Move(string from, string to) => File.Move(FileSystem.Exact(from), FileSystem.Exact(to));

    public virtual void Delete(string path) => File.Delete(FileSystem.Exact(path));
}
