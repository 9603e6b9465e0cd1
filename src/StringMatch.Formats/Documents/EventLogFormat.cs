namespace StringMatch.Formats.Documents;

/// <summary>Windows event logs (evtx): a header, and then chunks that each hold records and their templates.</summary>
internal sealed class EventLogFormat : IDocumentFormat
{
    private const int HeaderLength = 4096;
    private const int IsDirty = 1;

    public IEnumerable<DocumentPart> Read(PackedFile document)
    {
        using Stream file = document.OpenSeekable();
        byte[] header = file.ReadAt(0, HeaderLength).ToArray();
        if (header.Length < HeaderLength)
        {
            throw DocumentErrors.Damaged();
        }

        // A log that never had a record may count a chunk that was never written.
        int counted = Fields.SizeAt(header, 24) > 1 ? Fields.UInt16At(header, 42) : 0;
        bool isDirty = (Fields.UInt32At(header, 120) & IsDirty) != 0;
        List<ChunkPlace> places = ListChunks(file, counted, document.Cancellation);
        int newest = places.FindLastIndex(place => place.HasRecords);

        var chunk = new EventLogChunk();
        var lines = new EventLineMaker(chunk.Bytes);
        string? lastLocation = null;
        bool isInGap = false;
        for (int i = 0; i < places.Count; i++)
        {
            document.Cancellation.ThrowIfCancellationRequested();
            chunk.Load(file, StartOf(places[i].Number), isOpen: isDirty && i == newest);

            // A copy of an open log has zeros where Windows had not yet saved a new chunk.
            if (isDirty && places[i].Number >= counted && chunk.IsBlank)
            {
                continue;
            }

            lines.StartChunk();
            bool hasGap = false;
            foreach (EventRecord? record in chunk.Records())
            {
                DocumentLine? line = record is null ? null : lines.Make(record.Value, document.Budget);
                if (line is not null)
                {
                    lastLocation = line.Location;
                    yield return line;
                }
                else if (!isInGap)
                {
                    yield return GapAfter(lastLocation);
                }

                isInGap = line is null;
                hasGap |= isInGap;
            }

            if (chunk.FailsChecksum && !hasGap)
            {
                yield return new DocumentGap(DocumentErrors.DamagedIn($"The chunk that ends with {lastLocation}"));
            }
        }

        if (places.Count < counted && !isInGap)
        {
            throw DocumentErrors.Damaged();
        }
    }

    private static long StartOf(int chunk) => HeaderLength + ((long)chunk * EventLogChunk.Size);

    private static DocumentGap GapAfter(string? location) =>
        new(DocumentErrors.DamagedIn(location is null ? "The start of the log" : $"A part after {location}"));

    /// <summary>
    /// The chunks in use, oldest first. The header tells neither: it is seldom written while the log is open.
    /// </summary>
    private static List<ChunkPlace> ListChunks(Stream file, int counted, CancellationToken cancellation)
    {
        var places = new List<ChunkPlace>();
        int used = counted;
        long firstId = 0;
        for (int number = 0; StartOf(number) < file.Length; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<byte> head = file.ReadAt(StartOf(number), EventLogChunk.HeadLength);
            long? id = EventLogChunk.FirstIdIn(head);
            if (id is not null || EventLogChunk.HasSignature(head))
            {
                used = Math.Max(used, number + 1);
            }

            // One that does not tell its age stays behind the one before it.
            firstId = id ?? firstId;
            places.Add(new ChunkPlace(number, firstId, HasRecords: id is not null));
        }

        // Windows takes room ahead of need, which holds zeros or whatever was on the disk.
        return [.. places.Take(used).OrderBy(place => place.FirstId)];
    }

    private readonly record struct ChunkPlace(int Number, long FirstId, bool HasRecords);
}
