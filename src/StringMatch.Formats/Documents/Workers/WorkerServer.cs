using System.Collections.Concurrent;

namespace StringMatch.Formats.Documents.Workers;

/// <summary>The worker's side: it reads one file after another, until its parent closes the pipe or ends.</summary>
internal sealed class WorkerServer : IDisposable
{
    /// <summary>What a worker writes to its standard error as it ends for that reason.</summary>
    public const string OutOfMemory = "Out of memory";

    // The same on every system, so that a file that is read on one is read on all. A larger one is slow to overflow.
    private const int StackSize = 2 * Limits.MiB;
    private const int MemoryCheckMilliseconds = 100;

    // A worker that has grown past this is ended after its file, and so gives the memory back.
    private const int MostMemoryKept = 256 * Limits.MiB;

    private static readonly byte[] OutOfMemoryLine = [.. OutOfMemory.Select(letter => (byte)letter), (byte)'\n'];

    private readonly Stream _output = Console.OpenStandardOutput();
    private readonly Stream _errors = Console.OpenStandardError();
    private readonly BlockingCollection<(Message Message, CancellationToken Stopping)> _received = [];

    public static void Run()
    {
        WorkerProcess.Detach();
        using WorkerServer server = new();
        Console.SetOut(TextWriter.Null);

        // A package may catch this and carry on without what it was reading.
        AppDomain.CurrentDomain.FirstChanceException += (_, thrown) =>
        {
            if (thrown.Exception is OutOfMemoryException)
            {
                server.EndForMemory();
            }
        };

        Thread serving = new(server.Serve, StackSize) { IsBackground = true };
        serving.Start();
        new Thread(() => EndAfter(serving)) { IsBackground = true }.Start();
        if (!WorkerCommand.LimitsMemory)
        {
            new Thread(server.WatchMemory) { IsBackground = true }.Start();
        }

        server.Listen();
        WorkerProcess.End();
    }

    public void Send(Message message)
    {
        try
        {
            message.SendTo(_output);
        }
        catch (IOException)
        {
            WorkerProcess.End();
        }
    }

    /// <summary>Waits for the parent's next word about the current file.</summary>
    public Message Receive(CancellationToken stopping) => _received.Take(stopping).Message;

    public void Dispose() => _received.Dispose();

    /// <summary>Wine may end only the thread whose stack has overflowed.</summary>
    private static void EndAfter(Thread serving)
    {
        serving.Join();
        WorkerProcess.End();
    }

    /// <summary>Never blocks but on the pipe, so that it sees the parent end even when the reader hangs.</summary>
    private void Listen()
    {
        CancellationTokenSource stopping = new();
        foreach (Message message in Message.AllFrom(Console.OpenStandardInput()))
        {
            if (message.Kind == MessageKind.Stop)
            {
                stopping.Cancel();
                stopping = new CancellationTokenSource();
            }
            else
            {
                _received.Add((message, stopping.Token));
            }
        }
    }

    private void Serve()
    {
        Message.Greet(_output);
        Send(new Message(MessageKind.Ready));
        foreach ((Message message, CancellationToken stopping) in _received.GetConsumingEnumerable())
        {
            // Anything else is left over from a file that was stopped.
            if (message.Kind == MessageKind.Open)
            {
                using (ServedFile file = new(this, stopping))
                {
                    file.Read(message);
                }

                bool isFit = GC.GetTotalMemory(forceFullCollection: false) < MostMemoryKept;
                Send(Message.Of(MessageKind.End, writer => writer.Write(isFit)));
            }
        }
    }

    private void WatchMemory()
    {
        while (GC.GetTotalMemory(forceFullCollection: false) < DocumentErrors.ReaderMemory)
        {
            Thread.Sleep(MemoryCheckMilliseconds);
        }

        EndForMemory();
    }

    private void EndForMemory()
    {
        _errors.Write(OutOfMemoryLine, 0, OutOfMemoryLine.Length);
        WorkerProcess.End();
    }
}
