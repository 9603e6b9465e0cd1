using System.Text;
using MimeKit;
using MimeKit.IO;

namespace StringMatch.Formats.Documents;

/// <summary>Runs MimeKit's parser within bounds. The content of parts stays in the stream until it is read.</summary>
internal static class MailParser
{
    /// <summary>MimeKit recurses for each level. Real mail has under ten.</summary>
    public const int MostDepth = 64;

    // The parser keeps all that is not content, in objects up to a hundred times its size.
    private const int MostHeld = 8 * Limits.MiB;
    private const int CostOfPart = 128;

    // It copies a long header over and over as that grows. Mail servers refuse far less than this.
    private const int MostInOneStretch = Limits.MiB;

    // Room for a list's footer after the last boundary.
    private const int TailLength = 64 * 1024;

    // These stay bytes. An attached message is searched as a file of its own, and nothing is decrypted or verified.
    private static readonly string[] UnparsedTypes =
    [
        "message/rfc822", "message/rfc2822", "message/global", "message/news", "message/external-body",
        "message/global-headers", "text/rfc822-headers",
    ];

    public static ParserOptions Options { get; } = NewOptions();

    /// <summary>The entity has all the headers of the message.</summary>
    public static MimeEntity Parse(Stream stream, long end, CancellationToken cancellation)
    {
        int start = MailSignature.PrefixLength(stream.ReadAt(0, MboxEnvelope.Longest));
        var source = new MeteredStream(stream, Math.Min(start, end), end);
        if (source.Length == 0)
        {
            return new TextPart();
        }

        var parser = new MimeParser(Options, source, MimeFormat.Entity, persistent: true);
        parser.MimeEntityBegin += (_, part) => source.Begin(part.Entity, parser.Position);
        parser.MimeEntityEnd += (_, _) => source.End(parser.Position);
        try
        {
            return parser.ParseEntity(cancellation);
        }
        catch (FormatException)
        {
            // It starts with no header, so it is all body.
            return new MimePart("text", "plain") { Content = new MimeContent(source) };
        }
        finally
        {
            source.IsMetered = false;
        }
    }

    /// <summary>Only a message of several parts says where it ends.</summary>
    public static bool IsCutShort(MimeEntity message, Stream stream, long end)
    {
        if (message is not Multipart { Count: > 0 } parts || !string.IsNullOrEmpty(parts.Epilogue))
        {
            return false;
        }

        int length = (int)Math.Min(end, TailLength);
        return stream.ReadAt(end - length, length).IndexOf(Encoding.UTF8.GetBytes($"--{parts.Boundary}--")) < 0;
    }

    private static ParserOptions NewOptions()
    {
        // MimeKit asks the runtime for the encodings of headers and file names.
        CodePageProvider.Register();
        var options = new ParserOptions { MaxMimeDepth = MostDepth };
        Array.ForEach(UnparsedTypes, type => options.RegisterMimeType(type, typeof(UnparsedPart)));
        return options;
    }

    /// <summary>MimeKit makes these by reflection, and takes only a class that is derived from its own.</summary>
    private sealed class UnparsedPart(MimeEntityConstructorArgs arguments) : MimePart(arguments);

    /// <summary>Stops the parser when headers and the like pass their limits.</summary>
    private sealed class MeteredStream(Stream whole, long start, long end) : BoundStream(whole, start, end, true)
    {
        private long _allowed = MostHeld;
        private long _stretchStart;
        private long? _contentStart;

        public bool IsMetered { get; set; } = true;

        public void Begin(MimeEntity entity, long position)
        {
            _allowed -= CostOfPart;
            Check(position);
            _stretchStart = position;
            _contentStart = entity is MimePart ? position : null;
        }

        public void End(long position)
        {
            _allowed += position - _contentStart ?? 0;
            _stretchStart = position;
            _contentStart = null;
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (IsMetered && _contentStart is null)
            {
                Check(Position);
            }

            return base.Read(buffer, offset, count);
        }

        private void Check(long position)
        {
            if (position > _allowed || position - _stretchStart > MostInOneStretch)
            {
                throw DocumentErrors.TooLarge();
            }
        }
    }
}
