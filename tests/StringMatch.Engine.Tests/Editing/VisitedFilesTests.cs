using StringMatch.Engine.Editing;

namespace StringMatch.Engine.Tests.Editing;

public sealed class VisitedFilesTests
{
    private readonly VisitedFiles _visited = new();

    [Fact]
    public void A_file_is_known_in_another_folder_and_case()
    {
        Assert.True(_visited.Add("/mount/a.txt", Version(new FileIdentity(1, 7))));
        Assert.False(_visited.Add("/other/A.TXT", Version(new FileIdentity(1, 7))));
    }

    [Fact]
    public void Files_that_share_part_of_an_identity_are_told_apart()
    {
        Assert.True(_visited.Add("/a/x", Version(new FileIdentity(1, 7))));
        Assert.True(_visited.Add("/a/y", Version(new FileIdentity(1, 7))));
        Assert.True(_visited.Add("/b/x", Version(new FileIdentity(1, 7) { NumberHigh = 1 })));
        Assert.True(_visited.Add("/a/x", Version(new FileIdentity(1, 7)) with { Generation = 1 }));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void Without_file_numbers_the_whole_path_decides(long placeholder)
    {
        FileVersion version = Version(new FileIdentity(1, placeholder));
        Assert.True(_visited.Add("/a/x", version));
        Assert.True(_visited.Add("/b/x", version));
        Assert.False(_visited.Add("/a/x", version));
    }

    private static FileVersion Version(FileIdentity identity) => new(identity, Generation: 0, LastWrite: 5, Length: 3);
}
