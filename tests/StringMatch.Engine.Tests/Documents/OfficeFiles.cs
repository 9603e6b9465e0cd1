using StringMatch.Engine.Formats;

namespace StringMatch.Engine.Tests.Documents;

/// <summary>Makes the smallest documents that hold what a test is about, and reads them.</summary>
internal static class OfficeFiles
{
    private const string Spaces = "xmlns:w='w' xmlns:a='a' xmlns:mc='mc' xmlns:c='x/chart' xmlns:r='x/relationships' "
        + "xmlns:text='text' xmlns:table='table' xmlns:office='office' xmlns:draw='x:drawing' xmlns:svg='x:svg'";

    public static (string, byte[]) Xml(string name, string content) =>
        (name, Encoding.UTF8.GetBytes($"<root {Spaces}>{content}</root>"));

    /// <summary>Each link is a kind and a target, and its id is its number from 1.</summary>
    public static (string, byte[]) Links(string part, params string[] links)
    {
        int slash = part.LastIndexOf('/') + 1;
        IEnumerable<string> elements = links.Select(link => link.Split(' '))
            .Select((link, index) => $"<Relationship Id='r{index + 1}' Type='x/{link[0]}' Target='{link[1]}'/>");
        return Xml($"{part.Substring(0, slash)}_rels/{part.Substring(slash)}.rels", string.Concat(elements));
    }

    public static string Paragraph(string text) => $"<w:p><w:r><w:t>{text}</w:t></w:r></w:p>";

    public static byte[] Pack(params object[] fields) =>
    [
        .. fields.SelectMany(field => field switch
        {
            byte value => [value],
            short value => BitConverter.GetBytes(value),
            int value => BitConverter.GetBytes(value),
            double value => BitConverter.GetBytes(value),
            string text => Encoding.ASCII.GetBytes(text),
            _ => (byte[])field,
        }),
    ];

    public static IEnumerable<DocumentPart> PartsOf(
        IDocumentFormat format, byte[] file, Limits limits = null, CancellationToken cancellation = default)
    {
        using var bytes = new InputBuffer(new Slice(new MemoryStream(file), 0, file.Length, default), Limits.Default);
        using var document = new PackedFile("test", bytes, null, new DecompressionBudget(() => file.Length, limits ?? Limits.Default, cancellation));
        foreach (DocumentPart part in format.Read(document))
        {
            yield return part;
        }
    }

    /// <summary>A string for each part, and one for the error that ends the reading.</summary>
    public static List<string> Read(IDocumentFormat format, byte[] file, Limits limits = null)
    {
        List<string> parts = [];
        try
        {
            foreach (DocumentPart part in PartsOf(format, file, limits))
            {
                parts.Add(Describe(part));
            }
        }
        catch (StringMatchException error)
        {
            parts.Add($"error {error.Id}");
        }

        return parts;
    }

    /// <summary>A package with one of its parts changed.</summary>
    public static byte[] Mutate((string Name, byte[] Content)[] parts, System.Random random)
    {
        int chosen = random.Next(parts.Length);
        return Packing.Zip([.. parts.Select((part, index) => (part.Name, index == chosen ? Mutate(part.Content, random) : part.Content))]);
    }

    /// <summary>Changes a few bytes, and sometimes cuts the end off.</summary>
    public static byte[] Mutate(byte[] file, System.Random random)
    {
        byte[] changed = [.. file.Take(random.Next(8) == 0 ? random.Next(1, file.Length) : file.Length)];
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            byte[] choices = [0, 0xFF, (byte)'9', (byte)random.Next(256), file[random.Next(file.Length)]];
            changed[random.Next(changed.Length)] = choices[random.Next(choices.Length)];
        }

        return changed;
    }

    private static string Describe(DocumentPart part)
    {
        if (part is Attachment attachment)
        {
            using var content = new StreamReader(attachment.Member.Open());
            return $"file {attachment.Member.Name}: {content.ReadToEnd()}";
        }

        return part switch
        {
            DocumentLine { Location: null } line => line.Text,
            DocumentLine { Row: null } line => $"{line.Location}: {line.Text}",
            DocumentLine line => $"{line.Location} {line.Row}: {line.Text}",
            _ => $"gap {((DocumentGap)part).Cause.Id}",
        };
    }
}
