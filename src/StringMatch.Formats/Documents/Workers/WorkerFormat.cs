namespace StringMatch.Formats.Documents.Workers;

/// <summary>
/// Runs a reader in a worker process. .NET cannot catch a stack overflow or stop a thread, so only a process of its own
/// keeps a reader's failure to the one file.
/// </summary>
/// <param name="reader">An <see cref="IDocumentFormat"/> or an <see cref="ISeekingFormat"/> with no parameters.</param>
internal sealed class WorkerFormat(Type reader) : IDocumentFormat
{
    public WorkerPool Pool { get; init; } = WorkerPool.Shared;

    public IEnumerable<DocumentPart> Read(PackedFile document)
    {
        using Stream file = document.OpenSeekable();
        using WorkerJob job = new(Pool, file, document.Cancellation);
        job.Open(reader, document.Name);
        while (job.Receive() is { Kind: not MessageKind.End } message)
        {
            switch (message.Kind)
            {
                case MessageKind.Lines:
                    foreach (DocumentLine line in message.Lines())
                    {
                        yield return line;
                    }

                    break;
                case MessageKind.Gap:
                    yield return new DocumentGap(message.Error());
                    break;
                case MessageKind.NotADocument:
                    yield return new NotADocument();
                    break;
                case MessageKind.Attachment:
                    yield return new Attachment(new Member(NameIn(message), () => new AttachedBytes(job)));
                    job.Send(new Message(MessageKind.Next));
                    break;
                default:
                    throw message.Error();
            }
        }
    }

    private static string? NameIn(Message message)
    {
        using BinaryReader body = message.NewReader();
        return body.ReadString() is { Length: > 0 } name ? name : null;
    }

    private sealed class AttachedBytes(WorkerJob job) : ByteSource
    {
        private ReadOnlyMemory<byte> _rest;
        private bool _isEnded;

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (_rest.IsEmpty && !_isEnded)
            {
                job.Send(new Message(MessageKind.More));
                Message answer = job.Receive();
                _rest = answer.Kind == MessageKind.Bytes ? answer.Body : throw answer.Error();
                _isEnded = _rest.IsEmpty;
            }

            count = Math.Min(count, _rest.Length);
            _rest[..count].CopyTo(buffer.AsMemory(offset));
            _rest = _rest[count..];
            return count;
        }
    }
}
