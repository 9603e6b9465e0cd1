namespace StringMatch.Engine.Logs;

/// <summary>
/// Finds the time at which a line was logged. A time that a message only mentions would split its entry and
/// misdate it, so the search ends where the fields at the start of the line give way to prose.
/// </summary>
internal static class StampFinder
{
    /// <summary>The characters of a line that are looked at. JSON and CMTrace may put the time last.</summary>
    public const int LongestLine = 64 * 1024;

    // Room for the host, IPv6 address and user that come first in an access log.
    private const int LatestStart = 128;
    private const int MostFieldsBefore = 6;

    // Room for a date with the name of its month, and a time of day.
    private const int LongestSpelling = 32;

    // That of MySQL and MariaDB.
    private const string SlowLogLabel = "# Time: ";

    private static readonly string[] EpochLabels = ["audit(", "time=", "timestamp=", "ts="];

    /// <summary>Null if the line does not start an entry. Further lines may follow it in the text.</summary>
    public static Stamp? Find(ReadOnlySpan<char> text, DateFormat? format)
    {
        // A crash, or emptying a log under its writer, leaves zeros before the next line. They may hide its time.
        bool isLong = text.Length >= LatestStart;
        text = text.TrimStart('\0');
        if (text.IsEmpty && isLong)
        {
            return Stamp.Unreadable;
        }

        text = text[..Math.Min(text.Length, LongestLine)];
        int end = text.IndexOfAny('\r', '\n');
        ReadOnlySpan<char> line = end < 0 ? text : text[..end];
        if (line.IsEmpty)
        {
            return null;
        }

        if (format?.Find(line) is Stamp given)
        {
            return given;
        }

        if (CmTraceStamp.StartsEntry(line))
        {
            return CmTraceStamp.OfEntry(text);
        }

        if (line is ['{', '"' or ' ', ..])
        {
            return JsonStamp.Find(line);
        }

        // One space may pad a number.
        bool isIndented = line is ['\t', ..] or [' ', not (>= '0' and <= '9'), ..];
        Stamp? stamp = CmTraceStamp.AtEndOf(line);
        stamp ??= isIndented ? null : FindInFields(line) ?? AccessLogStamp.Find(line);
        stamp ??= CsvStamp.Find(line);

        // Left to the entry above, such a line would be misdated in silence.
        return stamp is null && StartsLikeTime(line) ? Stamp.Unreadable : stamp;
    }

    public static bool IsIndented(ReadOnlySpan<char> line) => line is [' ' or '\t', ..];

    /// <summary>A date alone, a time of day alone, or both in a spelling that is not known.</summary>
    private static bool StartsLikeTime(ReadOnlySpan<char> line)
    {
        var cursor = new StampCursor(line[..Math.Min(line.Length, LongestSpelling)]);
        cursor.Skip('[');
        if (cursor.DigitCount is not (1 or 2 or 4))
        {
            return false;
        }

        if (cursor.IsAt("0000-00-00"))
        {
            return true;
        }

        while (cursor.Next != '\0' && !cursor.IsAt("0:00:00"))
        {
            cursor.Position++;
        }

        // A hardware address goes on.
        return cursor.Next != '\0' && !cursor.IsAt("0:00:00:00:");
    }

    private static Stamp? FindInFields(ReadOnlySpan<char> line)
    {
        int last = Math.Min(line.Length, LatestStart);
        var fields = new Fields();
        bool mayStart = true;
        for (int i = 0; i < last; i++)
        {
            char character = line[i];
            if (character == '\e')
            {
                i += Math.Max(0, line[i..last].IndexOf('m'));
                continue;
            }

            bool isLetterOrDigit = char.IsAsciiLetterOrDigit(character);
            if (isLetterOrDigit && mayStart && ReadAt(line, i, fields) is Stamp stamp)
            {
                return QuotedData.HoldsTimeAt(line, i) ? null : stamp;
            }

            bool startsMessage = character == ':' && EndsInExceptionName(line[..i]);
            if (startsMessage || !fields.TryAdd(character))
            {
                return null;
            }

            // A date inside a path or a longer name is not the line's. Cisco puts a dot before a doubtful one.
            bool joins = character is '/' or '\\' or '_' || (character is '-' or '.' && !mayStart);
            mayStart = !isLetterOrDigit && !joins;
        }

        return null;
    }

    private static Stamp? ReadAt(ReadOnlySpan<char> line, int start, in Fields before)
    {
        var cursor = new StampCursor(line, start);
        bool mayBeTerse = before.AreOnlySigns || line[..start] is SlowLogLabel;
        bool isRead = Spellings.TryRead(cursor, out Stamp stamp)
            || (mayBeTerse && Spellings.TryTerse(cursor, out stamp))
            || (Spellings.TryEpoch(cursor, out stamp) && (before.AreOneLevel || EndsInEpochLabel(line[..start])));
        if (!isRead)
        {
            // Windows Installer and Group Policy write only the time of day, after a field or two.
            return cursor.IsAt("00:00:00:000") ? Stamp.Unreadable : null;
        }

        return line[..start].EndsWith("date=".AsSpan()) ? WithZoneField(stamp, line) : stamp;
    }

    /// <summary>FortiGate gives the offset in a later field.</summary>
    private static Stamp WithZoneField(Stamp stamp, ReadOnlySpan<char> line)
    {
        const string Label = " tz=\"";

        int label = stamp.Offset is null ? line.IndexOf(Label.AsSpan()) : -1;
        if (label >= 0)
        {
            var cursor = new StampCursor(line, label + Label.Length);
            Zones.Take(ref cursor, ref stamp);
        }

        return stamp;
    }

    /// <summary>As <c>ValueError</c> and <c>System.Exception</c> do. <c>Error</c> alone may be a level.</summary>
    private static bool EndsInExceptionName(ReadOnlySpan<char> before)
    {
        const string Error = "Error";

        bool endsInLongerName = before.Length > Error.Length && char.IsLetter(before[^(Error.Length + 1)]);
        return before.EndsWith("Exception".AsSpan()) || (endsInLongerName && before.EndsWith(Error.AsSpan()));
    }

    private static bool EndsInEpochLabel(ReadOnlySpan<char> before)
    {
        foreach (string label in EpochLabels)
        {
            bool endsInLabel = before.EndsWith(label.AsSpan());
            if (endsInLabel && (before.Length == label.Length || !char.IsLetter(before[^(label.Length + 1)])))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>What has been passed over in a line, as fields between spaces.</summary>
    private struct Fields
    {
        private int _count;
        private char _previous;
        private bool _hasLetterOrDigit;
        private bool _hasMoreThanCapitals;

        // Of the field that is being passed.
        private bool _hasLowercase;
        private bool _hasNonLetter;

        private bool _followsWord;
        private bool _followsLabel;

        public readonly bool AreOnlySigns => !_hasLetterOrDigit;

        /// <summary>At most one field, such as <c>INFO</c> or a dash.</summary>
        public readonly bool AreOneLevel => _count <= 1 && !_hasMoreThanCapitals;

        /// <summary>False once the message has begun.</summary>
        public bool TryAdd(char character)
        {
            char previous = _previous;
            _previous = character;
            if (character is ' ' or '\t')
            {
                return previous is ' ' or '\t' || TryEndField(previous);
            }

            bool isLowercase = char.IsLower(character);
            _hasLowercase |= isLowercase;
            _hasNonLetter |= !char.IsLetter(character) && character != ':';
            _hasLetterOrDigit |= char.IsLetterOrDigit(character);
            _hasMoreThanCapitals |= isLowercase || char.IsDigit(character);
            return true;
        }

        private bool TryEndField(char last)
        {
            // "Date: <time>" is a field, but "FormatException: Text <time>" and "expired at <time>" are prose.
            bool isWord = _hasLowercase && !_hasNonLetter;
            bool isProse = isWord && (_followsWord || _followsLabel);
            _followsLabel |= _hasLowercase && last == ':';
            _followsWord = isWord;
            _hasLowercase = false;
            _hasNonLetter = false;
            return !isProse && ++_count <= MostFieldsBefore;
        }
    }
}
