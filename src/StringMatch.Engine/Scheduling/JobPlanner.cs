using StringMatch.Engine.Files;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Scheduling;

/// <summary>Divides inputs into jobs of similar size: small files go together, and a large one is cut up.</summary>
internal sealed class JobPlanner(ITextWork work, ReadOptions options, int threads, CancellationToken cancellation)
    : IDisposable
{
    // Enough that handing out a job costs little beside opening its files. The first jobs take fewer, so that a small
    // tree on a slow share still keeps every thread busy.
    private const int FilesInFirstJobs = 32;
    private const int FirstFiles = 1024;
    private const int FilesInLaterJobs = 96;

    private readonly TextOpener _opener = new(options, cancellation);
    private readonly int _chunkSize = options.Limits.ChunkSize;
    private readonly FileSizes _sizes = new(largestSmall: options.Limits.ChunkSize / 2);

    // Large files stay open from when they are cut up until their last range has been received.
    private readonly Dictionary<StoredText, IDisposable> _shared = [];

    public IEnumerable<IEnumerable<Batch>> JobsFor(IEnumerable<Input> inputs)
    {
        var group = new List<Input>();
        long groupBytes = 0;
        long inputCount = 0;
        foreach (Input input in threads == 1 ? inputs : inputs.Select(_sizes.WithLength))
        {
            long length = ExpectedLength(input);
            bool isTooLarge = groupBytes + length > _chunkSize / 2;
            inputCount++;
            if (group.Count >= FilesInJob(inputCount) || (group.Count > 0 && isTooLarge))
            {
                yield return WorkOnEach(group);
                group = [];
                groupBytes = 0;
            }

            if (JobsThatShare(input) is IEnumerable<IEnumerable<Batch>> jobs)
            {
                foreach (IEnumerable<Batch> job in jobs)
                {
                    yield return job;
                }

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

    public void CloseIfEnded(Batch batch)
    {
        if (batch.EndsText && _shared.Count > 0 && _shared.Remove(batch.Text!, out IDisposable? file))
        {
            file.Dispose();
        }
    }

    public void Dispose()
    {
        foreach (IDisposable file in _shared.Values)
        {
            file.Dispose();
        }
    }

    private int FilesInJob(long inputCount)
    {
        // Even a small document takes long enough to be worth a thread.
        if (options.Documents == DocumentUse.Read)
        {
            return 1;
        }

        return inputCount <= FirstFiles ? FilesInFirstJobs : FilesInLaterJobs;
    }

    private long ExpectedLength(Input input) => input switch
    {
        FileInput file => file.Length ?? 0,
        NoticeInput => 0,
        _ => _chunkSize,
    };

    /// <summary>Null for an input that one thread must read alone, or that is too small to be worth sharing.</summary>
    private IEnumerable<IEnumerable<Batch>>? JobsThatShare(Input input)
    {
        if (threads == 1 || input is not FileInput file || (file.Length ?? 0) <= _chunkSize / 2)
        {
            return null;
        }

        if (options.Decompress && ArchivePart.Divide(file, options.Limits, cancellation) is { Count: > 1 } parts)
        {
            return parts.TakeWhile(part => !part.Budget.IsExhausted).Select(part => WorkOnEach([part]));
        }

        bool isWorthCutting = work.CanWorkOnRanges && file.Length >= 2L * _chunkSize;
        return isWorthCutting && TryShare(file) is StoredText text ? RangesOf(text) : null;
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

    private IEnumerable<IEnumerable<Batch>> RangesOf(StoredText text)
    {
        for (long start = 0; start < text.StopAt && !text.IsAbandoned; start += _chunkSize)
        {
            yield return work.OnRange(text, start, Math.Min(text.StopAt, start + _chunkSize));
        }

        yield return [new Batch(text) { EndsText = true }];
    }

    private bool IsOversized(StoredText? text)
    {
        _sizes.Note(text?.FileLength ?? 0);
        return threads > 1 && work.CanWorkOnRanges && text is { File: not null } && text.FileLength >= 4L * _chunkSize;
    }

    private IEnumerable<Batch> WorkOnEach(List<Input> inputs)
    {
        using var starter = new FileStarter(options.Limits);
        long passedBytes = 0;
        foreach (Input input in inputs)
        {
            cancellation.ThrowIfCancellationRequested();
            Input started = starter.Start(input);
            using var file = started as StartedFile;
            if (file is not null && CanPassOver(file))
            {
                passedBytes += file.Length;
                starter.Drop(file);
                continue;
            }

            foreach (Batch batch in WorkOn(input, _opener.Open(started)))
            {
                yield return batch;
            }
        }

        if (passedBytes > 0)
        {
            yield return new Batch(null) { ByteCount = passedBytes, PassedPath = inputs[^1].Path };
        }
    }

    private bool CanPassOver(StartedFile file) =>
        work.MayPassOverFiles
        && _opener.EncodingOfWhole(file) is DetectedEncoding encoding
        && work.CanPassOver(file.Buffer.Data[encoding.MarkLength..], encoding);

    /// <summary>The same for a small member of an archive. In a stream, reading ahead could wait for ever.</summary>
    private bool CanPassOver(StoredText text) =>
        work.MayPassOverFiles
        && text is { File: null, FileLength: not null, Places: null }
        && !text.Buffer.TryFill(options.Limits.BlockSize)
        && text.Buffer.Failure is null
        && work.CanPassOver(text.Buffer.Data, text.Encoding);

    private IEnumerable<Batch> BatchesOf(Opened opened) => opened.Text switch
    {
        null => [Batch.Of(opened.Notice!)],
        StoredText text when CanPassOver(text) => [new Batch(text) { ByteCount = text.Buffer.Count, EndsText = true }],
        StoredText text => work.OnWhole(text),
    };

    private IEnumerable<Batch> WorkOn(Input input, IEnumerable<Opened> texts)
    {
        // A text's last batch waits until the file has moved on, and so is closed if that was its last text.
        Batch? ending = null;

        // A file that is handed back to be cut up is opened again, which would repeat its notices.
        bool mayHandBack = true;
        foreach (Opened opened in texts)
        {
            if (ending is not null)
            {
                yield return ending;
                ending = null;
            }

            mayHandBack &= opened.Notice is null;
            if (input is FileInput { Length: null } file && IsOversized(opened.Text) && mayHandBack)
            {
                ending = new Batch(null) { Oversized = file with { Length = opened.Text!.FileLength } };
                break;
            }

            foreach (Batch batch in BatchesOf(opened))
            {
                // On a stream, moving on could wait for ever.
                if (batch.EndsText && input is FileInput or ArchivePart)
                {
                    ending = batch;
                }
                else
                {
                    yield return batch;
                }
            }
        }

        if (ending is not null)
        {
            yield return ending;
        }
    }
}
