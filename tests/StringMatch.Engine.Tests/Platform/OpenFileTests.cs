using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Tests.Platform;

/// <summary>The system gives a closed file's number to the next file that is opened.</summary>
public sealed class OpenFileTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void A_closed_file_neither_reads_nor_closes_the_one_opened_after_it()
    {
        using OpenFile first = Open("first");
        Assert.Equal(5, first.Status.Length);
        first.Dispose();
        using OpenFile second = Open("second");

        Assert.ThrowsAny<SystemException>(() => first.ReadAt(0, 6));
        first.Dispose();

        Assert.Equal("second"u8.ToArray(), second.ReadAt(0, 6));
    }

    private OpenFile Open(string name) => new(_host.Save(content: name, name).Path);
}
