using System.Runtime.InteropServices;
using System.Security.AccessControl;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Editing;

/// <summary>
/// The new content of a file, written beside it and never more readable than it. Disposing of a draft
/// that has not taken the original's place deletes it.
/// </summary>
internal sealed class Draft : IDisposable
{
    private const string Prefix = ".stringmatch-";

    private readonly string _target;
    private readonly string _path;
    private readonly OpenFile _original;
    private readonly FileStatus _status;
    private readonly Stream _file;
    private readonly SafeHandle _handle;
    private bool _isInPlace;

    public Draft(string target, OpenFile original, FileStatus status)
    {
        (_target, _original, _status) = (target, original, status);
        string stem = Path.Combine(Path.GetDirectoryName(target)!, Prefix);

        // The file has no buffer of its own, so that closing it after a failed write cannot fail again.
        if (Posix.IsPresent)
        {
            Descriptor descriptor = PosixMetadata.CreatePrivate(stem, out _path);
            (_file, _handle) = (new DescriptorStream(descriptor, _path) { StartsWriteBack = Posix.IsLinux }, descriptor);
        }
        else
        {
            FileStream stream = CreateOnWindows(_path = stem + Guid.NewGuid().ToString("N")[..6], target);
            (_file, _handle) = (stream, stream.SafeFileHandle);
        }

        Content = new BackgroundWriter(_file);
    }

    public BackgroundWriter Content { get; }

    public static bool IsDraft(string path) => Path.GetFileName(path) is string name && name.Length == Prefix.Length + 6 && name.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>Gives the draft the original's owner and permissions, and puts it on the disk.</summary>
    public FileIdentity Complete()
    {
        Content.Flush();
        if (Posix.IsPresent)
        {
            PosixMetadata.Copy(_original.Handle, _status, _handle, _target);
            PosixMetadata.FlushToDisk(_handle, _target);
        }

        (_file as FileStream)?.Flush(flushToDisk: true);
        FileIdentity identity = FileStatus.Of(_handle, _path).Identity;
        _file.Dispose();
        return identity;
    }

    public void TakePlaceOfOriginal(string? backupPath)
    {
        if (Posix.IsPresent)
        {
            PosixMetadata.Swap(_path, _target, backupPath);
        }
        else
        {
            ReplaceOnWindows(backupPath);
        }

        _isInPlace = true;
    }

    public void Dispose()
    {
        Content.Dispose();
        _file.Dispose();

        // Where Windows fails halfway through a swap, the draft may be the only copy.
        if (!_isInPlace && (Posix.IsPresent || File.Exists(_target)))
        {
            File.Delete(_path);
        }
    }

    private void ReplaceOnWindows(string? backupPath)
    {
        try
        {
            // This also carries over the ACL, the attributes and the alternate streams.
            File.Replace(_path, _target, backupPath);
        }
        catch (IOException) when (!File.Exists(_target))
        {
            // It failed halfway, with the original already out of the way.
            File.Move(_path, _target);
        }
    }

    private static FileStream CreateOnWindows(string path, string target)
    {
#if NET
        if (!OperatingSystem.IsWindows())
        {
            throw new PlatformNotSupportedException();
        }
#endif

        // Protected, so that it inherits no further rights from the folder.
        var security = new FileSecurity();
        security.SetSecurityDescriptorBinaryForm(new FileInfo(target).GetAccessControl(AccessControlSections.Access).GetSecurityDescriptorBinaryForm(), AccessControlSections.Access);
        security.SetAccessRuleProtection(isProtected: true, preserveInheritance: true);
        const FileSystemRights Rights = FileSystemRights.Write | FileSystemRights.ReadAttributes;
#if NET
        return new FileInfo(path).Create(FileMode.CreateNew, Rights, FileShare.None, 1, FileOptions.None, security);
#else
        return new FileStream(path, FileMode.CreateNew, Rights, FileShare.None, 1, FileOptions.None, security);
#endif
    }
}
