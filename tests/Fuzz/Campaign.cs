using System.Diagnostics;
using System.Security.Cryptography;

namespace StringMatch.Fuzz;

/// <summary>Changes the inputs of one target, and keeps those that reach new code to change them further.</summary>
internal sealed class Campaign(FuzzTarget target, Coverage coverage, string folder) : IDisposable
{
    // A slow input is tried but not built on, or such inputs would soon take all the time.
    private static readonly TimeSpan SlowestKept = TimeSpan.FromMilliseconds(100);

    private readonly string _corpus = Directory.CreateDirectory(Path.Combine(folder, "corpus")).FullName;

    // If the process dies, as a stack overflow makes it, this file is left with the cause.
    private readonly FileStream _running = new(Path.Combine(folder, "running"), FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
    private readonly FuzzSession _session = target.Start();
    private readonly Watchdog _watchdog = new();
    private readonly HashSet<string> _faults = [];
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    // Processor time, so that a busy machine fuzzes no less. A worker's is not in this process's count.
    private TimeSpan Spent => target.UsesWorker ? _clock.Elapsed : Environment.CpuUsage.TotalTime;

    /// <summary>False if there was a fault.</summary>
    public bool Run(TimeSpan duration, int seed)
    {
        List<byte[]> inputs = target.MakeSamples();
        inputs.ForEach(sample => Try(sample));
        int fromSamples = coverage.Branches;
        inputs.AddRange(Directory.GetFiles(_corpus).Order().Select(File.ReadAllBytes).Where(Try));

        var mutator = new Mutator(seed);
        TimeSpan end = Spent + duration;
        long runs = 0;
        for (; Spent < end; runs++)
        {
            byte[] input = mutator.Next(inputs);
            TimeSpan start = Spent;
            if (Try(input) && Spent - start < SlowestKept)
            {
                inputs.Add(input);
                File.WriteAllBytes(Path.Combine(_corpus, NameOf(input)), input);
            }
        }

        Console.WriteLine($"{target.Name}: {runs:N0} runs, {inputs.Count:N0} inputs kept, {coverage.Branches:N0} branches ({fromSamples:N0} by the samples), {_faults.Count} faults");
        return _faults.Count == 0;
    }

    public void Dispose()
    {
        _watchdog.Dispose();
        _session.Dispose();
        _running.Dispose();
        File.Delete(_running.Name);
    }

    private static string NameOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 8);

    /// <summary>Whether the input reached new code, without a fault.</summary>
    private bool Try(byte[] input)
    {
        byte[] file = target.ToFile(input);
        RandomAccess.Write(_running.SafeFileHandle, file, 0);
        _running.SetLength(file.Length);
        _watchdog.NoteProgress();
        coverage.Reset();
        try
        {
            _session.Run(file);
            return coverage.TakeNews();
        }
        catch (Exception error)
        {
            Report(error, file);
            return false;
        }
    }

    /// <summary>Only the first input for each place in the code.</summary>
    private void Report(Exception error, byte[] file)
    {
        Exception cause = error.GetBaseException();
        if (_faults.Add($"{cause.GetType()} {string.Concat((cause.StackTrace ?? "").Split('\n').Take(4))}"))
        {
            string path = Path.Combine(folder, "fault-" + NameOf(file));
            File.WriteAllBytes(path, file);
            Console.WriteLine($"{path}: {error}");
        }
    }
}
