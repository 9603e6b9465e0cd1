namespace StringMatch.Engine.Logs;

/// <summary>An entry may quote a request or a reply. The times in its headers are not those of the log.</summary>
internal static class HttpHeaders
{
    private static readonly string[] Names =
    [
        "Date: ", "Expires: ", "Last-Modified: ", "If-Modified-Since: ", "If-Unmodified-Since: ", "If-Range: ",
        "Retry-After: ", "Set-Cookie: ", "x-ms-date: ",
    ];

    public static bool IsOneWithTime(ReadOnlySpan<char> line)
    {
        // curl marks what it has sent and received.
        line = line is ['<' or '>', ' ', ..] ? line[2..] : line;
        if (line is not [>= 'A', ..])
        {
            return false;
        }

        foreach (string name in Names)
        {
            if (line.StartsWith(name.AsSpan(), StringComparison.OrdinalIgnoreCase))
            {
                // HTTP knows no other zone. Some logs start their own entries with a label such as Date.
                return line.IndexOf(" GMT".AsSpan()) >= 0 && line.IndexOf(", ".AsSpan()) >= 0;
            }
        }

        return false;
    }
}
