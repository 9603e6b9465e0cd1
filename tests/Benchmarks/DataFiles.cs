using System.IO.Compression;
using System.Reflection;
using System.Text;

namespace StringMatch.Benchmarks;

/// <summary>Writes and reads the benchmark's files, which would take too long in script.</summary>
public static class DataFiles
{
    /// <summary>Writes lines up to a size, adding each of the <paramref name="planted"/> texts to a line once in so many bytes.</summary>
    public static void Write(string path, LineMaker maker, string kind, long size, Encoding encoding, Dictionary<string, long> planted)
    {
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 20);
        file.Write(encoding.Preamble);
        (string Text, long Every, long Due)[] plants = [.. planted.Select(plant => (plant.Key, plant.Value, plant.Value / 2))];
        while (file.Position < size)
        {
            string line = maker.Next(kind);
            foreach (ref (string Text, long Every, long Due) plant in plants.AsSpan())
            {
                if (file.Position >= plant.Due)
                {
                    (line, plant.Due) = ($"{line} {plant.Text}", plant.Due + plant.Every);
                }
            }

            file.Write(encoding.GetBytes(line + "\n"));
        }
    }

    public static void Repeat(string source, string path, int times, bool asGzip)
    {
        using Stream output = asGzip ? new GZipStream(File.Create(path), CompressionLevel.Optimal) : File.Create(path);
        for (int i = 0; i < times; i++)
        {
            using FileStream input = File.OpenRead(source);
            input.CopyTo(output, 1 << 20);
        }
    }

    /// <summary>Cuts a file at line ends into members of about equal size.</summary>
    public static void ZipInParts(string source, string path, int parts)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        ReadOnlySpan<byte> rest = File.ReadAllBytes(source);
        for (int left = parts; left > 0; left--)
        {
            int length = rest[..(rest.Length / left)].LastIndexOf((byte)'\n') + 1;
            using Stream member = zip.CreateEntry($"part{parts - left:00}.log").Open();
            member.Write(rest[..length]);
            rest = rest[length..];
        }
    }

    public static void CopyWithoutLinks(string source, string path)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (string file in Directory.EnumerateFiles(source, "*", options))
        {
            string copy = Path.Combine(path, Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    public static int CountLinesWithText(string path) => File.ReadLines(path).Count(line => line.Length > 0);

    /// <summary>Reads the Line of each result without the cost of a script's loop. They come wrapped for PowerShell.</summary>
    public static long ReadLineOfEach(object[] results)
    {
        if (results.Length == 0)
        {
            return 0;
        }

        PropertyInfo unwrap = results[0].GetType().GetProperty("BaseObject")!;
        PropertyInfo line = unwrap.GetValue(results[0])!.GetType().GetProperty("Line")!;
        return results.Sum(result => (long)((string)line.GetValue(unwrap.GetValue(result))!).Length);
    }

    /// <summary>Through memory, as an edit must: File.Copy may share the blocks and copy nothing.</summary>
    public static void CopyAndFlush(string source, string path)
    {
        using FileStream input = File.OpenRead(source), output = File.Create(path);
        input.CopyTo(output, 256 * 1024);
        output.Flush(flushToDisk: true);
    }

    public static int CountWithIndexOf(string text, string pattern)
    {
        int count = 0;
        for (int at = text.IndexOf(pattern, StringComparison.Ordinal); at >= 0; at = text.IndexOf(pattern, at + 1, StringComparison.Ordinal))
        {
            count++;
        }

        return count;
    }
}
