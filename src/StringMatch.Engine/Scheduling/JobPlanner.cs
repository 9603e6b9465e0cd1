using StringMatch.Engine.Files;
using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Scheduling;

/// <summary>Divides inputs into jobs of similar size: small files go together, and a large one is cut into ranges.</summary>
internal sealed class JobPlanner : IDisposable
{
    private const int MostFilesInJob = 32;

    // More threads than this only compete for memory bandwidth.
    private const int MostDefaultThreads = 8;

    private readonly ITextWork _work;
    private readonly TextOpener _opener;
    private readonly int _chunkSize;
    private readonly bool _sharesFiles;

    // Large files stay open from when they are cut up until their last range has been received.
    private readonly Dictionary<StoredText, IDisposable> _shared = [];

    private JobPlanner(ITextWork work, ReadOptions options, int threads, CancellationToken cancellation) =>
        (_work, _opener, _chunkSize, _sharesFiles) = (work, new TextOpener(options, cancellation), options.Limits.ChunkSize, threads > 1 && work.CanWorkOnRanges);

    public static int DefaultThreads => Math.Min(Environment.ProcessorCount, MostDefaultThreads);

    /// <summary>
    /// Works on the inputs and gives the batches of their texts to <paramref name="receive"/>, in order,
    /// until it says to stop. Every file is closed before this returns or throws.
    /// </summary>
    public static void Run(IEnumerable<Input> inputs, Func<CancellationToken, ITextWork> newWork, ReadOptions options, int threads, IWorkHost host, Func<Batch, bool> receive)
    {
        threads = Math.Min(threads, MostDefaultThreads * Environment.ProcessorCount);
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(host.Cancellation);
        using var planner = new JobPlanner(newWork(stopping.Token), options, threads, stopping.Token);
        using IEnumerator<IEnumerable<Batch>> jobs = planner.JobsFor(inputs).GetEnumerator();
        using var runner = new OrderedRunner(threads, stopping.Token);
        string path = "";
        try
        {
            runner.Run(jobs, batch =>
            {
                path = batch?.Text?.Origin.Path ?? batch?.Notice?.Path ?? path;
                host.Advance(path, batch?.ByteCount ?? 0);
                if (batch is { Text: null, Notice: Notice notice })
                {
                    host.Report(notice);
                }

                planner.CloseIfEnded(batch);
                return batch?.Text is null || receive(batch);
            });
        }
        finally
        {
            stopping.Cancel();
        }
    }

    public void Dispose()
    {
        foreach (IDisposable file in _shared.Values)
        {
            file.Dispose();
        }
    }

    private IEnumerable<IEnumerable<Batch>> JobsFor(IEnumerable<Input> inputs)
    {
        var group = new List<Input>();
        long groupBytes = 0;
        foreach (Input input in inputs)
        {
            long length = input is FileInput file ? file.Length : input is NoticeInput ? 0 : _chunkSize;
            if (group.Count == MostFilesInJob || (group.Count > 0 && groupBytes + length > _chunkSize / 2))
            {
                yield return WorkOnEach(group);
                (group, groupBytes) = ([], 0);
            }

            if (_sharesFiles && length >= 2L * _chunkSize && TryShare(input) is StoredText text)
            {
                for (long start = 0; start < text.StopAt && !text.IsAbandoned; start += _chunkSize)
                {
                    yield return _work.OnRange(text, start, Math.Min(text.StopAt, start + _chunkSize));
                }

                yield return [new Batch(text) { EndsText = true }];
                continue;
            }

            group.Add(input);
            groupBytes += length;
        }

        if (group.Count > 0)
        {
            yield return WorkOnEach(group);
        }
    }

    private void CloseIfEnded(Batch? batch)
    {
        if (batch is { EndsText: true, Text: StoredText text } && _shared.Count > 0 && _shared.TryGetValue(text, out IDisposable? file))
        {
            _shared.Remove(text);
            file.Dispose();
        }
    }

    private StoredText? TryShare(Input input)
    {
        IEnumerator<Opened> texts = _opener.Open(input).GetEnumerator();
        if (texts.MoveNext() && texts.Current.Text is { File: not null, StopAt: < long.MaxValue } text)
        {
            _shared.Add(text, texts);
            return text;
        }

        texts.Dispose();
        return null;
    }

    private IEnumerable<Batch> WorkOnEach(List<Input> inputs)
    {
        foreach (Input input in inputs)
        {
            foreach (Opened opened in _opener.Open(input))
            {
                foreach (Batch batch in opened.Text is null ? [Batch.Of(opened.Notice!)] : _work.OnWhole(opened.Text))
                {
                    yield return batch;
                }
            }
        }
    }
}
