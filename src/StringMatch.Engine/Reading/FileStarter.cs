using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Reading;

/// <summary>
/// Starts one file after another, and keeps what serves the next: the handle on their folder, and a buffer that
/// nobody needs. For one thread at a time.
/// </summary>
internal sealed class FileStarter(Limits limits) : IDisposable
{
    private readonly LastFolder _folder = new();
    private InputBuffer? _spare;

    /// <summary>A regular file as started, or the reason why it cannot be. Any other input stays as it is.</summary>
    public Input Start(Input input)
    {
        if (input is not FileInput file)
        {
            return input;
        }

        try
        {
            var started = new StartedFile(file, limits, _folder, _spare);
            _spare = null;
            return started;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return new NoticeInput(Notice.ReadFailure(input.Path, error));
        }
    }

    /// <summary>Closes a file that nothing else has seen, and keeps its buffer.</summary>
    public void Drop(StartedFile file) => _spare = file.CloseAndKeepBuffer();

    public void Dispose()
    {
        _spare?.Dispose();
        _folder.Dispose();
    }
}
