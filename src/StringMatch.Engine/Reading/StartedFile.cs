using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Reading;

/// <summary>A regular file that is open, and whose first block has been read. For most files that is all.</summary>
internal sealed record StartedFile : Input, IDisposable
{
    public StartedFile(FileInput input, Limits limits, LastFolder? folder = null)
        : base(input.Path)
    {
        File = new OpenFile(input.Path, folder);
        Buffer = new InputBuffer(new FileSource(File), limits);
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

    /// <summary>A regular file as started, or the reason why it cannot be. Any other input stays as it is.</summary>
    public static Input Of(Input input, Limits limits, LastFolder folder)
    {
        try
        {
            return input is FileInput file ? new StartedFile(file, limits, folder) : input;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            return new NoticeInput(Notice.ReadFailure(input.Path, error));
        }
    }

    public void Dispose()
    {
        Buffer.Dispose();
        File.Dispose();
    }

    /// <summary>True if that was all of the file, which spares asking for its length.</summary>
    private bool ReadFirstBlock(long? listedLength, Limits limits)
    {
        Buffer.Fill();
        bool isShort = Buffer.Count < limits.BlockSize;
        if (isShort && listedLength is null)
        {
            Buffer.Fill();
            return Buffer is { IsEnded: true, Failure: null };
        }

        return isShort && Buffer.Count == listedLength && Buffer.Failure is null;
    }
}
