namespace StringMatch.Formats.Documents;

/// <summary>Cuts an mbox into its messages, holding one block at a time.</summary>
internal static class Mailbox
{
    private static ReadOnlySpan<byte> Separator => "\nFrom "u8;

    /// <summary>Each starts with its envelope line. A file that is no mbox is one message.</summary>
    public static IEnumerable<(long Start, long End)> MessagesIn(Stream file, CancellationToken cancellation)
    {
        long length = file.Length;
        long start = 0;
        if (MboxEnvelope.IsAtStartOf(file.ReadAt(0, MboxEnvelope.Longest)))
        {
            using var buffer = new InputBuffer(new Slice(file, 0, length, cancellation), Limits.Default);
            while (MoveToEnvelope(buffer))
            {
                yield return (start, buffer.Offset);
                start = buffer.Offset;
            }

            buffer.ThrowIfFailed();
        }

        yield return (start, length);
    }

    private static bool MoveToEnvelope(InputBuffer buffer)
    {
        while (buffer.TryFill(Separator.Length))
        {
            int found = buffer.Data.IndexOf(Separator);
            if (found < 0)
            {
                buffer.Consume(buffer.Count - Separator.Length + 1);
                continue;
            }

            buffer.Consume(found + 1);
            buffer.TryFill(MboxEnvelope.Longest);
            if (MboxEnvelope.IsAtStartOf(buffer.Data))
            {
                return true;
            }
        }

        return false;
    }
}
