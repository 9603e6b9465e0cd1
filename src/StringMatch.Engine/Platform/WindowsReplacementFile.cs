using System.Security.AccessControl;

namespace StringMatch.Engine.Platform;

/// <summary>It has the original's ACL from the start, and is swapped in by <c>ReplaceFile</c>.</summary>
internal sealed class WindowsReplacementFile : ReplacementFile
{
    // ReplaceFile does not promise to carry these over.
    private const FileAttributes KeptAttributes =
        FileAttributes.Hidden | FileAttributes.System | FileAttributes.NotContentIndexed;

    private readonly string _path;
    private readonly string _asidePath;
    private readonly string _target;
    private readonly FileStream _file;
    private readonly bool _isDurable;
    private bool _isInPlace;

    public WindowsReplacementFile(string stem, string target, bool isDurable)
    {
        _isDurable = isDurable;
        _path = WindowsPath.Exact(stem + RandomSuffix());
        _asidePath = WindowsPath.Exact(stem + RandomSuffix());
        _target = WindowsPath.Exact(target);
        _file = CreateWithAclOf(_target, _path);
    }

    public override void Write(byte[] buffer, int count) => _file.Write(buffer, 0, count);

    public override void Complete()
    {
        _file.Flush(flushToDisk: _isDurable);
        _file.Dispose();

        FileAttributes kept = File.GetAttributes(_target) & KeptAttributes;
        if (kept != 0)
        {
            File.SetAttributes(_path, File.GetAttributes(_path) | kept);
        }
    }

    public override void TakePlaceOfOriginal(string? backupPath)
    {
        try
        {
            // This also carries over the ACL and the alternate streams. Given no name to move the original to, it
            // would make one up, and a kill would leave a file that the next edit takes for a user's.
            File.Replace(_path, _target, backupPath is null ? _asidePath : WindowsPath.Exact(backupPath));
        }
        catch (IOException) when (!File.Exists(_target))
        {
            // It failed halfway, with the original already out of the way.
            File.Move(_path, _target);
        }

        _isInPlace = true;
        if (backupPath is null)
        {
            DeleteOriginal();
        }
    }

    public override void Dispose()
    {
        _file.Dispose();

        // Where a swap fails halfway, this may be the only copy.
        if (!_isInPlace && File.Exists(_target))
        {
            File.Delete(_path);
        }
    }

    private void DeleteOriginal()
    {
        try
        {
            File.Delete(_asidePath);
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            // The swap is done, and must not be reported as failed.
        }
    }

    private static FileStream CreateWithAclOf(string model, string path)
    {
#if NET
        if (!OperatingSystem.IsWindows())
        {
            throw new PlatformNotSupportedException();
        }
#endif

        FileSecurity original = new FileInfo(model).GetAccessControl(AccessControlSections.Access);
        var security = new FileSecurity();
        security.SetSecurityDescriptorBinaryForm(
            original.GetSecurityDescriptorBinaryForm(), AccessControlSections.Access);

        // Protected, so that it inherits no further rights from the folder.
        security.SetAccessRuleProtection(isProtected: true, preserveInheritance: true);

        const FileSystemRights Rights = FileSystemRights.Write | FileSystemRights.ReadAttributes;
        const int NoBuffer = 1;
#if NET
        return new FileInfo(path).Create(FileMode.CreateNew, Rights, FileShare.None, NoBuffer, default, security);
#else
        return new FileStream(path, FileMode.CreateNew, Rights, FileShare.None, NoBuffer, default, security);
#endif
    }
}
