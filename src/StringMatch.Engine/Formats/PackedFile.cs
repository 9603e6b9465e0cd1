using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Formats;

/// <summary>The bytes that a format has recognised.</summary>
/// <param name="name">Of the file or the member that they are.</param>
/// <param name="bytes">At the start of the archive.</param>
/// <param name="file">The file, if the archive is not itself packed or piped.</param>
/// <param name="budget">Pays for what is unpacked only to be passed over.</param>
internal sealed class PackedFile(string name, InputBuffer bytes, OpenFile? file, DecompressionBudget budget)
    : IDisposable
{
    private Stream? _spool;

    public string Name => name;

    /// <summary><see cref="Bytes"/> is used up, and only <see cref="OpenSeekable"/> still serves.</summary>
    public bool IsSpooled => _spool is not null;

    /// <summary>For a format that is read forwards.</summary>
    public InputBuffer Bytes => bytes;

    public DecompressionBudget Budget => budget;

    /// <summary>What a loop that gives no bytes must poll.</summary>
    public CancellationToken Cancellation => budget.Cancellation;

    /// <summary>Only its name tells the first of an archive's numbered pieces from one that is cut short.</summary>
    public bool IsFirstPiece => name.EndsWith(".001", StringComparison.Ordinal);

    /// <summary>For a format that is read in any order. Each call gives a stream of its own, at the start.</summary>
    public ByteSource OpenSeekable()
    {
        if (file is null)
        {
            _spool ??= Spool.Of(bytes, Cancellation);
        }

        bytes.ThrowIfFailed();
        return file is null ? new SpoolSource(_spool!) : new FileSource(file);
    }

    public void Dispose() => _spool?.Dispose();
}
