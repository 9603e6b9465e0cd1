namespace StringMatch.Engine.Tests.Support;

/// <summary>Runs the engine on files in a folder of its own, and keeps what it reports.</summary>
internal sealed class TestHost : IWorkHost, IDisposable
{
    private readonly CancellationTokenSource _stopping = new();

    public string Folder { get; } = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), "stringmatch-" + Guid.NewGuid().ToString("N"))).FullName;

    public List<Notice> Notices { get; } = [];

    public Action<long> OnAdvance { get; set; }

    public CancellationToken Cancellation => _stopping.Token;

    public bool WantsVerbose { get; set; }

    public static Gen<Limits> TinyLimits { get; } =
        from block in Gen.Elements(1, 2, 3, 5, 8, 17, 64, 300, 4096)
        from chunk in Gen.Elements(2, 7, 16, 61, 4096)
        select new Limits { BlockSize = block, ChunkSize = chunk };

    public void Stop() => _stopping.Cancel();

    public void Report(Notice notice)
    {
        if (notice.Severity != Severity.Verbose)
        {
            Notices.Add(notice);
        }
    }

    public void Advance(string path, long bytes) => OnAdvance?.Invoke(bytes);

    public FileInput Save(byte[] content, string name = "a.log")
    {
        string path = Path.Combine(Folder, name);
        if (File.Exists(path))
        {
            // Under Wine, as before Windows 10, a deleted file keeps its name for as long as it is open.
            File.Move(path, path + ".old");
            File.Delete(path + ".old");
        }

        File.WriteAllBytes(path, content);
        return new FileInput(path, content.Length);
    }

    public FileInput Save(string content, string name = "a.log") => Save(Encoding.UTF8.GetBytes(content), name);

    public List<LineMatch> Search(Query query, IEnumerable<Input> inputs, ReadOptions options = null, int threads = 1)
    {
        Notices.Clear();
        var results = new List<LineMatch>();
        new Search(query, options ?? new ReadOptions(), threads, new SearchSink(results.Add), this).Run(inputs);
        return results;
    }

    public List<LineMatch> Search(string pattern, byte[] content, ReadOptions options = null) => Search(new Query(new SubstringMatcher([pattern])), [Save(content)], options);

    public Tally Count(Query query, Input input, ReadOptions options = null, int threads = 1)
    {
        var total = new Tally();
        new Search(query, options ?? new ReadOptions(), threads, new SearchSink(WriteCounts: (_, tally) => total.Add(tally)), this).Run([input]);
        return total;
    }

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        _stopping.Dispose();
    }
}
