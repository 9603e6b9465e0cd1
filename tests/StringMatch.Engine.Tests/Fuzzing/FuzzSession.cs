namespace StringMatch.Engine.Tests.Fuzzing;

/// <summary>Gives files to one parser, in a folder of its own.</summary>
public sealed class FuzzSession : IDisposable
{
    private readonly Action<TestHost, byte[]> _parse;
    private readonly TestHost _host = new();

    internal FuzzSession(Action<TestHost, byte[]> parse) => _parse = parse;

    /// <summary>Gives the product's own error for the file, or null. Whatever is thrown is a fault.</summary>
    public string Run(byte[] file)
    {
        _host.Notices.Clear();
        try
        {
            _parse(_host, file);
        }
        catch (StringMatchException error)
        {
            return error.Message;
        }

        if (_host.Notices.Find(BlamesWrongly) is Notice wrong)
        {
            throw new InvalidOperationException(wrong.Message, wrong.Cause);
        }

        return _host.Notices.Find(notice => notice.Severity == Severity.Error)?.Message;
    }

    public void Dispose() => _host.Dispose();

    // The file is there and can be read. Mono's inflater alone throws bad data as a failure to read.
    private static bool BlamesWrongly(Notice notice) =>
        notice is { Severity: Severity.Error, Id: ErrorId.ReadFailed or ErrorId.PathNotFound or ErrorId.ReaderUnavailable }
        && notice.Cause?.StackTrace?.Contains("DeflateStreamNative") != true;
}
