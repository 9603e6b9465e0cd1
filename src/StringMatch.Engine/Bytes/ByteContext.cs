namespace StringMatch;

/// <summary>The bytes around an occurrence.</summary>
public sealed class ByteContext
{
    internal ByteContext(byte[] preContext, byte[] postContext)
    {
        PreContext = preContext;
        PostContext = postContext;
    }

    /// <summary>The bytes just before the occurrence.</summary>
    public byte[] PreContext { get; }

    /// <summary>The bytes just after the occurrence.</summary>
    public byte[] PostContext { get; }

    /// <summary>The bytes in hex, with a <c>&gt;</c> in the place of the occurrence.</summary>
    public override string ToString() => $"{ByteMatch.HexOf(PreContext)} > {ByteMatch.HexOf(PostContext)}".Trim();
}
