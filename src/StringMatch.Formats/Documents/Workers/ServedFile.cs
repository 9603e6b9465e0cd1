namespace StringMatch.Formats.Documents.Workers;

/// <summary>The worker's side of one file: it runs the reader, and sends what that gives.</summary>
internal sealed class ServedFile(WorkerServer server, CancellationToken stopping) : IDisposable
{
    private const int BatchSize = 32 * 1024;

    private readonly BinaryWriter _lines = Message.NewWriter(new MemoryStream());
    private PackedFile? _packed;

    public void Read(Message open)
    {
        try
        {
            foreach (DocumentPart part in PartsOf(open))
            {
                stopping.ThrowIfCancellationRequested();
                Send(part);
            }

            SendLines();
        }
        catch (Exception error)
        {
            SendLines();
            server.Send(Message.Of(MessageKind.Failure, Explain(error)));
        }
    }

    public void Dispose()
    {
        _lines.Dispose();
        _packed?.Dispose();
    }

    private static StringMatchException Explain(Exception error) => error switch
    {
        // A reader may have taken a package that is missing for damage.
        _ when error.GetBaseException() is FileNotFoundException or FileLoadException or TypeLoadException =>
            LoadedFormat.Unavailable(error),
        StringMatchException known => known,
        _ => DocumentErrors.Damaged(error),
    };

    private IEnumerable<DocumentPart> PartsOf(Message open)
    {
        using BinaryReader request = open.NewReader();
        object reader = Activator.CreateInstance(Type.GetType(request.ReadString(), throwOnError: true)!)!;
        string name = request.ReadString();
        long length = request.ReadInt64();
        RemoteFile file = new(length, request.ReadBytes(Message.BlockSize), Fetch);
        DecompressionBudget budget = new(() => length, Limits.Default, stopping);
        if (reader is ISeekingFormat seeking)
        {
            return seeking.Read(file, budget);
        }

        _packed = new PackedFile(name, new InputBuffer(file, Limits.Default), null, budget);
        _packed.Bytes.Fill();
        return ((IDocumentFormat)reader).Read(_packed);
    }

    private byte[] Fetch(long position)
    {
        stopping.ThrowIfCancellationRequested();
        server.Send(new Message(MessageKind.Need, BitConverter.GetBytes(position)));
        return server.Receive(stopping).Body;
    }

    private void Send(DocumentPart part)
    {
        if (part is DocumentLine line)
        {
            Message.Write(_lines, line);
            if (_lines.BaseStream.Length < BatchSize)
            {
                return;
            }
        }

        SendLines();
        if (part is DocumentGap gap)
        {
            server.Send(Message.Of(MessageKind.Gap, gap.Cause));
        }
        else if (part is NotADocument)
        {
            server.Send(new Message(MessageKind.NotADocument));
        }
        else if (part is Attachment attachment)
        {
            SendAttachment(attachment.Member);
        }
    }

    private void SendLines()
    {
        var batch = (MemoryStream)_lines.BaseStream;
        server.Send(new Message(MessageKind.Lines, batch.ToArray()));
        batch.SetLength(0);
    }

    private void SendAttachment(Member member)
    {
        server.Send(Message.Of(MessageKind.Attachment, writer => writer.Write(member.Name ?? "")));
        ByteSource? content = null;
        try
        {
            while (server.Receive(stopping).Kind == MessageKind.More)
            {
                server.Send(NextOf(member, ref content));
            }
        }
        finally
        {
            content?.Dispose();
        }
    }

    private static Message NextOf(Member member, ref ByteSource? content)
    {
        try
        {
            content ??= member.Open();
            byte[] block = new byte[Message.BlockSize];
            Array.Resize(ref block, content.Read(block, 0, block.Length));
            return new Message(MessageKind.Bytes, block);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return Message.Of(MessageKind.Failure, Explain(error));
        }
    }
}
