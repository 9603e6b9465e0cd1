using StringMatch.Engine.Patterns;

namespace StringMatch.Engine.Editing;

/// <summary>The near misses of all the texts of a preview, for one warning at its end.</summary>
internal sealed class NearMissTally(WordBoundary boundary, IWorkHost host)
{
    private long _count;
    private long _fileCount;
    private string? _example;

    /// <summary>A piped string has no path.</summary>
    public void Add(NearMisses misses, string? path)
    {
        if (misses.Count == 0)
        {
            return;
        }

        _count += misses.Count;
        _example ??= path is null ? $"'{misses.Example}'" : $"'{misses.Example}' in '{path}'";
        if (path is not null)
        {
            _fileCount++;
            host.Report(Notice.Verbose(path, $"'{path}' has {InWords(misses.Count)}, such as '{misses.Example}'."));
        }
    }

    public void Warn()
    {
        if (_count == 0)
        {
            return;
        }

        string files = _fileCount > 1 ? $" in {_fileCount} files" : "";
        string example = _count == 1 ? $": {_example}" : $", such as {_example}";
        string advice = _fileCount > 1 ? " -Verbose names the files." : "";
        host.Report(Notice.Warning("", $"-Whole{boundary} passes over {InWords(_count)}{files}{example}.{advice}"));
    }

    private static string InWords(long count) => count == 1 ? "1 near miss" : $"{count} near misses";
}
