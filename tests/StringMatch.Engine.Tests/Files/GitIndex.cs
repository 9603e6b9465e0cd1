namespace StringMatch.Engine.Tests.Files;

/// <summary>Writes Git's index, with nothing in it but the paths.</summary>
internal static class GitIndex
{
    public static byte[] Version2(params string[] paths) =>
        Around(2, paths.Select(path => (byte[])[.. StartOf(path), .. Encoding.ASCII.GetBytes(path), .. new byte[8 - ((62 + path.Length) % 8)]]));

    /// <summary>Each path is the one before it and one more piece, which is all that is stored.</summary>
    public static byte[] Version4(params string[] pieces) =>
        Around(4, pieces.Select((piece, i) => (byte[])[.. StartOf(string.Concat(pieces.Take(i + 1))), 0, .. Encoding.ASCII.GetBytes(piece), 0]));

    private static byte[] StartOf(string path)
    {
        int length = Math.Min(path.Length, 0xFFF);
        return [.. new byte[60], (byte)(length >> 8), (byte)length];
    }

    private static byte[] Around(byte version, IEnumerable<byte[]> entries) =>
        [.. "DIRC\0\0\0"u8, version, 0, 0, 0, (byte)entries.Count(), .. entries.SelectMany(entry => entry), .. new byte[20]];
}
