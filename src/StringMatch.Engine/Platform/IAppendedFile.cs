namespace StringMatch.Engine.Platform;

/// <summary>A file that only grows. It has no buffer, so what is written outlasts the process.</summary>
internal interface IAppendedFile : IDisposable
{
    void Write(byte[] buffer, int count);

    /// <summary>Makes what is written outlast the system too.</summary>
    void FlushToDisk();
}
