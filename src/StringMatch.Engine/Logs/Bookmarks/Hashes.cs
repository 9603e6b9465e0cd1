using System.Security.Cryptography;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>A bookmark keeps hashes in the place of text, so that it gives away nothing of a log.</summary>
internal static class Hashes
{
    private const int Digits = 64;

    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexString(SHA256.HashData(bytes));

    public static bool IsOne(string? text) => text?.Length == Digits && text.All(Uri.IsHexDigit);

    /// <summary>Stands for a packed file, so that one that has not changed need not be unpacked.</summary>
    public static string OfArchive(string path)
    {
        using var file = new OpenFile(path);
        var landmarks = Landmarks.Of(file, file.Status.Length);
        long written = Mark.LastWriteOf(path).Ticks;
        byte[] numbers = System.Text.Encoding.ASCII.GetBytes(FormattableString.Invariant($"{landmarks.End} {written}"));
        return Of([.. landmarks.Head, .. landmarks.Tail, .. numbers]);
    }
}
