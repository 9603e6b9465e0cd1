namespace StringMatch.Engine.Tests.Searching;

/// <summary>A text, a way to save it, patterns, and a way to read it.</summary>
internal sealed record SearchCase(string Text, Saving Saving, Oracle Oracle, SearchAlgorithm Algorithm, Limits Limits, int Threads, string[] Letters)
{
    public static Gen<SearchCase> Any(bool spansLines = false) =>
        from saving in Saving.Any
        from letters in Generate.Subset(saving.Alphabet)
        from text in Generate.Lines(letters, 300)
        from most in Gen.Elements(1, 1, 2, 12, 90)
        from least in Gen.Elements(1, most > 2 ? 4 : 2)
        from patterns in Generate.Many(Generate.Text(spansLines ? [.. letters, "\n", "\r\n"] : letters, least, 3 * least), 1, most)
        from caseSensitive in Generate.Rarely
        from boundary in Gen.Elements(WordBoundary.None, WordBoundary.None, WordBoundary.None, WordBoundary.Word, WordBoundary.Token)
        from noOverlap in Generate.Rarely
        from algorithm in Gen.OneOf(Gen.Constant(SearchAlgorithm.Auto), Gen.Elements(Enum.GetValues<SearchAlgorithm>()))
        from limits in TestHost.TinyLimits
        from threads in Gen.Elements(1, 3)
        select new SearchCase(text, saving, new Oracle([.. patterns.Distinct()], caseSensitive, boundary, noOverlap), algorithm, limits, threads, letters);

    /// <summary>Stretches that hold no letter of any pattern, and are longer than any margin, so that filters pass lines over.</summary>
    public static Gen<SearchCase> Sparse(bool spansLines) =>
        from test in Any(spansLines)
        from end in Gen.Elements(Generate.LineEnds)
        from gaps in Generate.Many(Gen.Elements(0, 2, 9, 80).Select(count => string.Concat(Enumerable.Repeat("xyz xyz" + end, count))), 6, 6)
        from pieces in Generate.Many(Gen.OneOf(Generate.Lines(test.Letters, 12), Gen.Elements(test.Oracle.Patterns).Select(pattern => pattern.Replace("\r\n", "\n").Replace("\n", end))), 6, 6)
        from blockSize in Gen.Elements(64, 300, 1000, 4096)
        from chunkSize in Gen.Elements(61, 500, 4096)
        select test with
        {
            Text = string.Concat(gaps.Zip(pieces, (gap, piece) => gap + piece)),
            Algorithm = SearchAlgorithm.Auto,
            Limits = new Limits { BlockSize = blockSize, ChunkSize = chunkSize },
        };

    public static Gen<SearchCase> DenseOrSparse(bool spansLines = false) => Gen.OneOf(Any(spansLines), Sparse(spansLines));

    /// <summary>Texts and patterns made for one of the further rules: spaces, scripts and colours, indicators, or loose spellings.</summary>
    public static Gen<SearchCase> WithRules(bool spansLines = false) =>
        from test in Any()
        from saving in Gen.Elements(Saving.Plain, test.Saving)
        from rule in Gen.Elements(Generate.Spaces, Generate.Scripts, Generate.Indicators, Generate.Spellings, Generate.Spellings)
        let ways = rule.Select(row => Array.FindAll(row, way => CanSave(saving, way))).Where(row => row.Length > 0).ToArray()
        from rows in Generate.Many(Gen.Elements(ways), 2, 6)
        let letters = Array.ConvertAll(rows, row => row[0])
        let letter = Gen.Elements(spansLines && rule != Generate.Indicators ? [.. rows, ["\n", "\r\n", "\r"]] : rows)
        from most in Gen.Elements(1, 1, 2, 30)
        from words in Generate.Many(Generate.Many(letter, 1, 4), 1, most)
        let written = Gen.Elements(words).SelectMany(word => Gen.CollectToArray(word, row => Gen.Elements(row))).Select(string.Concat)
        let gap = Gen.Elements(1, 1, 1, 1, 1, 1, 1, 40).Select(count => string.Concat(Enumerable.Repeat(count > 1 ? "xyz xyz xyz xyz xyz xyz xyz xyz\n" : "\r\n", count)))
        from pieces in Generate.Many(Gen.OneOf(written, written, Gen.Elements(rows.SelectMany(row => row)), gap), 0, 24)
        from indicators in Generate.Many(Gen.Elements("a[.]b", "b.a", "a.b.a", "1[.]1.1[.]1", "a", "a.b/"), 1, 4)
        from boundary in Gen.Elements(WordBoundary.None, WordBoundary.None, WordBoundary.Word, WordBoundary.Token, WordBoundary.Line)
        from blockSize in Gen.Elements(test.Limits.BlockSize + 4, 16_384)
        let patterns = rule == Generate.Indicators ? indicators : words.Select(word => string.Concat(word.Select(row => row[0])))
        select test with
        {
            Text = string.Concat(pieces),
            Saving = saving,
            Letters = letters,
            Limits = test.Limits with { BlockSize = blockSize, ChunkSize = blockSize > 64 ? 4096 : 61 + test.Limits.ChunkSize },
            Oracle = test.Oracle with { Patterns = [.. patterns.Distinct()], Boundary = boundary, Loose = rule == Generate.Spellings, Indicator = rule == Generate.Indicators },
        };

    /// <summary>Any case at all. One in three has further rules.</summary>
    public static Gen<SearchCase> OfAnyRule(bool spansLines = false) => Gen.OneOf(Any(spansLines), Sparse(spansLines), WithRules(spansLines));

    public Query Query => new(Oracle.Matcher(Algorithm));

    public ReadOptions Options => new() { Encodings = Saving.Rules, Limits = Limits };

    public List<(int Start, int End, int Next)> Lines => Oracle.LinesOf(Text);

    public string Line(int index) => Text.Substring(Lines[index].Start, Lines[index].End - Lines[index].Start);

    /// <summary>The occurrences by the index of the line on which they start.</summary>
    public ILookup<int, Found> FoundByLine(Oracle oracle = null)
    {
        List<(int Start, int End, int Next)> lines = Lines;
        return (oracle ?? Oracle).Find(Text).ToLookup(found => lines.FindIndex(line => found.Start < line.Next));
    }

    public FileInput SaveIn(TestHost host) => host.Save(Saving.Save(Text));

    public List<LineMatch> Run(TestHost host, Query query) => host.Search(query, [SaveIn(host)], Options, Threads);

    public override string ToString() =>
        $"'{Escape(Text)}' as {Saving}, patterns '{Escape(string.Join("', '", Oracle.Patterns))}', {Oracle}, {Algorithm}, {(Limits.BlockSize, Limits.ChunkSize, Limits.LineLength)}, {Threads} threads";

    // Without a name, a code page is read only where its bytes cannot be taken for UTF-8.
    private static bool CanSave(Saving saving, string text)
    {
        Encoding encoding = Encoding.GetEncoding(saving.CodePage);
        if (!encoding.WebName.StartsWith("utf", StringComparison.Ordinal) && text.Any(char.IsSurrogate))
        {
            // Mono's code pages throw at a surrogate pair.
            return false;
        }

        bool isFallback = saving is { CodePage: 1252, MustBeNamed: false };
        return encoding.GetString(encoding.GetBytes(text)) == text && (!isFallback || text.All(character => character is < '\x80' or '\u00A0'));
    }

    private static string Escape(string text) => text.Replace("\u001B", "\\e").Replace("\r", "\\r").Replace("\n", "\\n");
}
