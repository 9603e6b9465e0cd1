using StringMatch.Engine.Sources;

namespace StringMatch.Engine.Searching;

/// <summary>Divides inputs into jobs of similar size: small files go together, and a large one is cut into ranges.</summary>
internal sealed class JobPlanner(Query query, ReadOptions options, int threads, CancellationToken cancellation) : IDisposable
{
    private const int MostFilesInJob = 32;

    private readonly SearchPlan _plan = new(query.ForLines, options.Limits, cancellation);
    private readonly TextOpener _opener = new(options, cancellation);

    // Large files stay open from when they are cut up until their last range has been received.
    private readonly Dictionary<TextRun, IDisposable> _shared = [];

    public IEnumerable<IEnumerable<Batch>> JobsFor(IEnumerable<Input> inputs)
    {
        var group = new List<Input>();
        long groupBytes = 0;
        foreach (Input input in inputs)
        {
            long length = input is FileInput file ? file.Length : input is NoticeInput ? 0 : options.Limits.ChunkSize;
            if (group.Count == MostFilesInJob || (group.Count > 0 && groupBytes + length > options.Limits.ChunkSize / 2))
            {
                yield return SearchWhole(group);
                (group, groupBytes) = ([], 0);
            }

            if (threads > 1 && length >= 2L * options.Limits.ChunkSize && !query.SpansLines && !query.JudgesWholeTexts && TryShare(input) is TextRun run)
            {
                for (long start = 0; start < run.Text.StopAt && !run.IsAbandoned; start += options.Limits.ChunkSize)
                {
                    yield return SearchRange(run, start, Math.Min(run.Text.StopAt, start + options.Limits.ChunkSize));
                }

                yield return [new Batch(run) { EndsText = true }];
                continue;
            }

            group.Add(input);
            groupBytes += length;
        }

        if (group.Count > 0)
        {
            yield return SearchWhole(group);
        }
    }

    /// <summary>Closes a text whose last batch has been received.</summary>
    public void Close(TextRun run)
    {
        if (_shared.Count > 0 && _shared.TryGetValue(run, out IDisposable? file))
        {
            _shared.Remove(run);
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

    private TextRun? TryShare(Input input)
    {
        IEnumerator<Opened> texts = _opener.Open(input).GetEnumerator();
        if (texts.MoveNext() && texts.Current.Text is { File: not null, StopAt: < long.MaxValue } text)
        {
            TextRun run = _plan.NewRun(text);
            _shared.Add(run, texts);
            return run;
        }

        texts.Dispose();
        return null;
    }

    private IEnumerable<Batch> SearchRange(TextRun run, long start, long end)
    {
        // A range has the lines that start in it. Its first follows the first line end from the unit before it.
        StoredText text = run.Text;
        int markLength = text.Encoding.MarkLength;
        long from = start <= markLength ? markLength : text.Codec.LineEnds.RoundDown(start - 1);
        using var buffer = new InputBuffer(new FileSource(text.File!, from), options.Limits, from) { ExpectedEnd = end };
        var reader = new BlockReader(buffer, text.Codec, options.Limits, end);
        var searcher = new TextSearcher(_plan, run, reader);
        for (bool hasLines = start <= markLength || reader.SkipLine(); hasLines && !searcher.IsDone;)
        {
            yield return searcher.Step();
        }

        if (buffer.Failure is not null)
        {
            yield return new Batch(run) { Notice = Notice.ReadFailure(text.Location.Path, buffer.Failure) };
        }
    }

    private IEnumerable<Batch> SearchWhole(List<Input> inputs)
    {
        foreach (Input input in inputs)
        {
            foreach (Opened opened in _opener.Open(input))
            {
                IEnumerable<Batch> batches = opened.Text is not StoredText text ? [Batch.Of(opened.Notice!)]
                    : query.JudgesWholeTexts ? new WholeTextJudge(query, _plan, text).Search()
                    : _plan.Search(text);
                foreach (Batch batch in batches)
                {
                    yield return batch;
                }
            }
        }
    }
}
