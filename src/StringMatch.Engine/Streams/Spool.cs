namespace StringMatch.Engine.Streams;

/// <summary>Makes bytes that come once readable in any order: in memory if few, else in a temporary file.</summary>
internal static class Spool
{
    private const int MostInMemory = 4 * Limits.MiB;

    /// <summary>Copies up to the end or the failure of the buffer.</summary>
    public static Stream Of(InputBuffer buffer, CancellationToken cancellation)
    {
        Stream spool = new MemoryStream();
        try
        {
            while (buffer.TryFill(1))
            {
                cancellation.ThrowIfCancellationRequested();
                if (spool is MemoryStream { Length: > MostInMemory } memory)
                {
                    spool = CreateFile();
                    memory.WriteTo(spool);
                }

                spool.Write(buffer.Data);
                buffer.Consume(buffer.Count);
            }

            spool.Position = 0;
            return spool;
        }
        catch
        {
            spool.Dispose();
            throw;
        }
    }

    /// <summary>A temporary file that only this user can read, and that goes when it is closed.</summary>
    public static FileStream CreateFile() => new(
        Path.GetTempFileName(),
        FileMode.Open,
        FileAccess.ReadWrite,
        FileShare.None,
        bufferSize: 4096,
        FileOptions.DeleteOnClose);
}
