using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Formats;

/// <summary>A file in an archive.</summary>
/// <param name="Name">Null where the format holds one nameless file, as gzip does.</param>
/// <param name="Open">Gives the content. The caller disposes of it.</param>
internal sealed record Member(string? Name, Func<ByteSource> Open)
{
    /// <summary>Its bytes lie in the archive as they are, so they do not count as decompressed.</summary>
    public bool IsStored { get; init; }

    /// <summary>A failure to read it may be the archive's own end, which the format will not report again.</summary>
    public bool MayEndArchive { get; init; }

    /// <summary>
    /// Its length when unpacked, where an index leads to each member without a read of those before it.
    /// Threads then share the archive.
    /// </summary>
    public long? IndexedLength { get; init; }
}
