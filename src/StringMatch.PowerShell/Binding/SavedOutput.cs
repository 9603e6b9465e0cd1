using StringMatch.Engine;
using StringMatch.Engine.Files;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads <c>-OutFile</c>, and keeps that file out of what is searched.</summary>
internal sealed class SavedOutput : IDisposable
{
    private readonly SearchCommand _command;

    public SavedOutput(SearchCommand command, string path)
    {
        _command = command;
        File = new OutputFile(PathResolver.FullPathOf(command, path, $"Cannot write '{path}': it"));
    }

    public OutputFile File { get; }

    /// <summary>A walk or a wildcard passes over the file. Naming it is a mistake that would cost its text.</summary>
    public IEnumerable<Input> Besides(IEnumerable<Input> inputs)
    {
        foreach (Input input in inputs)
        {
            if (!File.Is(input))
            {
                yield return input;
            }
            else if (input is FileInput { IsListed: true })
            {
                yield return new NoticeInput(Notice.Verbose(input.Path, $"Skipping '{input.Path}': it is the output."));
            }
            else
            {
                throw BothInputAndOutput(input);
            }
        }
    }

    public void RefuseIfList(string[]? listPaths)
    {
        if (PathResolver.Resolve(_command, listPaths ?? []).FirstOrDefault(File.Is) is Input list)
        {
            throw BothInputAndOutput(list);
        }
    }

    /// <summary>A search that gave errors and no line has failed, and must not empty an earlier result.</summary>
    public void Finish()
    {
        bool hasFailed = _command.Work.HasReportedError && !File.HasLines;
        if (!hasFailed)
        {
            File.Commit();
        }
    }

    public void Dispose() => File.Dispose();

    private static StringMatchException BothInputAndOutput(Input input) => new(
        ErrorId.ConflictingParameters, $"'{input.Path}' is both an input and -OutFile. Save to another file.");
}
