using OpenMcdf;

namespace StringMatch.Formats.Documents;

/// <summary>
/// A storage in a compound file. OpenMcdf finds loops among sectors and among siblings, but a storage may still hold
/// its own parent, and many streams may share their sectors. So all that is listed and read must fit in the file.
/// </summary>
internal sealed class CompoundFolder
{
    private const int EntryLength = 128;

    // A message inside a message costs two levels.
    private const int MostDepth = 4 * Limits.DocumentDepth;

    // Some streams are read twice.
    private const int MostReadings = 4;

    // A stream in memory doubles as it grows.
    private const int MostCopied = DocumentErrors.ReaderMemory / 4;

    private readonly Storage _storage;
    private readonly Allowance _allowance;
    private readonly int _depth;
    private readonly Dictionary<string, EntryInfo> _entries = new(StringComparer.OrdinalIgnoreCase);

    public CompoundFolder(RootStorage root, long fileLength, CancellationToken cancellation)
        : this(root, new Allowance(fileLength, cancellation), depth: 0)
    {
    }

    private CompoundFolder(Storage storage, Allowance allowance, int depth)
    {
        _storage = storage;
        _allowance = allowance;
        _depth = depth < MostDepth ? depth : throw DocumentErrors.Damaged();
        foreach (EntryInfo entry in storage.EnumerateEntries())
        {
            allowance.Spend(EntryLength);
            _entries[entry.Name] = entry;
        }
    }

    public CancellationToken Cancellation => _allowance.Cancellation;

    public IEnumerable<string> StreamNames => NamesOf(EntryType.Stream);

    public IEnumerable<string> FolderNames => NamesOf(EntryType.Storage);

    public bool HasStream(string name) => Has(name, EntryType.Stream);

    public bool HasFolder(string name) => Has(name, EntryType.Storage);

    public CompoundFolder Folder(string name) => new(_storage.OpenStorage(name), _allowance, _depth + 1);

    public Stream Open(string name)
    {
        CfbStream stream = StreamNamed(name);
        _allowance.Spend(stream.Length);
        return stream;
    }

    public ReadOnlySpan<byte> HeadOf(string name, int length)
    {
        using CfbStream stream = StreamNamed(name);
        return stream.ReadAt(0, length);
    }

    /// <summary>Null if there is no such stream.</summary>
    public byte[]? Read(string name) =>
        HasStream(name) ? AttachedContent.ReadAll(() => Open(name), Cancellation) : null;

    /// <summary>This storage as a compound file of its own, which is what it was before it was attached.</summary>
    public Stream AsFile()
    {
        var file = new MemoryStream();
        using (var root = RootStorage.Create(file, OpenMcdf.Version.V4, StorageModeFlags.LeaveOpen))
        {
            CopyTo(root, file);
        }

        file.Position = 0;
        return file;
    }

    private void CopyTo(Storage target, MemoryStream file)
    {
        // In the order of the directory, OpenMcdf would build its tree as one long branch.
        foreach (string name in StreamNames.OrderBy(name => name.GetHashCode()))
        {
            using var source = new AttachedContent(() => Open(name), Cancellation);
            bool fits = file.Length + Math.Min(_entries[name].Length, _allowance.FileLength) < MostCopied;
            using CfbStream copy = fits ? target.CreateStream(name) : throw DocumentErrors.TooLarge();
            source.CopyTo(copy);
        }

        foreach (string name in FolderNames)
        {
            Folder(name).CopyTo(target.CreateStorage(name), file);
        }
    }

    // A name that is no valid UTF-16 is listed, but not found.
    private CfbStream StreamNamed(string name) =>
        _storage.TryOpenStream(name, out CfbStream? stream) ? stream : throw DocumentErrors.Damaged();

    private bool Has(string name, EntryType type) =>
        _entries.TryGetValue(name, out EntryInfo entry) && entry.Type == type;

    private IEnumerable<string> NamesOf(EntryType type) => _entries.Values
        .Where(entry => entry.Type == type)
        .Select(entry => entry.Name)
        .OrderBy(name => name, StringComparer.Ordinal);

    private sealed class Allowance(long fileLength, CancellationToken cancellation)
    {
        private long _spent;

        public long FileLength => fileLength;

        public CancellationToken Cancellation => cancellation;

        public void Spend(long bytes)
        {
            cancellation.ThrowIfCancellationRequested();
            _spent += Math.Min(bytes, fileLength);
            if (_spent > MostReadings * fileLength)
            {
                throw DocumentErrors.Damaged();
            }
        }
    }
}
