using System.Globalization;
using System.Text;

namespace StringMatch.Benchmarks;

/// <summary>Makes lines of text, the same in every run: sampled from a folder where it has that kind, and otherwise invented.</summary>
public sealed class LineMaker
{
    private static readonly string[] Levels = ["INFO", "INFO", "INFO", "INFO", "DEBUG", "WARN", "ERROR"];
    private static readonly string[] Services = ["sshd", "kernel", "httpd", "scheduler", "storage.BlockManager", "auth.TokenService", "dhcpd"];

    private static readonly string[] Words = (
        "the of and to in a is was that for on with from at by not it be has user connection request session failed received closed " +
        "started opened server client address port block file process task error invalid password service update package state " +
        "container queue worker loaded completed unknown remote local check cache record thread").Split(' ');

    private readonly Random _random = new(1);
    private readonly Dictionary<string, string[]> _samples = [];
    private readonly Dictionary<string, string[]> _vocabularies = [];

    public LineMaker(string? sampleFolder)
    {
        IEnumerable<string> files = string.IsNullOrEmpty(sampleFolder) ? [] : Directory.EnumerateFiles(sampleFolder, "*", SearchOption.AllDirectories).Order();
        foreach (IGrouping<string, string> kind in files.Where(file => Path.GetExtension(file) is ".log" or ".txt").GroupBy(KindOf))
        {
            _samples[kind.Key] = [.. kind.SelectMany(File.ReadLines)];
        }

        _vocabularies["English"] = [.. Words, .. Invent("eeettaaoinnsshrdlcumwfgypbvk", 3, 9)];
        _vocabularies["Russian"] = Invent("оооеееааиинннттсрвлкмдпуяыьгзбчйхжшюц", 2, 9);
        _vocabularies["Chinese"] = Invent(new string([.. Enumerable.Range(0, 2500).Select(_ => (char)_random.Next(0x4E00, 0x9FA5))]), 1, 3);
    }

    /// <summary>A line of the kind Log, English, Russian, Chinese, Dna or Periodic.</summary>
    public string Next(string kind) => _samples.TryGetValue(kind, out string[]? lines) ? Pick(lines) : kind switch
    {
        "Log" => string.Create(
            CultureInfo.InvariantCulture,
            $"2026-03-{_random.Next(1, 29):00} {_random.Next(24):00}:{_random.Next(60):00}:{_random.Next(60):00},{_random.Next(1000):000} {Pick(Levels)} {Pick(Services)}[{_random.Next(32768)}]: {Sentence("English", 3, 10, " ")} from {Address()} id={Hash(12)}"),
        "Dna" => Letters("ACGT", 80),
        "Periodic" => string.Concat(Enumerable.Repeat("ab", 4000)),
        _ => Sentence(kind, 4, 16, kind == "Chinese" ? "" : " ") + ".",
    };

    /// <summary>Hashes, addresses and host names in turn, as in a list of indicators.</summary>
    public string[] Indicators(int count)
    {
        var terms = new HashSet<string>();
        while (terms.Count < count)
        {
            terms.Add((terms.Count % 3) switch
            {
                0 => Hash(Pick([32, 40, 64])),
                1 => Address(),
                _ => $"{Letters("abcdefghijklmnopqrstuvwxyz", _random.Next(5, 13))}.{Pick(["com", "net", "org", "example.io"])}",
            });
        }

        return [.. terms];
    }

    private static string KindOf(string file)
    {
        string text = File.ReadAllText(file);
        return Path.GetExtension(file) == ".log" ? "Log"
            : text.Count(character => character is >= 'а' and <= 'я') > text.Length / 4 ? "Russian"
            : text.Count(character => character >= '\u4E00') > text.Length / 10 ? "Chinese"
            : "English";
    }

    private T Pick<T>(T[] items) => items[_random.Next(items.Length)];

    private string Letters(string alphabet, int length) => new(_random.GetItems(alphabet.AsSpan(), length));

    private string Hash(int length) => Letters("0123456789abcdef", length);

    private string Address() => $"{_random.Next(11, 224)}.{_random.Next(256)}.{_random.Next(256)}.{_random.Next(1, 255)}";

    private string[] Invent(string alphabet, int shortest, int longest) => [.. Enumerable.Range(0, 5000).Select(_ => Letters(alphabet, _random.Next(shortest, longest + 1)))];

    // Word ranks are spread as in real writing: the word of rank r comes about 1/r as often as the first.
    private string Sentence(string language, int fewest, int most, string space)
    {
        string[] words = _vocabularies[language];
        return new StringBuilder().AppendJoin(space, Enumerable.Range(0, _random.Next(fewest, most)).Select(_ => words[(int)Math.Pow(words.Length, _random.NextDouble()) - 1])).ToString();
    }
}
