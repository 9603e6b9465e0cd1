using System.IO.Compression;
using StringMatch.Engine.Files;
using StringMatch.Engine.Formats;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Opens an input, looks inside archives, and finds encodings. Every cmdlet reads through this.
/// A text stays open until the next is asked for, or the enumeration is disposed.
/// </summary>
internal sealed class TextOpener(ReadOptions options, CancellationToken cancellation)
{
    public IEnumerable<Opened> Open(Input input) => input switch
    {
        FileInput file => OpenFile(file),
        StreamInput given => OpenStream(input.Path, new StreamSource(given.Stream, cancellation)),
        SpecialInput => OpenStream(input.Path, new StreamSource(() => Platform.OpenFile.OpenStream(input.Path), cancellation)),
        _ => [new Opened(null, ((NoticeInput)input).Notice)],
    };

    /// <summary>The texts of several inputs in turn, with notices sent to the host.</summary>
    public IEnumerable<StoredText> OpenAll(IEnumerable<Input> inputs, IWorkHost host)
    {
        foreach (Opened opened in inputs.SelectMany(Open))
        {
            if (opened.Text is not StoredText text)
            {
                host.Report(opened.Notice!);
                continue;
            }

            yield return text;
            if (text.Failure is Notice failure)
            {
                host.Report(failure);
            }
        }
    }

    /// <summary>Reads what detection needs. A live source that has sent a whole line is not waited for.</summary>
    public static bool HasHead(InputBuffer buffer)
    {
        while (buffer.Count < EncodingRules.HeadLength && !buffer.IsEnded && buffer.Offset + buffer.Count < buffer.ExpectedEnd)
        {
            if (!buffer.CanFill)
            {
                return LineEnds.Ascii.IndexIn(buffer.Data) >= 0;
            }

            buffer.Fill();
        }

        return true;
    }

    private static Opened Failed(Origin origin, Exception error) => new(null, Notice.ReadFailure(origin, error));

    private static T? Try<T>(Func<T> open, out Exception? failure)
    {
        try
        {
            failure = null;
            return open();
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            failure = error;
            return default;
        }
    }

    private IEnumerable<Opened> OpenFile(FileInput input)
    {
        var origin = new Origin(input.Path);
        using OpenFile? file = Try(() => new OpenFile(input.Path), out Exception? failure);
        using InputBuffer? buffer = file is null ? null : new InputBuffer(new FileSource(file), options.Limits);
        buffer?.Fill();

        // Most files are small and just as they were listed, which spares asking for their length again.
        long length = buffer is null ? 0 : buffer.Count == input.Length && buffer.Count < options.Limits.BlockSize ? input.Length : Try(() => file!.Status.Length, out failure);
        if (buffer is null || failure is not null)
        {
            yield return Failed(origin, failure!);
            yield break;
        }

        // Files under /proc claim to be empty.
        buffer.ExpectedEnd = length > 0 ? length : long.MaxValue;
        foreach (Opened opened in Unwrap(origin, buffer, file, 0, new DecompressionBudget(() => length, options.Limits, cancellation)))
        {
            yield return opened;
        }
    }

    private IEnumerable<Opened> OpenStream(string path, StreamSource source)
    {
        using (source)
        {
            using var buffer = new InputBuffer(source, options.Limits);
            var budget = new DecompressionBudget(() => buffer.Offset + buffer.Count, options.Limits, cancellation);
            foreach (Opened opened in Unwrap(new Origin(path), buffer, null, 0, budget))
            {
                yield return opened;
            }
        }
    }

    private IEnumerable<Opened> Unwrap(Origin origin, InputBuffer buffer, OpenFile? file, int depth, DecompressionBudget budget)
    {
        while (!HasHead(buffer))
        {
            cancellation.ThrowIfCancellationRequested();
        }

        if (buffer is { Count: 0, Failure: Exception failure })
        {
            return [Failed(origin, failure)];
        }

        string? format = CompressedFormats.Of(buffer.Data);
        if (options.Decompress && format is CompressedFormats.Gzip or CompressedFormats.Zip or CompressedFormats.Tar)
        {
            return depth == Limits.ArchiveDepth
                ? [Failed(origin, new StringMatchException(ErrorId.ArchiveTooDeep, "It passes the limit of 3 archives inside one another. Unpack the outer ones first."))]
                : format == CompressedFormats.Gzip ? OpenMember(origin, new GzipSource(buffer, budget), depth, budget)
                : format == CompressedFormats.Tar ? OpenTar(origin, buffer, depth, budget)
                : OpenZip(origin, buffer, file, depth, budget);
        }

        DetectedEncoding encoding = options.Encodings.Detect(options.IsRaw ? default : buffer.Data);
        buffer.Consume(encoding.MarkLength);
        var text = new Opened(new StoredText(origin, buffer, encoding) { File = file, StopAt = buffer.ExpectedEnd, CompressedAs = format });
        return Doubt(origin, format, encoding) is string doubt ? [new Opened(null, Notice.Warning(origin.Path, doubt)), text] : [text];
    }

    private string? Doubt(Origin origin, string? format, DetectedEncoding encoding) =>
        format is not null ? (options.Decompress ? $"'{origin}' is compressed with {format}, which is not read, so hits in it are missed. Unpack it first." : null)
        : encoding.Overruled is TextCodec marked ? $"'{origin}' has the byte-order mark of {marked.Name}, but -Encoding says {encoding.Codec.Name}, so hits may be missed."
        : null;

    private IEnumerable<Opened> OpenMember(Origin origin, ByteSource content, int depth, DecompressionBudget budget)
    {
        using (content)
        {
            using var buffer = new InputBuffer(content, options.Limits);
            foreach (Opened opened in Unwrap(origin, buffer, null, depth + 1, budget))
            {
                yield return opened;
            }
        }
    }

    private IEnumerable<Opened> OpenTar(Origin origin, InputBuffer buffer, int depth, DecompressionBudget budget)
    {
        var tar = new TarReader(buffer, cancellation);
        Exception? failure;
        while (Try(tar.NextFile, out failure) is string name)
        {
            foreach (Opened opened in OpenMember(origin.Inside(name), tar, depth, budget))
            {
                yield return opened;
            }

            // The member that was cut short has said so.
            if (tar.HasFailed)
            {
                yield break;
            }
        }

        if (failure is not null)
        {
            yield return Failed(origin, failure);
        }
    }

    private IEnumerable<Opened> OpenZip(Origin origin, InputBuffer buffer, OpenFile? file, int depth, DecompressionBudget budget)
    {
        // A zip file's list of members is at its end.
        Exception? failure = null;
        using Stream? stored = file is null ? Try(() => Spool.Of(buffer, cancellation), out failure) : new FileSource(file);
        failure ??= buffer.Failure;
        using ZipArchive? zip = failure is null ? Try(() => ZipFaults.AsDamage(() => new ZipArchive(stored!)), out failure) : null;
        IEnumerable<ZipArchiveEntry>? entries = zip is null ? null : Try(() => ZipFaults.AsDamage(() => zip.Entries), out failure);
        if (failure is not null)
        {
            yield return Failed(origin, failure);
            yield break;
        }

        foreach (ZipArchiveEntry entry in entries!.TakeWhile(_ => !budget.IsExhausted).Where(entry => entry.Length > 0 || !entry.FullName.EndsWith('/')))
        {
            foreach (Opened opened in OpenMember(origin.Inside(entry.FullName), new ZipMemberSource(entry, budget), depth, budget))
            {
                yield return opened;
            }
        }
    }
}
