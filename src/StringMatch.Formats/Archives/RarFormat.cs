using System.Buffers;
using SharpCompress.Archives.Rar;
using SharpCompress.Common;
using SharpCompress.Readers;

namespace StringMatch.Formats.Archives;

/// <summary>rar, from version 1.5 to 5, through the package's reader.</summary>
internal sealed class RarFormat : IFormat
{
    public IEnumerable<Member> MembersOf(PackedFile packed)
    {
        using Stream stored = packed.OpenSeekable();
        var layout = new RarLayout(stored, packed);
        if (layout.Files.Count > 0)
        {
            using var reader = new Reader(stored, layout, packed);
            foreach (Member member in reader.Members())
            {
                yield return member;
            }

            if (reader.HasReportedEnding)
            {
                yield break;
            }
        }

        if (layout.Ending is not null)
        {
            throw layout.Ending;
        }
    }

    private sealed class Reader(Stream stored, RarLayout layout, PackedFile packed) : IDisposable
    {
        private readonly List<RarArchiveEntry> _entries = [];
        private IRarArchive? _archive;

        // The file that the decoder is in, which in a solid archive must end before the next can start.
        private Decoded? _content;
        private int _current = -1;
        private Exception? _solidFailure;

        public bool HasReportedEnding { get; private set; }

        public IEnumerable<Member> Members()
        {
            List();
            foreach (int index in Enumerable.Range(0, _entries.Count).Where(index => HasContent(_entries[index])))
            {
                string name = (_entries[index].Key ?? "").Replace('\\', '/');
                bool isIncomplete = layout.Ending is not null;
                yield return new Member(name, () => new Content(this, index)) { MayEndArchive = isIncomplete };
            }

            // The package joins the parts of a file, and takes a header that it cannot read for the end.
            if (_entries.Count < layout.Files.Count && !HasReportedEnding)
            {
                throw layout.Ending ?? ArchiveErrors.Damaged();
            }
        }

        public void Dispose()
        {
            _content?.Dispose();
            _archive?.Dispose();
        }

        private static bool HasContent(RarArchiveEntry entry) => !entry.IsDirectory && !entry.IsRedir;

        private void List()
        {
            var names = new ArchiveEncoding
            {
                CustomDecoder = (bytes, start, length, _) => MemberName.Decode(bytes.AsSpan(start, length)),
            };
            var options = new ReaderOptions { LeaveStreamOpen = true, ArchiveEncoding = names };
            stored.Position = 0;
            try
            {
                var source = new Source(stored, layout.ClaimedLength, packed.Cancellation);
                _archive = RarArchive.OpenArchive(source, options);
                foreach (RarArchiveEntry entry in _archive.Entries.Cast<RarArchiveEntry>().Take(layout.Files.Count))
                {
                    _entries.Add(entry);
                }
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                // The entries are then fewer than the files, which is reported after those that there are.
            }

            packed.Cancellation.ThrowIfCancellationRequested();
        }

        private int Read(int index, byte[] buffer, int offset, int count)
        {
            RarFile file = layout.Files[index];
            try
            {
                MoveTo(index);
                return _content!.Read(buffer, offset, count);
            }
            catch (StringMatchException error) when (error.Id == ErrorId.DamagedArchive)
            {
                bool isInLaterVolume = layout.IsSolid && layout.Files[0].IsSplit;
                if ((file.IsCutShort || file.IsSplit || isInLaterVolume) && layout.Ending is not null)
                {
                    HasReportedEnding = true;
                    throw layout.Ending;
                }

                throw;
            }
        }

        private void MoveTo(int index)
        {
            while (_current < index)
            {
                if (layout.IsSolid && _content is not null && _solidFailure is null)
                {
                    _solidFailure = Finish(_content);
                }

                _content?.Dispose();
                _current = layout.IsSolid ? _current + 1 : index;
                int next = _current;
                _content = new Decoded(() => Open(next), packed.Cancellation);
            }
        }

        private Exception? Finish(Decoded content)
        {
            byte[] passed = ArrayPool<byte>.Shared.Rent(Limits.Default.BlockSize);
            try
            {
                int read;
                do
                {
                    read = content.Read(passed, 0, passed.Length);
                    packed.Budget.Spend(read);
                }
                while (read > 0);
                return null;
            }
            catch (Exception error) when (Notice.IsInputFailure(error))
            {
                return error;
            }
            finally
            {
                ArrayPool<byte>.Shared.Return(passed);
            }
        }

        private Stream Open(int index)
        {
            RarFile file = layout.Files[index];
            RarArchiveEntry entry = _entries[index];
            Decoders.Allowed(file.Dictionary);
            return entry switch
            {
                _ when !HasContent(entry) => Stream.Null,
                { IsEncrypted: true } => throw ArchiveErrors.Encrypted(),
                _ when file.Method is string method => throw ArchiveErrors.UnknownMethod(method),
                _ when _solidFailure is not null => throw _solidFailure,
                _ when file.IsSplit && index == 0 && !entry.IsSplitAfter => throw ArchiveErrors.Damaged(),
                _ => entry.OpenEntryStream(),
            };
        }

        private sealed class Content(Reader reader, int index) : ByteSource
        {
            public override int Read(byte[] buffer, int offset, int count) => reader.Read(index, buffer, offset, count);
        }
    }

    /// <summary>
    /// The archive, for a package that knows nothing of cancelling, and lists no file that ends past the length.
    /// </summary>
    private sealed class Source(Stream stored, long length, CancellationToken cancellation) : ByteSource
    {
        public override bool CanSeek => true;

        public override long Length => length;

        public override long Position
        {
            get => stored.Position;
            set => stored.Position = value;
        }

        public override long Seek(long offset, SeekOrigin origin) => stored.Seek(offset, origin);

        public override int Read(byte[] buffer, int offset, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            return stored.Read(buffer, offset, count);
        }
    }
}
