namespace StringMatch.Engine.Platform;

/// <summary>Where there is no original, the file has the permissions of any new one, and is only renamed.</summary>
internal sealed class NewFile : ReplacementFile
{
    private const int NoBuffer = 1;

    private readonly string _path;
    private readonly string _target;
    private readonly FileStream _file;
    private readonly bool _isDurable;

    public NewFile(string stem, string target, bool isDurable)
    {
        _isDurable = isDurable;
        _path = FileSystem.Exact(stem + RandomSuffix());
        _target = FileSystem.Exact(target);
        _file = new FileStream(_path, FileMode.CreateNew, FileAccess.Write, FileShare.None, NoBuffer);
    }

    public override void Write(byte[] buffer, int count) => _file.Write(buffer, 0, count);

    public override void Complete()
    {
        _file.Flush(flushToDisk: _isDurable);
        _file.Dispose();
    }

    public override void TakePlaceOfOriginal(string? backupPath) => File.Move(_path, _target);

    public override void Dispose()
    {
        _file.Dispose();
        File.Delete(_path);
    }
}
