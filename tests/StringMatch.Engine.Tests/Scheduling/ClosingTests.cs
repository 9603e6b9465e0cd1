using StringMatch.Engine.Bytes;
using StringMatch.Engine.Extracting;

namespace StringMatch.Engine.Tests.Scheduling;

/// <summary>Windows lets nobody rewrite a file that is open, so one that needs no more reading is closed first.</summary>
public sealed class ClosingTests : IDisposable
{
    private static readonly Query Hit = new(new SubstringMatcher(["hit"]));
    private static readonly ReadOptions SmallBlocks = new() { Limits = new Limits { BlockSize = 64, ChunkSize = 256 } };
    private static readonly byte[] Short = "<a hit>\n"u8.ToArray();
    private static readonly byte[] Long = [.. Short, .. Enumerable.Repeat("filler\n"u8.ToArray(), 3000).SelectMany(line => line)];

    private readonly TestHost _host = new();
    private readonly List<bool> _wasOpen = [];
    private FileInput _file;

    public static TheoryData<string, int> PackingsAndThreads { get; } = new()
    {
        { "plain", 1 }, { "plain", 3 }, { "gzip", 1 }, { "zip", 3 },
    };

    public void Dispose() => _host.Dispose();

    [Theory]
    [MemberData(nameof(PackingsAndThreads))]
    public void A_search_that_stops_early_closes_a_long_file_first(string packing, int threads)
    {
        Save(Long, packing);
        Search(Hit with { List = true }, SmallBlocks, threads);
        Search(Hit with { List = true, LinesAfter = 30 }, SmallBlocks, threads);
        Search(Hit with { First = 1 }, SmallBlocks, threads);
        Search(Hit with { List = true, IsFileScope = true, RequireAll = true }, SmallBlocks, threads);
        Search(Hit with { Gather = Gather.Counts }, SmallBlocks, threads);
        Extract(first: 1, SmallBlocks);

        Assert.Equal(new bool[6], _wasOpen);
    }

    [Theory]
    [MemberData(nameof(PackingsAndThreads))]
    public void A_short_file_is_closed_before_any_result(string packing, int threads)
    {
        Save(Short, packing);
        Search(Hit, new ReadOptions(), threads);
        Search(Hit with { IsFileScope = true, RequireAll = true }, new ReadOptions(), threads);
        Extract(long.MaxValue, new ReadOptions());

        Assert.Equal(new bool[3], _wasOpen);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_search_for_bytes_closes_its_file_first(int threads)
    {
        var query = new ByteQuery(new Signatures([("3C", HexSignature.Parse("3C"))], null, default));
        Save(Short, "plain");
        new ByteSearch(query, Limits.Default, threads, _ => Look(), _host).Run([_file]);
        Save(Long, "plain");
        new ByteSearch(query with { First = 1 }, SmallBlocks.Limits, threads, _ => Look(), _host).Run([_file]);

        Assert.Equal(new bool[2], _wasOpen);
    }

    [Fact]
    public void A_file_with_more_to_read_gives_its_results_as_they_come()
    {
        Save(Long, "plain");
        Search(Hit, SmallBlocks, threads: 1);

        Assert.Equal([true], _wasOpen);
    }

    private void Save(byte[] content, string packing) => _file = _host.Save(packing switch
    {
        "gzip" => Packing.Gzip(content),
        "zip" => Packing.Zip(("a", content)),
        _ => content,
    });

    private void Search(Query query, ReadOptions options, int threads) =>
        new Search(query, options, threads, new SearchSink(_ => Look(), (_, _) => Look()), _host).Run([_file]);

    private void Extract(long first, ReadOptions options)
    {
        var markers = new Markers(new SubstringMatcher(["<"]), new SubstringMatcher([">"]));
        new Extraction(markers, options, first, _ => Look(), _host).Run([_file]);
    }

    private void Look() => _wasOpen.Add(OpenFiles.Include(_file.Path));
}
