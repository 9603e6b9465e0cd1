using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>A zip archive that ends a file and does not start it, as in a self-extracting program.</summary>
internal static class AppendedZip
{
    public static bool IsProgram(ReadOnlySpan<byte> head) =>
        head is [(byte)'M', (byte)'Z', ..] or [0x7F, (byte)'E', (byte)'L', (byte)'F', ..];

    /// <summary>Only the tails of programs, scripts and files that are named as zip files are looked at.</summary>
    public static bool MayEnd(string path, ReadOnlySpan<byte> head) =>
        IsProgram(head)
        || head.StartsWith("#!"u8)
        || path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".zipx", StringComparison.OrdinalIgnoreCase);

    /// <summary>The same for a file that has been read whole, whose tail can rule it out.</summary>
    public static bool MayEndWhole(string path, ReadOnlySpan<byte> bytes) =>
        MayEnd(path, bytes) && HasEndRecord(bytes);

    public static ZipDirectory? Find(OpenFile file, InputBuffer head)
    {
        if (!MayEnd(file.Path, head.Data) || head.ExpectedEnd == long.MaxValue)
        {
            return null;
        }

        if (head.HasReadAllExpected && !HasEndRecord(head.Data))
        {
            return null;
        }

        using var stored = new FileSource(file);
        ZipDirectory? directory = ZipDirectory.Find(stored, head.ExpectedEnd);
        return directory is { Length: > 0 } ? directory : null;
    }

    /// <summary>The same bytes, for a program that comes only once. It ends in an error if it ends in a zip.</summary>
    public static ByteSource Watch(InputBuffer program) => new Watcher(program);

    private static bool HasEndRecord(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> tail = bytes[Math.Max(0, bytes.Length - ZipDirectory.TailLength)..];
        return tail.IndexOf(ZipDirectory.EndSignature) >= 0;
    }

    private sealed class Watcher(InputBuffer program) : ByteSource
    {
        private long? _endRecord;

        public override bool IsReady => program.Count > ZipDirectory.EndLength || program.CanFill;

        public override int Read(byte[] buffer, int offset, int count)
        {
            // The last few bytes wait for the next read, so that no record is seen in halves.
            if (program.TryFill(ZipDirectory.EndLength + 1))
            {
                count = Math.Min(count, program.Count - ZipDirectory.EndLength);
                LookIn(program.Data[..(count + ZipDirectory.EndLength)]);
            }

            int read = program.Read(buffer, offset, count);
            if (read == 0 && program.Offset - _endRecord <= ZipDirectory.TailLength)
            {
                throw new StringMatchException(
                    ErrorId.UnsupportedCompression,
                    "It is a self-extracting zip, whose members are read only where it is a file. Save it as one.");
            }

            return read;
        }

        private void LookIn(ReadOnlySpan<byte> bytes)
        {
            // On the first disk, with as many members there as in all.
            int index = bytes.LastIndexOf("PK\u0005\u0006\0\0\0\0"u8);
            if (index >= 0 && index + ZipDirectory.EndLength <= bytes.Length)
            {
                int members = bytes.UInt16At(index + 8);
                if (members > 0 && members == bytes.UInt16At(index + 10))
                {
                    _endRecord = program.Offset + index;
                }
            }
        }
    }
}
