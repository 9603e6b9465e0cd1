using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Reading;

/// <summary>A regular file that is open, and whose first block has been read. For most files that is all.</summary>
internal sealed record StartedFile : Input, IDisposable
{
    private bool _ownsBuffer = true;

    public StartedFile(FileInput input, Limits limits, LastFolder? folder = null, InputBuffer? spare = null)
        : base(input.Path)
    {
        File = new OpenFile(input.Path, folder);
        var source = new FileSource(File);
        spare?.Restart(source);
        Buffer = spare ?? new InputBuffer(source, limits);
        try
        {
            IsWhole = ReadFirstBlock(input.Length, limits);
            Length = IsWhole ? Buffer.Count : File.Status.Length;
        }
        catch
        {
            Dispose();
            throw;
        }

        // Files under /proc claim to be empty.
        Buffer.ExpectedEnd = Length > 0 ? Length : long.MaxValue;
    }

    public OpenFile File { get; }

    public InputBuffer Buffer { get; }

    public long Length { get; }

    /// <summary>The buffer holds all of the file.</summary>
    public bool IsWhole { get; }

    public InputBuffer CloseAndKeepBuffer()
    {
        _ownsBuffer = false;
        Dispose();
        return Buffer;
    }

    public void Dispose()
    {
        File.Dispose();
        if (_ownsBuffer)
        {
            Buffer.Dispose();
        }
    }

    /// <summary>True if that was all of the file. A short read alone does not prove it.</summary>
    private bool ReadFirstBlock(long? listedLength, Limits limits)
    {
        Buffer.Fill();
        bool isShort = Buffer.Count < limits.BlockSize;
        if (!isShort || Buffer.Failure is not null)
        {
            return false;
        }

        if (listedLength is not null)
        {
            return Buffer.Count == listedLength;
        }

        if (File.HasLength(Buffer.Count))
        {
            return true;
        }

        Buffer.Fill();
        return Buffer is { IsEnded: true, Failure: null };
    }
}
