namespace StringMatch.Engine.Logs;

/// <summary>Finds the time among the fields of a JSON object on one line, which may be cut short.</summary>
internal static class JsonStamp
{
    private static readonly string[] Names =
    [
        "time", "timestamp", "@timestamp", "ts", "@t", "t", "date", "$date", "datetime", "asctime", "eventTime",
        "timeMillis", "epochSecond", "TimeCreated", "TimeGenerated", "__REALTIME_TIMESTAMP",
        "requestReceivedTimestamp",
    ];

    /// <summary>A usual name at the top wins, then one further in, then the outermost text that is a time.</summary>
    public static Stamp? Find(ReadOnlySpan<char> line)
    {
        Stamp? inner = null;
        Stamp? unnamed = null;
        int depthOfUnnamed = int.MaxValue;
        int depth = 0;
        for (int i = 0; i < line.Length; i++)
        {
            depth += line[i] == '{' ? 1 : 0;
            depth -= line[i] == '}' ? 1 : 0;
            if (line[i] != '"')
            {
                continue;
            }

            int start = i + 1;
            i = EndOfString(line, start);
            bool isUsual = IsUsualName(line[start..i]);
            if (ValueAfter(new StampCursor(line, i), isUsual) is not Stamp stamp)
            {
                continue;
            }

            if (isUsual && depth == 1)
            {
                return stamp;
            }

            inner ??= isUsual ? stamp : null;
            if (depth < depthOfUnnamed)
            {
                unnamed = stamp;
                depthOfUnnamed = depth;
            }
        }

        return inner ?? unnamed;
    }

    private static Stamp? ValueAfter(StampCursor cursor, bool mayBeNumber)
    {
        cursor.Skip('"');
        cursor.SkipSpaces();
        if (!cursor.Skip(':'))
        {
            return null;
        }

        cursor.SkipSpaces();
        bool isText = cursor.Skip('"');
        if (isText && Spellings.TryRead(cursor, out Stamp stamp))
        {
            return stamp;
        }

        // Windows PowerShell writes dates in this wrapping.
        bool isEpoch = cursor.Skip(@"\/Date(") || mayBeNumber;
        return isEpoch && Spellings.TryEpoch(cursor, out stamp) ? stamp : null;
    }

    private static int EndOfString(ReadOnlySpan<char> line, int start)
    {
        int end = start;
        while (end < line.Length && line[end] != '"')
        {
            end += line[end] == '\\' ? 2 : 1;
        }

        return Math.Min(end, line.Length);
    }

    private static bool IsUsualName(ReadOnlySpan<char> name)
    {
        foreach (string usual in Names)
        {
            if (name.Length == usual.Length && name.Equals(usual.AsSpan(), StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
