using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>
/// Keeps marks as JSON. A lock file beside it keeps other runs out, as the file itself is replaced at each save.
/// </summary>
internal sealed class BookmarkFile : IDisposable
{
    private const int CurrentVersion = 1;
    private const string FormatName = "StringMatch bookmark";

    // Room for half a million logs. A longer file was named by mistake, and is not read into memory.
    private const long LongestFile = 256L * Limits.MiB;

    private readonly string _path;
    private readonly string _target;
    private readonly string _lockPath;
    private readonly FileStream _lock;

    /// <summary>Fails at once, and not after the search, if the path cannot be written.</summary>
    public BookmarkFile(string path)
    {
        _path = path;
        try
        {
            _target = FileSystem.Exists(path) ? WritableTargetOf(path) : path;
            _lockPath = _target + ".lock";
            _lock = Lock();
        }
        catch (Exception error) when (error is not StringMatchException && FileSystem.IsPathFailure(error))
        {
            throw WriteFailure(error);
        }
    }

    /// <summary>Whether a path is this file, its lock, or the draft of such a file.</summary>
    public bool Owns(string path)
    {
        bool Is(string own) => path.Equals(own, FileSystem.PathComparison);
        return Is(_path) || Is(_target) || Is(_lockPath) || Is(_path + ".lock") || ReplacementFile.IsNameOfOne(path);
    }

    public Mark[] Read()
    {
        if (!FileSystem.Exists(_target))
        {
            return [];
        }

        byte[] json = ReadJson();
        Header? header = Parse<Header>(json);
        if (header is not { Format: FormatName, Version: > 0 })
        {
            throw Damaged(cause: null);
        }

        if (header.Version > CurrentVersion)
        {
            throw new StringMatchException(
                ErrorId.BookmarkTooNew,
                $"The bookmark '{_path}' is of version {header.Version}, and this StringMatch reads version "
                + $"{CurrentVersion}. Update the module, or name another file.");
        }

        Mark[]? marks = Parse<Content>(json)?.Logs;
        return marks is not null && marks.All(mark => mark is { IsSound: true }) ? marks : throw Damaged(cause: null);
    }

    /// <summary>The file is the old one or the new one, whatever fails.</summary>
    public void Write(IEnumerable<Mark> marks)
    {
        byte[] json = Serialize(new Content { Format = FormatName, Version = CurrentVersion, Logs = [.. marks] });
        try
        {
            using OpenFile? original = FileSystem.Exists(_target) ? new OpenFile(_target) : null;
            using ReplacementFile draft = original is null
                ? ReplacementFile.CreateWithoutOriginal(_target, isDurable: true)
                : ReplacementFile.Create(_target, original, original.Status, isDurable: true);
            draft.Write(json, json.Length);
            draft.Complete();
            original?.Dispose();
            draft.TakePlaceOfOriginal(backupPath: null);
        }
        catch (Exception error) when (FileSystem.IsPathFailure(error))
        {
            throw WriteFailure(error);
        }
    }

    public void Dispose() => _lock.Dispose();

    private static string WritableTargetOf(string path)
    {
        FileStatus status = FileSystem.Describe(path);
        if (status.Kind != FileKind.Regular)
        {
            throw new IOException("It is a folder, a device or a pipe. Name a file.");
        }

        return FileSystem.IsReadOnly(path, status)
            ? throw new UnauthorizedAccessException("It is read-only.")
            : FinalPath.Of(path);
    }

    private static byte[] Serialize(Content content)
    {
        using var json = new MemoryStream();
        using (XmlDictionaryWriter writer =
            JsonReaderWriterFactory.CreateJsonWriter(json, Encoding.UTF8, ownsStream: false, indent: true))
        {
            new DataContractJsonSerializer(typeof(Content)).WriteObject(writer, content);
        }

        json.WriteByte((byte)'\n');
        return json.ToArray();
    }

    // The system lets go of it when the process dies, so a lock file that is left over does no harm.
    private FileStream Lock()
    {
        string path = FileSystem.Exact(_lockPath);
        try
        {
            return new FileStream(
                path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (FileProbe.IsLock(error) || File.Exists(path))
        {
            throw InUse(error);
        }
    }

    /// <summary>As UTF-8 with no byte-order mark, whatever an editor has made of it.</summary>
    private byte[] ReadJson()
    {
        try
        {
            using var file = new OpenFile(_target);
            if (file.Status.Length > LongestFile)
            {
                throw Damaged(cause: null);
            }

            using var reader = new StreamReader(new FileSource(file));
            return Encoding.UTF8.GetBytes(reader.ReadToEnd().TrimEnd());
        }
        catch (Exception error) when (error is not StringMatchException && Notice.IsInputFailure(error))
        {
            Notice failure = Notice.ReadFailure(_path, error);
            throw FileProbe.IsLock(error) ? InUse(error) : new StringMatchException(failure.Id, failure.Message, error);
        }
    }

    private T? Parse<T>(byte[] json)
        where T : class
    {
        try
        {
            // The serializer is content with a file that lacks its last brackets.
            bool isClosed = json is [.., (byte)'}'];
            using var stream = new MemoryStream(json);
            return isClosed ? (T?)new DataContractJsonSerializer(typeof(T)).ReadObject(stream) : null;
        }
        catch (Exception error) when (error is SerializationException or XmlException or FormatException
            or InvalidCastException or OverflowException or System.Reflection.TargetInvocationException
            or IndexOutOfRangeException)
        {
            // The framework's reader throws the last at a key that is not ASCII.
            throw Damaged(error);
        }
    }

    private StringMatchException Damaged(Exception? cause) => new(
        ErrorId.DamagedBookmark,
        $"'{_path}' is damaged or is not a bookmark, and is left as it is. "
        + "Name another file, or delete it to search every log from its top.",
        cause);

    private StringMatchException InUse(Exception cause) => new(
        ErrorId.BookmarkInUse,
        $"The bookmark '{_path}' is in use by another run. Wait for that to end, or give each search its own.",
        cause);

    private StringMatchException WriteFailure(Exception error) =>
        StringMatchException.ForWriting($"Cannot write the bookmark '{_path}', which is left as it was.", error);

    /// <summary>What every version has.</summary>
    [DataContract]
    private class Header
    {
        [DataMember(Name = "format", Order = 1)]
        public string? Format { get; set; }

        [DataMember(Name = "version", Order = 2)]
        public int Version { get; set; }
    }

    [DataContract]
    private sealed class Content : Header
    {
        [DataMember(Name = "logs")]
        public Mark[]? Logs { get; set; }
    }
}
