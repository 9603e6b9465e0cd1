using System.Diagnostics.CodeAnalysis;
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
internal sealed partial class TextOpener(ReadOptions options, CancellationToken cancellation)
{
    private readonly EntryFilter _entries = new(options.EntryInclude, options.EntryExclude);

    public IEnumerable<Opened> Open(Input input)
    {
        var origin = new Origin(input.Path);
        IEnumerable<Opened> texts = input switch
        {
            FileInput or StartedFile => OpenFile(origin, input),
            ArchivePart part => OpenPart(part),
            StreamInput given => OpenStream(input.Path, new StreamSource(given.Stream, cancellation)),
            SpecialInput => OpenStream(
                input.Path, new StreamSource(() => Platform.OpenFile.OpenStream(input.Path), cancellation)),
            _ => [new Opened(null, ((NoticeInput)input).Notice)],
        };
        return EndingInFailure(origin, texts);
    }

    /// <summary>
    /// The encoding of a file that has been read whole, if opening it would give just those bytes as a text, or leave
    /// them out as binary. Otherwise null.
    /// </summary>
    public DetectedEncoding? EncodingOfWhole(StartedFile file)
    {
        ReadOnlySpan<byte> bytes = file.Buffer.Data;
        bool looksInside = options.Decompress || ReadsDocuments;
        if (!file.IsWhole || (looksInside && HasSignature(file.Path, bytes)))
        {
            return null;
        }

        if (options.Decompress && AppendedZip.MayEndWhole(file.Path, bytes))
        {
            return null;
        }

        DetectedEncoding encoding = EncodingOf(bytes);
        return encoding.Overruled is null ? encoding : null;
    }

    /// <summary>The texts of several inputs in turn, with notices sent to the host.</summary>
    public IEnumerable<StoredText> OpenAll(IEnumerable<Input> inputs, IWorkHost host)
    {
        foreach (Opened opened in inputs.SelectMany(input => Open(input)))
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
        while (buffer.Count < EncodingRules.HeadLength && !buffer.IsEnded && !buffer.HasReadAllExpected)
        {
            if (!buffer.CanFill)
            {
                return LineEnds.Ascii.IndexIn(buffer.Data) >= 0;
            }

            buffer.Fill();
        }

        return true;
    }

    /// <summary>Turns a failure to open or unpack into a last notice, so that other inputs go on.</summary>
    private static IEnumerable<Opened> EndingInFailure(Origin origin, IEnumerable<Opened> texts)
    {
        using IEnumerator<Opened> each = texts.GetEnumerator();
        while (TryTakeNext(origin, each, out Opened? opened))
        {
            yield return opened;
        }
    }

    // An iterator that has thrown is at its end.
    private static bool TryTakeNext(Origin origin, IEnumerator<Opened> texts, [NotNullWhen(true)] out Opened? opened)
    {
        try
        {
            opened = texts.MoveNext() ? texts.Current : null;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            opened = new Opened(null, Notice.ReadFailure(origin, error));
        }

        return opened is not null;
    }

    private IEnumerable<Opened> OpenFile(Origin origin, Input input)
    {
        using StartedFile started = input as StartedFile ?? new StartedFile((FileInput)input, options.Limits);
        WaitForHead(started.Buffer);
        IEnumerable<Opened> texts = MayBePacked(origin.Path, started.Buffer)
            ? UnpackFile(origin, started)
            : AsText(origin, started.Length, started.Buffer, started.File);
        foreach (Opened opened in texts)
        {
            yield return opened;
        }
    }

    /// <summary>False for most files, which are then spared all that unpacking needs.</summary>
    private static bool MayBePacked(string path, InputBuffer buffer) =>
        buffer.Count == 0 || HasSignature(path, buffer.Data) || AppendedZip.MayEnd(path, buffer.Data);

    private static bool HasSignature(string path, ReadOnlySpan<byte> head) =>
        KnownFormats.NameOf(head) is not null || KnownDocuments.Find(path, head) is not null;

    private IEnumerable<Opened> UnpackFile(Origin origin, StartedFile started)
    {
        var budget = new DecompressionBudget(() => started.Length, options.Limits, cancellation);
        return Unpack(new Layer(origin, budget, started.Length), started.Buffer, started.File);
    }

    private IEnumerable<Opened> OpenPart(ArchivePart part)
    {
        using var file = new OpenFile(part.Path);
        using var buffer = new InputBuffer(new FileSource(file), options.Limits);
        buffer.TryFill(EncodingRules.HeadLength);
        buffer.ThrowIfFailed();
        if (file.Status != part.Status || KnownFormats.Find(buffer.Data) is not IFormat format)
        {
            throw new IOException("It changed while it was being read.");
        }

        using var packed = new PackedFile(part.Path, buffer, file, part.Budget);
        IEnumerable<Member> members = format.MembersOf(packed);
        Layer layer = new Layer(new Origin(part.Path), part.Budget, part.Status.Length).AsArchive();
        foreach (Opened opened in OpenMembers(layer, members.Skip(part.First).Take(part.Count)))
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
            foreach (Opened opened in Unpack(new Layer(new Origin(path), budget, FileLength: null), buffer, file: null))
            {
                yield return opened;
            }
        }
    }

    private IEnumerable<Opened> OpenMember(Layer layer, Member member)
    {
        using var content = new DeferredSource(member.Open);
        using var buffer = new InputBuffer(member.IsStored ? content : layer.Budget.Meter(content), options.Limits);
        if (!layer.IsChosen && !MayHoldOthers(layer, buffer))
        {
            // Its own faults are of no interest, but those that cost the members after it are.
            if (member.MayEndArchive || layer.Budget.IsExhausted)
            {
                buffer.ThrowIfFailed();
            }

            yield break;
        }

        foreach (Opened opened in Unpack(layer, buffer, file: null))
        {
            yield return opened;
        }
    }

    /// <summary>Unpacks only the first bytes of a member that is not wanted for itself.</summary>
    private bool MayHoldOthers(Layer layer, InputBuffer buffer)
    {
        buffer.ExpectedEnd = EncodingRules.HeadLength;
        buffer.TryFill(EncodingRules.HeadLength);
        buffer.ExpectedEnd = long.MaxValue;

        bool isUnreadable = buffer.Count == 0 && buffer.Failure is not null;
        if (isUnreadable)
        {
            return EntryFilter.IsNamedAsArchive(layer.Origin.Entry!);
        }

        bool mayHoldAttachments = ReadsDocuments && KnownDocuments.HasSignature(buffer.Data);
        return mayHoldAttachments || KnownFormats.NameOf(buffer.Data) is not null;
    }

    /// <summary>The bytes as one text, or the texts that they hold if they are packed.</summary>
    private IEnumerable<Opened> Unpack(Layer layer, InputBuffer buffer, OpenFile? file)
    {
        WaitForHead(buffer);
        if (buffer.Count == 0)
        {
            buffer.ThrowIfFailed();
        }

        using var packed = new PackedFile(layer.Origin.ToString(), buffer, file, layer.Budget);
        IEnumerable<Opened> texts = FindDocument(packed) is DocumentKind kind
            ? OpenDocument(layer, kind, packed, file)
            : UnpackArchive(layer, packed, file);
        foreach (Opened opened in texts)
        {
            yield return opened;
        }
    }

    private IEnumerable<Opened> UnpackArchive(Layer layer, PackedFile packed, OpenFile? file)
    {
        // Only a zip file is read through to see whether it is a document.
        if (packed.IsSpooled)
        {
            return options.Decompress
                ? OpenMembers(layer.AsArchive(), new ZipFormat().MembersOf(packed))
                : AsText(layer, packed, file);
        }

        InputBuffer buffer = packed.Bytes;
        if (!options.Decompress)
        {
            return AsText(layer, buffer, file);
        }

        if (KnownFormats.Find(buffer.Data) is IFormat format)
        {
            return OpenMembers(layer.AsArchive(), format.MembersOf(packed));
        }

        if (!layer.IsChosen && KnownDocuments.HasSignature(buffer.Data))
        {
            return [];
        }

        if (file is null)
        {
            bool isProgram = AppendedZip.IsProgram(buffer.Data);
            return isProgram ? AsText(layer, AppendedZip.Watch(buffer)) : AsText(layer, buffer, file);
        }

        ZipDirectory? appended = AppendedZip.Find(file, buffer);
        return appended is null ? AsText(layer, buffer, file) : OpenAppendedZip(layer, file, appended);
    }

    /// <summary>The program as a text, and then the members of the archive at its end.</summary>
    private IEnumerable<Opened> OpenAppendedZip(Layer layer, OpenFile file, ZipDirectory directory)
    {
        using var stored = new FileSource(file);

        // A member that is not compressed would be found twice, so the text stops short of the archive if it can.
        long length = directory.EndsFile ? directory.FirstMemberIn(stored, cancellation) : stored.Length;
        IEnumerable<Opened> program = AsText(layer, new Slice(stored, 0, length, cancellation));
        IEnumerable<Member> members = ZipFormat.MembersIn(stored, directory, cancellation);
        foreach (Opened opened in program.Concat(OpenMembers(layer.AsArchive(), members)))
        {
            yield return opened;
        }
    }

    private IEnumerable<Opened> AsText(Layer layer, ByteSource source)
    {
        using var buffer = new InputBuffer(source, options.Limits);
        WaitForHead(buffer);
        foreach (Opened opened in AsText(layer, buffer, file: null))
        {
            yield return opened;
        }
    }

    private void WaitForHead(InputBuffer buffer)
    {
        while (!HasHead(buffer))
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private IEnumerable<Opened> OpenMembers(Layer layer, IEnumerable<Member> members)
    {
        foreach (Member member in members)
        {
            if (member.Name is not null && _entries.Excludes(member.Name))
            {
                continue;
            }

            Layer inner = layer.Inside(member) with { IsChosen = IsChosen(layer, member) };
            foreach (Opened opened in EndingInFailure(inner.Origin, OpenMember(inner, member)))
            {
                yield return opened;
            }

            if (layer.Budget.IsExhausted)
            {
                yield break;
            }
        }
    }

    private bool IsChosen(Layer archive, Member member)
    {
        string? outer = archive.Origin.Entry;
        if (outer is not null && archive.IsChosen)
        {
            return true;
        }

        if (member.Name is null)
        {
            return outer is null || _entries.IncludesContentOf(outer);
        }

        return _entries.Includes(member.Name) || _entries.Includes(archive.Origin.Inside(member.Name).Entry!);
    }

    private Opened[] AsText(Layer layer, InputBuffer buffer, OpenFile? file) =>
        AsText(layer.Origin, layer.FileLength, buffer, file);

    private Opened[] AsText(Origin origin, long? fileLength, InputBuffer buffer, OpenFile? file)
    {
        string? format = KnownFormats.NameOf(buffer.Data);
        DetectedEncoding encoding = EncodingOf(buffer.Data);
        buffer.Consume(encoding.MarkLength);
        var text = new StoredText(origin, buffer, encoding)
        {
            FileLength = fileLength,
            File = file,
            StopAt = buffer.ExpectedEnd,
            CompressedAs = format,
        };
        string? warning = WarningFor(text);
        if (options.SkipsBinary && warning is null && NulBytes.StartBinaryFile(buffer.Data, encoding))
        {
            // A member's failure may be the only sign that the later ones are lost.
            buffer.ThrowIfFailed();
            return [new Opened(null, Notice.Verbose(origin.Path, $"Skipping '{origin}': it is binary."))];
        }

        return warning is null
            ? [new Opened(text)]
            : [new Opened(null, Notice.Warning(origin.Path, warning)), new Opened(text)];
    }

    private DetectedEncoding EncodingOf(ReadOnlySpan<byte> head) =>
        options.Encodings.Detect(options.IsRaw ? default : head);

    private string? WarningFor(StoredText text) => text switch
    {
        { CompressedAs: not null } when !options.Decompress => null,
        { CompressedAs: string format } =>
            $"'{text.Origin}' is compressed with {format}, which is not read, so hits in it are missed. "
            + "Unpack it first.",
        { Encoding.Overruled: TextCodec marked } =>
            $"'{text.Origin}' has the byte-order mark of {marked.Name}, but -Encoding says {text.Codec.Name}, "
            + "so hits may be missed.",
        _ => null,
    };
}
