using StringMatch.Engine.Sources;

namespace StringMatch.Engine.Searching;

/// <summary>
/// Compiling the search takes several times as long as searching a large log. A small search on another
/// core gets that done while the import finishes, or while the user types.
/// </summary>
internal sealed class WarmUp : IWorkHost
{
    private static int _hasStarted;

    public CancellationToken Cancellation => CancellationToken.None;

    public bool WantsVerbose => false;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref _hasStarted, 1) == 0)
        {
            // A task, because a failure in one that nobody awaits cannot end the process.
            _ = Task.Run(Run);
        }
    }

    public void Report(Notice notice)
    {
    }

    public void Advance(string path, long bytes)
    {
    }

    // This assembly is a file that is sure to be there, and holds its own name.
    private static void Run()
    {
        var options = new ReadOptions { Limits = new Limits { ChunkSize = 32 * 1024 } };
        new Search(new Query(new SubstringMatcher([nameof(WarmUp)])), options, threads: 2, new SearchSink(_ => { }), new WarmUp())
            .Run(new FolderWalker(CancellationToken.None).Named(typeof(WarmUp).Assembly.Location));
    }
}
