namespace StringMatch.Engine;

/// <summary>Whoever started some work. Called only on the thread that started it.</summary>
internal interface IWorkHost
{
    CancellationToken Cancellation { get; }

    bool WantsVerbose { get; }

    void Report(Notice notice);

    /// <summary>More bytes of an input have been read. The count may be zero, as a sign of life.</summary>
    void Advance(string path, long bytes);
}
