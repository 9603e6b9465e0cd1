using System.Reflection;
using System.Runtime.ExceptionServices;
using SharpCompress.Common;
using SharpCompress.Compressors.ZStandard;
using SharpCompress.Compressors.ZStandard.Unsafe;

namespace StringMatch.Formats.Archives;

/// <summary>What a package's decoder gives. Whatever it throws at bad data becomes an error of that input.</summary>
internal sealed class Decoded(Func<Stream> open, CancellationToken cancellation) : ByteSource
{
    // A read that fails loses what it had decoded. So each asks for a small share of what has been given so far, up
    // to a size at which the calls cost nothing.
    private const int StepsPerTotal = 64;
    private const int LongestStep = 16 * 1024;

    private Stream? _decoder;
    private Exception? _failure;
    private long _total;
    private bool _isEnded;

    /// <summary>Once this is drained, a cut may come at any byte, so they are asked for one by one.</summary>
    public Feed? CutFeed { get; init; }

    /// <summary>Is disposed of with this.</summary>
    public IDisposable? Input { get; init; }

    /// <summary>Calls a package, or a parser that trusts its indexes.</summary>
    public static T Guard<T>(Func<T> call, CancellationToken cancellation)
    {
        try
        {
            return call();
        }
        catch (Exception error) when (error is not (OperationCanceledException or StringMatchException))
        {
            cancellation.ThrowIfCancellationRequested();
            throw AsInputFailure(error);
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int filled = 0;
        try
        {
            while (filled < count && !_isEnded)
            {
                cancellation.ThrowIfCancellationRequested();
                _decoder ??= open();
                int read = _decoder.Read(buffer, offset + filled, Math.Min(count - filled, NextStep()));
                _isEnded = read == 0;
                _total += read;
                filled += read;
            }
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            _failure = AsInputFailure(error);
            _isEnded = true;
        }

        if (filled == 0 && _failure is not null)
        {
            ExceptionDispatchInfo.Capture(_failure).Throw();
        }

        return filled;
    }

    protected override void Dispose(bool disposing)
    {
        _decoder?.Dispose();
        Input?.Dispose();
        base.Dispose(disposing);
    }

    private static Exception AsInputFailure(Exception error) => error switch
    {
        TargetInvocationException { InnerException: Exception inner } => AsInputFailure(inner),
        OutOfMemoryException
            or ZstdException { Code: ZSTD_ErrorCode.ZSTD_error_frameParameter_windowTooLarge }
            or ZstdException { Code: ZSTD_ErrorCode.ZSTD_error_memory_allocation } =>
            ArchiveErrors.DecoderTooLarge(error),
        ZstdException { Code: ZSTD_ErrorCode.ZSTD_error_dictionary_wrong } =>
            ArchiveErrors.UnknownMethod("a Zstandard dictionary"),
        ZstdException { Code: ZSTD_ErrorCode.ZSTD_error_prefix_unknown } => ArchiveErrors.OtherBytesFollow("Zstandard"),
        EndOfStreamException or IncompleteArchiveException => ArchiveErrors.CutShort(),
        FileNotFoundException or FileLoadException or TypeLoadException => LoadedFormat.Unavailable(error),
        _ when Notice.IsInputFailure(error) => error,
        _ => ArchiveErrors.Damaged(error),
    };

    private int NextStep() =>
        CutFeed is { IsDrained: true } ? 1 : (int)Math.Min(1 + (_total / StepsPerTotal), LongestStep);
}
