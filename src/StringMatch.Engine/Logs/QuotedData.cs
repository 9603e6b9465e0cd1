namespace StringMatch.Engine.Logs;

/// <summary>
/// An entry may quote a query, a request or a reply. The times in those are not the log's. Where a log's own time is
/// taken for one by mistake, its line joins the entry above, or has no time if there is none.
/// </summary>
internal static class QuotedData
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private static readonly string[] HttpHeaders =
    [
        "Date: ", "Expires: ", "Last-Modified: ", "If-Modified-Since: ", "If-Unmodified-Since: ", "If-Range: ",
        "Retry-After: ", "Set-Cookie: ",
    ];

    private static readonly string[] KeysOfLogTime = ["time", "timestamp", "ts", "t", "SystemTime"];

    /// <summary>Whether the time that starts at a position of a line is such data.</summary>
    public static bool HoldsTimeAt(ReadOnlySpan<char> line, int start) => line[..start] switch
    {
        [] or [_] => false,

        // SQL and Python.
        [.. var before, '\''] => !IsKeyOfLogTime(KeyAtEndOf(before)),

        // PostgreSQL's keys, and Java's maps.
        [.. var before, '(' or '['] when before is [.., '='] => !IsKeyOfLogTime(KeyAtEndOf(before)),

        // JSON, after other text. MongoDB wraps its time.
        [.. var before, '"'] when before.EndsWith("{\"t\":{\"$date\":".AsSpan()) => false,
        [.. var before, '"'] when before.TrimEnd() is [.., ':'] => !IsKeyOfJsonTime(KeyAtEndOf(before)),

        // XML.
        ['<', >= 'A', .., '>'] tags => line[start..].IndexOf("</".AsSpan()) >= 0 && !NamesTimeOrDate(tags),

        // MySQL's slow log, within an entry.
        "SET timestamp=" => true,

        // curl marks what it has sent and received.
        ['<' or '>', ' ', ..] => IsHttpHeader(line[2..]),
        _ => IsHttpHeader(line),
    };

    /// <summary>The word before a closing <c>=</c> or <c>:</c>, or nothing.</summary>
    private static ReadOnlySpan<char> KeyAtEndOf(ReadOnlySpan<char> text)
    {
        if (text.TrimEnd() is not [.. var label, '=' or ':'])
        {
            return [];
        }

        label = label.TrimEnd("'\"".AsSpan());
        int start = label.Length;
        while (start > 0 && (char.IsLetter(label[start - 1]) || label[start - 1] == '_'))
        {
            start--;
        }

        return label[start..];
    }

    private static bool IsKeyOfLogTime(ReadOnlySpan<char> key)
    {
        foreach (string known in KeysOfLogTime)
        {
            if (key.Equals(known.AsSpan(), AnyCase))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsKeyOfJsonTime(ReadOnlySpan<char> key) =>
        IsKeyOfLogTime(key) || key.Contains("time".AsSpan(), AnyCase);

    private static bool NamesTimeOrDate(ReadOnlySpan<char> tags) =>
        tags.Contains("time".AsSpan(), AnyCase) || tags.Contains("<date".AsSpan(), AnyCase);

    private static bool IsHttpHeader(ReadOnlySpan<char> line)
    {
        if (line.StartsWith("x-".AsSpan(), AnyCase))
        {
            return line.IndexOf(' ') is > 0 and int space && line[space - 1] == ':';
        }

        foreach (string name in HttpHeaders)
        {
            if (line.StartsWith(name.AsSpan(), AnyCase))
            {
                // HTTP knows no other zone. Some logs start their own entries with a label such as Date.
                return line.IndexOf(" GMT".AsSpan()) >= 0 && line.IndexOf(", ".AsSpan()) >= 0;
            }
        }

        return false;
    }
}
