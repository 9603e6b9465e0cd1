namespace StringMatch.Engine.Logs;

/// <summary>Finds the time in a row of quoted cells, as <c>Export-Csv</c> writes. A message may come first.</summary>
internal static class CsvStamp
{
    /// <summary>That of the first cell that starts with one. Null if the line is no such row, or has none.</summary>
    public static Stamp? Find(ReadOnlySpan<char> line)
    {
        if (line is not ['"', ..])
        {
            return null;
        }

        bool isInCell = true;
        for (int i = 1; i < line.Length; i++)
        {
            bool isQuote = line[i] == '"';
            bool startsCell = isQuote && !isInCell && line[i - 1] is ',' or ';' or '\t';
            if (startsCell && Spellings.TryRead(new StampCursor(line, i + 1), out Stamp stamp))
            {
                return stamp;
            }

            isInCell ^= isQuote;
        }

        // The row goes on in later lines, and its time may be there. It is not that of the row above.
        return isInCell ? Stamp.Unreadable : null;
    }
}
