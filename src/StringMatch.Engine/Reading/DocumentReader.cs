using StringMatch.Engine.Formats;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Takes the parts of one document from its format. Whatever that throws costs this document an error, and no more.
/// </summary>
internal sealed class DocumentReader(IDocumentFormat format, PackedFile document) : IDisposable
{
    // A file of nothing but faults must not fill the memory with their reports.
    private const int MostProblems = 100;

    private readonly Queue<Exception> _problems = new();
    private IEnumerator<DocumentPart>? _parts;
    private DocumentPart? _next;
    private bool _isEnded;

    public bool HasFailed { get; private set; }

    /// <summary>The next line or attachment, which stays the next. Null at the end.</summary>
    public DocumentPart? Peek()
    {
        while (_next is null && !_isEnded)
        {
            document.Cancellation.ThrowIfCancellationRequested();
            _next = ReadPart();
            _isEnded = _next is null;
            if (_next is DocumentGap gap)
            {
                _next = null;
                NoteGap(gap);
            }
        }

        return _next;
    }

    /// <summary>Null if what comes next is no line.</summary>
    public DocumentLine? TakeLine() => Take<DocumentLine>();

    /// <summary>Passes over the lines that were not wanted. Null at the end.</summary>
    public Member? TakeAttachment()
    {
        while (TakeLine() is not null)
        {
        }

        Member? member = Take<Attachment>()?.Member;
        return member is null ? null : member with { Open = () => new GuardedContent(member.Open) };
    }

    /// <summary>What could not be read since this was last asked.</summary>
    public IEnumerable<Exception> TakeProblems()
    {
        while (_problems.Count > 0)
        {
            yield return _problems.Dequeue();
        }
    }

    public void Dispose() => _parts?.Dispose();

    private static Exception Explain(Exception error) => error switch
    {
        StringMatchException { Id: ErrorId.DamagedArchive } => DocumentErrors.Damaged(error),
        StringMatchException { Id: ErrorId.EncryptedArchive } => DocumentErrors.Encrypted(),
        StringMatchException or UnauthorizedAccessException => error,
        OutOfMemoryException => DocumentErrors.TooLarge(error),
        FileNotFoundException or FileLoadException or TypeLoadException => LoadedFormat.Unavailable(error),
        _ when error.GetType() == typeof(IOException) => error,
        _ => DocumentErrors.Damaged(error),
    };

    private T? Take<T>()
        where T : DocumentPart
    {
        if (Peek() is not T part)
        {
            return null;
        }

        _next = null;
        return part;
    }

    private void NoteGap(DocumentGap gap)
    {
        if (_problems.Count < MostProblems)
        {
            _problems.Enqueue(gap.Cause);
        }
    }

    private DocumentPart? ReadPart()
    {
        try
        {
            _parts ??= format.Read(document).GetEnumerator();
            if (_parts.MoveNext())
            {
                return _parts.Current;
            }

            document.Bytes.ThrowIfFailed();
            return null;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            document.Cancellation.ThrowIfCancellationRequested();

            // Where the archive around it has failed, more than this document may be lost.
            _problems.Enqueue(document.Bytes.Failure ?? Explain(error));
            HasFailed = true;
            return null;
        }
    }

    private sealed class GuardedContent(Func<ByteSource> open) : ByteSource
    {
        private readonly DeferredSource _content = new(open);

        public override int Read(byte[] buffer, int offset, int count)
        {
            try
            {
                return _content.Read(buffer, offset, count);
            }
            catch (Exception error) when (error is not (OperationCanceledException or StringMatchException))
            {
                throw Explain(error);
            }
        }

        protected override void Dispose(bool disposing)
        {
            _content.Dispose();
            base.Dispose(disposing);
        }
    }
}
