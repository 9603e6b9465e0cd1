using System.Text;
using StringMatch.Engine.Files;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Searching;

/// <summary>
/// The file that a search saves its lines in, as UTF-8. They are written beside it, and take its place only when
/// the search has come to its end, so one that fails or is stopped leaves it as it was.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    // Enough that a write for each buffer costs little.
    private const int BufferSize = 64 * 1024;

    private static readonly byte[] SystemLineEnd = Encoding.ASCII.GetBytes(Environment.NewLine);

    private readonly string _path;
    private readonly string _target;
    private readonly FileStatus _status;
    private readonly OpenFile? _original;
    private readonly ReplacementFile _draft;
    private readonly MemoryStream _buffer = new();
    private byte _lastByte;

    /// <summary>Fails at once, and not after the search, if the path cannot be written.</summary>
    public OutputFile(string path)
    {
        _path = path;
        try
        {
            if (!FileSystem.Exists(path))
            {
                _target = path;
                _draft = ReplacementFile.CreateWithoutOriginal(path, isDurable: false);
                return;
            }

            RefuseUnlessWritable(path);
            _target = FinalPath.Of(path);
            _original = new OpenFile(_target);
            _status = _original.Status;
            _draft = ReplacementFile.Create(_target, _original, _status, isDurable: false);
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            _original?.Dispose();
            throw Failure(error);
        }
    }

    public bool HasLines { get; private set; }

    /// <summary>A lone CR and a blank line after it would read as one CRLF, unless the CR gets its own LF.</summary>
    public static bool WouldSwallow(byte lastByte, ReadOnlySpan<byte> lines) =>
        lastByte == '\r' && lines is [(byte)'\n', ..];

    /// <summary>Whether an input is this file, under any name, or the draft that is to replace it.</summary>
    public bool Is(Input input)
    {
        if (input is not FileInput file)
        {
            return false;
        }

        if (ReplacementFile.IsNameOfOne(input.Path) || input.Path.Equals(_target, FileSystem.PathComparison))
        {
            return true;
        }

        // Only a file of the same name or length is worth opening to ask.
        bool isAlike = file.Length == _status.Length || Path.GetFileName(file.Path) == Path.GetFileName(_target);
        return isAlike && _status.Identity.IsKnown && HasIdentityOfOriginal(input.Path);
    }

    /// <summary>A line with no end gets the system's.</summary>
    public void WriteLine(string line)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        WriteLines(bytes, bytes.Length);
    }

    /// <inheritdoc cref="WriteLine"/>
    public void WriteLines(byte[] lines, int count)
    {
        HasLines = true;
        if (WouldSwallow(_lastByte, lines.AsSpan(0, count)))
        {
            _buffer.WriteByte((byte)'\n');
        }

        if (_buffer.Length + count > BufferSize)
        {
            Flush();
        }

        if (count > BufferSize)
        {
            Guard(() => _draft.Write(lines, count));
        }
        else
        {
            _buffer.Write(lines, 0, count);
        }

        bool hasEnd = LineEnds.Ascii.EndsLine(lines.AsSpan(0, count));
        _lastByte = hasEnd ? lines[count - 1] : SystemLineEnd[^1];
        if (!hasEnd)
        {
            _buffer.Write(SystemLineEnd, 0, SystemLineEnd.Length);
        }
    }

    public void Commit()
    {
        Flush();
        Guard(() =>
        {
            _draft.Complete();
            _original?.Dispose();
            _draft.TakePlaceOfOriginal(backupPath: null);
        });
    }

    public void Dispose()
    {
        _original?.Dispose();
        _draft.Dispose();
        _buffer.Dispose();
    }

    private static void RefuseUnlessWritable(string path)
    {
        FileStatus status = FileSystem.Describe(path);
        if (status.Kind != FileKind.Regular)
        {
            throw new IOException("It is a folder, a device or a pipe. Name a file, or pipe the output of -Raw.");
        }

        if (FileSystem.IsReadOnly(path, status))
        {
            throw new UnauthorizedAccessException("It is read-only.");
        }
    }

    private bool HasIdentityOfOriginal(string path)
    {
        try
        {
            return FileVersion.Of(path).Identity == _status.Identity;
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            // The search will report it.
            return false;
        }
    }

    private void Flush()
    {
        Guard(() => _draft.Write(_buffer.GetBuffer(), (int)_buffer.Length));
        _buffer.SetLength(0);
    }

    private void Guard(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            throw Failure(error);
        }
    }

    private StringMatchException Failure(Exception error) =>
        StringMatchException.ForWriting($"Cannot write '{_path}', which is left as it was.", error);
}
