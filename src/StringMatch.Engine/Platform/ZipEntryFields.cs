using System.IO.Compression;
#if NETFRAMEWORK
using System.Reflection;
#endif

namespace StringMatch.Engine.Platform;

/// <summary>Two facts about a zip member that .NET Framework reads but does not show.</summary>
internal static class ZipEntryFields
{
#if NET
    public static bool IsEncrypted(ZipArchiveEntry entry) => entry.IsEncrypted;

    public static uint? Crc32Of(ZipArchiveEntry entry) => entry.Crc32;
#else
    public static bool IsEncrypted(ZipArchiveEntry entry) =>
        Field(entry, "_generalPurposeBitFlag") is IConvertible flags && (flags.ToInt32(null) & 1) != 0;

    public static uint? Crc32Of(ZipArchiveEntry entry) => Field(entry, "_crc32") as uint?;

    private static object? Field(ZipArchiveEntry entry, string name) =>
        typeof(ZipArchiveEntry).GetField(name, BindingFlags.Instance | BindingFlags.NonPublic)?.GetValue(entry);
#endif
}
