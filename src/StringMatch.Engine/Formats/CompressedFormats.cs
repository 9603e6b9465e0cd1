namespace StringMatch.Engine.Formats;

/// <summary>Tells archives and compressed files by their first bytes.</summary>
internal static class CompressedFormats
{
    /// <summary>The name of the format, or null.</summary>
    public static string? Of(ReadOnlySpan<byte> head) => KnownFormats.NameOf(head);
}
