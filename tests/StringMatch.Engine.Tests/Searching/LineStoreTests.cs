using System.Runtime.CompilerServices;

namespace StringMatch.Engine.Tests.Searching;

public sealed class LineStoreTests
{
    [Fact]
    public void Lines_outlive_their_store_and_any_collection()
    {
        var random = new Random(1);
        string[] lines = [.. Enumerable.Range(0, 3000).Select(i => i % 9 == 0 ? "" : $"{i}é{new string('x', random.Next(1100))}")];
        StoredLine[] stored = Keep(lines);

        Collect();
        _ = Keep([.. lines.Select(line => new string('-', line.Length))]);

        Assert.Equal(lines, stored.Select(line => line.Decode(Codecs.Utf8)));
    }

    [Fact]
    public void Past_the_limit_of_native_memory_lines_are_still_kept_and_that_memory_comes_back()
    {
        KeepLinesWhileAllBlocksAreTaken();
        Collect();

        using NativeBlock block = NativeBlock.TryCreate();
        Assert.NotNull(block);
    }

    [Fact]
    public void A_line_whose_memory_has_been_freed_is_not_read()
    {
        Collect();
        NativeBlock block = NativeBlock.TryCreate()!;
        block.Dispose();

        Assert.Throws<ObjectDisposedException>(() => new StoredLine(block, 0, 1).Decode(Codecs.Utf8));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void KeepLinesWhileAllBlocksAreTaken()
    {
        var blocks = new List<NativeBlock>();
        while (blocks.Count <= NativeBlock.MostAtOnce && NativeBlock.TryCreate() is NativeBlock block)
        {
            blocks.Add(block);
        }

        string[] lines = [.. Enumerable.Range(0, 5000).Select(i => $"line {i}")];

        Assert.Equal(lines, Keep(lines).Select(line => line.Decode(Codecs.Utf8)));
        Assert.InRange(blocks.Count, 0, NativeBlock.MostAtOnce);
    }

    private static StoredLine[] Keep(string[] lines)
    {
        var store = new LineStore();
        return [.. lines.Select(line => store.Keep(Encoding.UTF8.GetBytes(line)))];
    }

    private static void Collect()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }
}
