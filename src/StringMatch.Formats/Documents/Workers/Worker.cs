using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;

namespace StringMatch.Formats.Documents.Workers;

/// <summary>
/// A worker process, as its parent sees it. It takes messages on its standard input, and answers on its output.
/// </summary>
internal sealed class Worker : IDisposable
{
    public const int WaitMilliseconds = 100;

    // A minute, for a busy machine whose virus scanner reads each assembly first.
    private const int WaitsForStart = 600;

    // How far the worker may run ahead of the search.
    private const int MostWaiting = 64;
    private const int LongestComplaint = 300;

    private readonly Process _process;
    private readonly Stream _input;
    private readonly BlockingCollection<Message> _received = new(MostWaiting);
    private readonly Thread _complaintReader;
    private string _complaint = "";

    private Worker(ProcessStartInfo start)
    {
        _process = Process.Start(start)!;
        _input = _process.StandardInput.BaseStream;
        Stream output = _process.StandardOutput.BaseStream;
        StreamReader errors = _process.StandardError;
        StartThread(() => ReadMessages(output));
        _complaintReader = StartThread(() => ReadComplaint(errors));
        IgnoringEnd(() => Message.Greet(_input));
        IgnoringEnd(_input.Flush);
    }

    public int Id => _process.Id;

    /// <summary>The process has ended, and all that it sent has been received.</summary>
    public bool HasEnded => _received.IsCompleted;

    public TimeSpan ProcessorTime
    {
        get
        {
            TimeSpan time = default;
            IgnoringEnd(() =>
            {
                _process.Refresh();
                time = _process.TotalProcessorTime;
            });
            return time;
        }
    }

    /// <summary>Tries each way in turn, and throws if none gives a worker.</summary>
    public static Worker Start(IEnumerable<Func<WorkerCommand>> ways, CancellationToken cancellation)
    {
        string reason = "This program offers no way to start one.";
        foreach (Func<WorkerCommand> way in ways)
        {
            Worker? worker = null;
            try
            {
                using WorkerCommand command = way();
                worker = new Worker(command.StartInfo);
                if (worker.WaitUntilReady(cancellation))
                {
                    (Worker ready, worker) = (worker, null);
                    return ready;
                }

                reason = $"'{command.StartInfo.FileName}' did not answer. {worker.Complaint()}";
            }
            catch (Exception error) when (error
                is Win32Exception or IOException or UnauthorizedAccessException or NotSupportedException)
            {
                reason = error.Message;
            }
            finally
            {
                worker?.Dispose();
            }
        }

        throw new StringMatchException(
            ErrorId.ReaderUnavailable, $"It is read in a worker process, and none could be started. {reason}".Trim());
    }

    /// <summary>If the worker has ended, receiving will tell.</summary>
    public void Send(Message message) => IgnoringEnd(() => message.SendTo(_input));

    /// <summary>Null after a short wait, or if the worker has ended.</summary>
    public Message? TryReceive(CancellationToken cancellation) =>
        _received.TryTake(out Message? message, WaitMilliseconds, cancellation) ? message : null;

    /// <summary>Why it has ended.</summary>
    public StringMatchException Failure()
    {
        string complaint = Complaint();
        if (complaint.Contains(WorkerServer.OutOfMemory))
        {
            return DocumentErrors.TooLarge();
        }

        return new StringMatchException(
            ErrorId.DamagedDocument,
            "Its reader crashed, or was ended from outside. The document may be damaged.",
            complaint.Length > 0 ? new InvalidDataException(complaint) : null);
    }

    public void Dispose()
    {
        IgnoringEnd(_process.Kill);
        IgnoringEnd(_input.Dispose);
        _received.CompleteAdding();
        _process.Dispose();
    }

    private static Thread StartThread(Action read)
    {
        Thread thread = new(() => IgnoringEnd(read)) { IsBackground = true, Name = "StringMatch worker" };
        thread.Start();
        return thread;
    }

    /// <summary>The process may end, or be ended, at any moment.</summary>
    private static void IgnoringEnd(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error
            is IOException or InvalidOperationException or Win32Exception or UnauthorizedAccessException
            or OutOfMemoryException)
        {
            // HasEnded tells those who need to know.
        }
    }

    private bool WaitUntilReady(CancellationToken cancellation)
    {
        for (int waits = 0; waits < WaitsForStart && !HasEnded; waits++)
        {
            if (TryReceive(cancellation) is Message first)
            {
                return first.Kind == MessageKind.Ready;
            }
        }

        return false;
    }

    private string Complaint()
    {
        _complaintReader.Join(5 * WaitMilliseconds);
        return _complaint.Trim();
    }

    private void ReadMessages(Stream output)
    {
        try
        {
            foreach (Message message in Message.AllFrom(output))
            {
                _received.Add(message);
            }
        }
        finally
        {
            _received.CompleteAdding();
        }
    }

    private void ReadComplaint(StreamReader errors)
    {
        using (errors)
        {
            while (errors.ReadLine() is string line)
            {
                if (_complaint.Length < LongestComplaint)
                {
                    _complaint += line.Trim() + " ";
                }

                // The runtime would go on to list every frame, which can take seconds.
                if (line.StartsWith("Stack overflow", StringComparison.Ordinal))
                {
                    IgnoringEnd(_process.Kill);
                }
            }
        }
    }
}
