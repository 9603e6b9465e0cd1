using OpenMcdf;

namespace StringMatch.Engine.Tests.Documents;

/// <summary>Makes compound files: doc as [MS-DOC] lays it out, and msg as [MS-OXMSG] does.</summary>
internal static class CompoundWriter
{
    public const string Attached = "__attach_version1.0_#0000000";
    public const string Recipient = "__recip_version1.0_#0000000";

    private const int TextAt = 1024;

    /// <summary>A slash in a path steps into a storage.</summary>
    public static byte[] File(params (string Path, byte[] Content)[] streams)
    {
        var file = new MemoryStream();
        using (var root = RootStorage.Create(file, OpenMcdf.Version.V3, StorageModeFlags.LeaveOpen))
        {
            foreach ((string path, byte[] content) in streams)
            {
                string[] names = path.Split('/');
                Storage folder = root;
                foreach (string name in names.Take(names.Length - 1))
                {
                    folder = folder.TryOpenStorage(name, out Storage inner) ? inner : folder.CreateStorage(name);
                }

                using CfbStream stream = folder.CreateStream(names[names.Length - 1]);
                stream.Write(content, 0, content.Length);
            }
        }

        return file.ToArray();
    }

    public static (string, byte[])[] In(string folder, params (string Path, byte[] Content)[] streams) =>
        [.. streams.Select(stream => ($"{folder}/{stream.Path}", stream.Content))];

    public static (string, byte[]) Property(int tag, string text) => ($"__substg1.0_{tag:X4}001F", Encoding.Unicode.GetBytes(text));

    public static (string, byte[]) Property(int tag, string text, int codePage) => ($"__substg1.0_{tag:X4}001E", SystemEncodings.Get(codePage).GetBytes(text));

    public static (string, byte[]) Binary(int tag, byte[] bytes) => ($"__substg1.0_{tag:X4}0102", bytes);

    /// <summary>Each tag has its type in its low half.</summary>
    public static (string, byte[]) Numbers(int headerLength, params (int Tag, long Value)[] values) =>
        ("__properties_version1.0", [.. new byte[headerLength], .. values.SelectMany(value => Ints(value.Tag, 6).Concat(BitConverter.GetBytes(value.Value)))]);

    public static byte[] Ints(params int[] values) => [.. values.SelectMany(BitConverter.GetBytes)];

    /// <summary>The pieces are stored last first, each in 8 bits if it fits in Latin-1.</summary>
    /// <param name="parts">The body, footnotes, headers, macros, comments, endnotes and text boxes.</param>
    /// <param name="pieceLength">In characters.</param>
    /// <param name="flags">Of the header.</param>
    /// <param name="headerBounds">Where each header and footer starts.</param>
    /// <param name="formatted">For a single piece of 8 bits: some of its text, and the sprms of that.</param>
    /// <param name="drawings">OfficeArt records.</param>
    public static (string, byte[])[] Word(string[] parts, int pieceLength = 1000, int flags = 0, int[] headerBounds = null, (string Text, byte[] Sprms)? formatted = null, byte[] drawings = null)
    {
        string all = string.Concat(parts);
        int[] starts = [.. Enumerable.Range(0, (all.Length + pieceLength - 1) / pieceLength).Select(index => index * pieceLength)];
        List<byte> main = [.. new byte[TextAt]];
        List<byte> descriptors = [];
        foreach (int start in Enumerable.Reverse(starts))
        {
            string piece = all.Substring(start, Math.Min(pieceLength, all.Length - start));
            bool isNarrow = piece.All(letter => letter < 0x100);
            descriptors.InsertRange(0, [0, 0, .. Ints(isNarrow ? (1 << 30) + (2 * main.Count) : main.Count), 0, 0]);
            main.AddRange(isNarrow ? piece.Select(letter => (byte)letter) : piece.SelectMany(BitConverter.GetBytes));
        }

        byte[] page = new byte[512];
        main.AddRange(new byte[512 - (main.Count % 512)]);
        if (formatted is (string text, byte[] sprms))
        {
            int at = TextAt + all.IndexOf(text, StringComparison.Ordinal);
            Ints(at, at + text.Length, 200).CopyTo(page, 0);
            page[400] = (byte)sprms.Length;
            sprms.CopyTo(page, 401);
            page[511] = 1;
        }

        byte[] stream = [.. main, .. page];
        Ints(0x00C1A5EC, 0x04090000, (flags | 0x0200) << 16).CopyTo(stream, 0);
        Ints([.. parts.Select(part => part.Length)]).CopyTo(stream, 0x4C);

        List<byte> table = [];
        void Add(int at, byte[] structure)
        {
            Ints(table.Count, structure.Length).CopyTo(stream, at);
            table.AddRange(structure);
        }

        byte[] pieces = [.. Ints([.. starts, all.Length]), .. descriptors];
        Add(0x1A2, [1, 3, 0, 0x35, 0x08, 1, 2, .. Ints(pieces.Length), .. pieces]);
        Add(0xF2, Ints(headerBounds ?? []));
        Add(0xFA, Ints(TextAt, main.Count, main.Count / 512));
        Add(0x22A, drawings ?? []);
        return [("WordDocument", stream), ("1Table", [.. table])];
    }

    public static byte[] Word6(string text, int codePage, int language)
    {
        byte[] bytes = SystemEncodings.Get(codePage).GetBytes(text);
        byte[] stream = [.. new byte[TextAt], .. bytes];
        Ints(0x0065A5DC, language << 16).CopyTo(stream, 0);
        Ints(TextAt, stream.Length).CopyTo(stream, 0x18);
        Ints(bytes.Length).CopyTo(stream, 0x34);
        return File(("WordDocument", stream));
    }

    /// <summary>The offset of a directory entry.</summary>
    public static int EntryOf(byte[] file, string name) => file.AsSpan().IndexOf(Encoding.Unicode.GetBytes(name + "\0"));

    /// <summary>The same with a few bytes changed, and sometimes cut short.</summary>
    public static byte[] Mutated(byte[] file, Random random)
    {
        const int Signature = 8;
        byte[] bytes = [.. file];
        for (int count = random.Next(1, 8); count > 0; count--)
        {
            // Most of such a file is padding, where a change would test nothing.
            int at = Enumerable.Range(0, 20).Select(_ => random.Next(Signature, bytes.Length - 4)).FirstOrDefault(index => bytes[index] is not (0 or 0xFF));
            byte[] value = random.Next(3) == 0 ? Ints(int.MaxValue - random.Next(4)) : [(byte)random.Next(random.Next(2) == 0 ? 16 : 256)];
            value.CopyTo(bytes, Math.Max(at, Signature));
        }

        return random.Next(8) == 0 ? [.. bytes.Take(random.Next(Signature, bytes.Length))] : bytes;
    }
}
