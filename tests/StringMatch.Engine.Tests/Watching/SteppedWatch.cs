using StringMatch.Engine.Watching;

namespace StringMatch.Engine.Tests.Watching;

/// <summary>A watch for "hit" in a folder of its own, polled by hand and on a clock that moves only when told to.</summary>
internal sealed class SteppedWatch : IDisposable
{
    private static readonly TimeSpan End = TimeSpan.FromDays(1);

    private readonly TestHost _host = new();
    private readonly Stack<string> _deleted = [];
    private readonly string _wildcard;
    private readonly Watch _watch;
    private TimeSpan _now;
    private int _taken;

    // File systems stamp writes coarsely, and here they come microseconds apart.
    private DateTime _writeTime = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public SteppedWatch(string wildcard, bool holdsOpen, bool fromStart = false, Limits limits = null)
    {
        _wildcard = wildcard;
        var query = new Query(new SubstringMatcher(["hit"]));
        _watch = new Watch(query, new ReadOptions { Limits = limits ?? Limits.Default }, Receive, _host)
        {
            Clock = () => _now,
            Timeout = End,
            FromStart = fromStart,
            HoldsFilesOpen = holdsOpen,
        };
    }

    public List<LineMatch> Results { get; } = [];

    public List<Notice> Notices => _host.Notices;

    public Action OnResult { get; set; }

    /// <summary>The next new file gets the id of a deleted one, as on FAT, a Samba share or Wine.</summary>
    public bool ReusesIds { get; set; }

    public string PathOf(string name) => Path.Combine(_host.Folder, name);

    /// <summary>Polls after so many seconds, and gives the new results.</summary>
    public string[] Poll(double seconds = 0.1)
    {
        _now += TimeSpan.FromSeconds(seconds);
        Assert.True(_watch.Poll(Inputs()));
        return TakeResults();
    }

    /// <summary>Lets the time run out, and gives the new results.</summary>
    public string[] Finish()
    {
        _now = End + TimeSpan.FromSeconds(0.5);
        Assert.False(_watch.Poll(Inputs()));
        return TakeResults();
    }

    public void Append(string name, string text) => Append(name, Encoding.UTF8.GetBytes(text));

    public void Append(string name, byte[] bytes) => Change(name, file =>
    {
        file.Position = file.Length;
        file.Write(bytes, 0, bytes.Length);
    });

    public void WriteAt(string name, long position, byte[] bytes) => Change(name, file =>
    {
        file.Position = position;
        file.Write(bytes, 0, bytes.Length);
    });

    public void SetLength(string name, long length) => Change(name, file => file.SetLength(length));

    public byte[] Read(string name) => File.ReadAllBytes(PathOf(name));

    public void Copy(string from, string to)
    {
        SetLength(to, 0);
        Append(to, Read(from));
    }

    public void Rename(string from, string to) => File.Move(PathOf(from), PathOf(to));

    public void Delete(string name)
    {
        if (_watch.HoldsFilesOpen)
        {
            File.Delete(PathOf(name));
            return;
        }

        // The file is emptied and put aside, so that the test and not the file system decides who gets its id.
        string aside = Path.Combine(Directory.CreateDirectory(PathOf("deleted")).FullName, $"{_deleted.Count}");
        SetLength(name, 0);
        File.Move(PathOf(name), aside);
        _deleted.Push(aside);
    }

    public void Dispose()
    {
        _watch.Close();
        _host.Dispose();
    }

    private void Receive(LineMatch match)
    {
        Results.Add(match);
        OnResult?.Invoke();
    }

    private string[] TakeResults()
    {
        string[] taken = [.. Results.Skip(_taken).Select(match => $"{match.Filename}:{match.LineNumber}:{match.Line}")];
        _taken = Results.Count;
        return taken;
    }

    private void Change(string name, Action<FileStream> change)
    {
        if (ReusesIds && _deleted.Count > 0 && !File.Exists(PathOf(name)))
        {
            File.Move(_deleted.Pop(), PathOf(name));
        }

        using (var file = new FileStream(PathOf(name), FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite))
        {
            change(file);
        }

        _writeTime += TimeSpan.FromSeconds(2);
        File.SetLastWriteTimeUtc(PathOf(name), _writeTime);
    }

    private IEnumerable<Input> Inputs()
    {
        string prefix = _wildcard.TrimEnd('*');
        bool Fits(string name) => prefix == _wildcard ? name == prefix : name.StartsWith(prefix, StringComparison.Ordinal);
        return new FolderWalker(default).Walk(_host.Folder, Fits);
    }
}
