using System.Text;

namespace StringMatch.Formats.Documents.Workers;

internal enum MessageKind : byte
{
    /// <summary>To the worker: the reader's type, and the file's name, length and first block.</summary>
    Open,

    /// <summary>
    /// To the worker: the block that it asked for. From it: some of an attachment, and none at its end.
    /// </summary>
    Bytes,

    /// <summary>To the worker: send more of the attachment.</summary>
    More,

    /// <summary>To the worker: go on to the part after the attachment.</summary>
    Next,

    /// <summary>To the worker: leave this file. It answers with <see cref="End"/>, unless it has sent that.</summary>
    Stop,

    /// <summary>The worker has started.</summary>
    Ready,

    /// <summary>The worker needs the block at a position.</summary>
    Need,

    /// <summary>Any number of lines.</summary>
    Lines,

    /// <summary>An error, after which the file goes on.</summary>
    Gap,

    /// <summary>The file is no document, and is to be searched as stored.</summary>
    NotADocument,

    /// <summary>A name. The worker then waits for <see cref="More"/> or <see cref="Next"/>.</summary>
    Attachment,

    /// <summary>The error that ends an attachment, or else the file.</summary>
    Failure,

    /// <summary>The worker is done with the file. It says whether it is fit for another.</summary>
    End,
}

/// <summary>What a worker and its parent send each other: a kind, a length and that many bytes.</summary>
internal sealed record Message(MessageKind Kind, byte[] Body)
{
    /// <summary>The most bytes of a file or an attachment in one message.</summary>
    public const int BlockSize = 256 * 1024;

    // Each side writes this first. The runtime may have written a byte order mark or a warning before it.
    private const byte Greeting = 1;

    // Unlike the default, it does not throw on half a surrogate pair.
    private static readonly UTF8Encoding TextEncoding = new();

    public Message(MessageKind kind)
        : this(kind, [])
    {
    }

    public static BinaryWriter NewWriter(Stream stream) => new(stream, TextEncoding);

    public static Message Of(MessageKind kind, Action<BinaryWriter> write)
    {
        MemoryStream body = new();
        using BinaryWriter writer = NewWriter(body);
        write(writer);
        return new Message(kind, body.ToArray());
    }

    public static Message Of(MessageKind kind, StringMatchException error) => Of(kind, writer =>
    {
        writer.Write((int)error.Id);
        writer.Write(error.Message);
        writer.Write(error.InnerException?.Message ?? "");
    });

    public static void Greet(Stream pipe) => pipe.WriteByte(Greeting);

    /// <summary>Ends when the other side does.</summary>
    public static IEnumerable<Message> AllFrom(Stream pipe)
    {
        using BinaryReader reader = new(new BufferedStream(pipe));
        while (reader.BaseStream.ReadByte() is not (-1 or Greeting))
        {
        }

        while (reader.BaseStream.ReadByte() is int kind and >= 0)
        {
            int length = reader.ReadInt32();
            if ((uint)length > DocumentErrors.ReaderMemory || kind > (int)MessageKind.End)
            {
                yield break;
            }

            byte[] body = reader.ReadBytes(length);
            if (body.Length < length)
            {
                yield break;
            }

            yield return new Message((MessageKind)kind, body);
        }
    }

    public static void Write(BinaryWriter writer, DocumentLine line)
    {
        writer.Write(line.Text);
        writer.Write(line.Location ?? "");
        writer.Write(line.Row ?? 0);
    }

    public BinaryReader NewReader() => new(new MemoryStream(Body), TextEncoding);

    public IEnumerable<DocumentLine> Lines()
    {
        using BinaryReader reader = NewReader();
        while (reader.BaseStream.Position < Body.Length)
        {
            string text = reader.ReadString();
            string location = reader.ReadString();
            int row = reader.ReadInt32();
            yield return new DocumentLine(text, location == "" ? null : location) { Row = row == 0 ? null : row };
        }
    }

    public StringMatchException Error()
    {
        using BinaryReader reader = NewReader();
        var id = (ErrorId)reader.ReadInt32();
        string message = reader.ReadString();
        string cause = reader.ReadString();
        return new StringMatchException(id, message, cause == "" ? null : new InvalidDataException(cause));
    }

    public void SendTo(Stream pipe)
    {
        byte[] frame = [(byte)Kind, .. BitConverter.GetBytes(Body.Length), .. Body];
        pipe.Write(frame, 0, frame.Length);
        pipe.Flush();
    }
}
