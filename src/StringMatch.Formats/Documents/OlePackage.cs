namespace StringMatch.Formats.Documents;

/// <summary>What Windows' Packager has wrapped, and where that lies in the package.</summary>
/// <param name="Name">Null if it has none.</param>
/// <param name="Start">The offset of the file, or else of all that follows the label.</param>
/// <param name="FileLength">Null if it holds no file, as a link or a command does not.</param>
internal sealed record OlePackage(string? Name, int Start, long? FileLength)
{
    /// <summary>Null if the bytes do not start as a package does.</summary>
    public static OlePackage? At(ReadOnlySpan<byte> head)
    {
        // A 2; a label and a path; 0 and 3; a second path with its length; the file with its length.
        if (head is not [2, 0, .. var rest])
        {
            return null;
        }

        string label = MemberName.Decode(TakeToNul(ref rest));
        string? name = label.Split('\\', '/')[^1] is { Length: > 0 } last ? last : null;
        int afterLabel = head.Length - rest.Length;
        TakeToNul(ref rest);
        if (rest is not [_, _, 3, 0, _, _, 0, 0, ..])
        {
            return new OlePackage(name, afterLabel, FileLength: null);
        }

        rest = rest[(8 + rest.UInt16At(4))..];
        return new OlePackage(name, head.Length - rest.Length + sizeof(uint), rest.UInt32At(0));
    }

    /// <summary>Takes nothing if there is no NUL.</summary>
    private static ReadOnlySpan<byte> TakeToNul(scoped ref ReadOnlySpan<byte> rest)
    {
        int end = rest.IndexOf((byte)0);
        ReadOnlySpan<byte> taken = rest[..Math.Max(0, end)];
        rest = rest[(end + 1)..];
        return taken;
    }
}
