namespace StringMatch.Engine.Tests.Scheduling;

/// <summary>On Linux, the files of a job are opened from a handle on their folder.</summary>
public sealed class FolderHandleTests : IDisposable
{
    private readonly TestHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Each_file_is_read_from_its_own_folder_and_a_missing_one_is_named()
    {
        string[] names = ["a/1", "a/é", "a/3", "b/1", "b/é", "a/b/1", "a/b/é", "a/1"];
        Directory.CreateDirectory(PathOf("a/b"));
        Directory.CreateDirectory(PathOf("b"));
        Array.ForEach(names, name => File.WriteAllText(PathOf(name), $"hit {name}"));
        string[] missing = ["a/gone", "gone/1", "gone/2"];

        List<LineMatch> results = _host.Search(new Query(new SubstringMatcher(["hit"])), names.Concat(missing).Select(name => new FileInput(PathOf(name), Length: null)));

        Assert.Equal(names.Select(name => $"hit {name}"), results.Select(result => result.Line));
        Assert.Equal(missing.Select(name => (PathOf(name), ErrorId.PathNotFound)), _host.Notices.Select(notice => (notice.Path, notice.Id)));
    }

    private string PathOf(string name) => Path.Combine(_host.Folder, name.Replace('/', Path.DirectorySeparatorChar));
}
