using System.Text;
using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;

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

    // One thread and a little text, as the import goes on beside it.
    private static void Run()
    {
        // This assembly is a file that is sure to be there.
        foreach (Input input in new FolderWalker(CancellationToken.None).Named(typeof(WarmUp).Assembly.Location))
        {
            using var file = new OpenFile(input.Path);
            file.Read(new byte[1], 0, 1, 0);
        }

        using var text = new MemoryStream(Encoding.ASCII.GetBytes($"\n{nameof(WarmUp),200}\n"));
        var query = new Query(new SubstringMatcher([nameof(WarmUp)]));
        var search = new Search(query, new ReadOptions(), threads: 1, new SearchSink(_ => { }), new WarmUp());
        search.Run([new StreamInput(Origin.PipedName, text)]);
    }
}
