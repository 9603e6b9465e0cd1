namespace StringMatch.Engine.Logs;

/// <summary>Reads the parts of a time from left to right. A part that is not there leaves it where it was.</summary>
internal ref struct StampCursor(ReadOnlySpan<char> text, int position = 0)
{
    private const int DigitsOfTicks = 7;

    private static readonly string[] Months =
    [
        "january", "february", "march", "april", "may", "june", "july", "august", "september", "october",
        "november", "december",
    ];

    private static readonly string[] Weekdays =
        ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    private readonly ReadOnlySpan<char> _text = text;

    public int Position { get; set; } = position;

    /// <summary>NUL at the end.</summary>
    public readonly char Next => At(0);

    /// <summary>How many digits come next.</summary>
    public readonly int DigitCount
    {
        get
        {
            int count = 0;
            while (char.IsAsciiDigit(At(count)))
            {
                count++;
            }

            return count;
        }
    }

    /// <summary>The ASCII letters that come next.</summary>
    public readonly ReadOnlySpan<char> Word
    {
        get
        {
            int length = 0;
            while (char.IsAsciiLetter(At(length)))
            {
                length++;
            }

            return _text.Slice(Position, length);
        }
    }

    /// <summary>What has been passed since a position.</summary>
    public readonly ReadOnlySpan<char> Since(int start) => _text[start..Position];

    public readonly char At(int ahead) => Position + ahead < _text.Length ? _text[Position + ahead] : '\0';

    /// <summary>Whether text of a shape comes next. In the shape, 0 stands for any digit.</summary>
    public readonly bool IsAt(string shape)
    {
        for (int i = 0; i < shape.Length; i++)
        {
            if (shape[i] == '0' ? !char.IsAsciiDigit(At(i)) : At(i) != shape[i])
            {
                return false;
            }
        }

        return true;
    }

    public bool Skip(char wanted)
    {
        bool isNext = Next == wanted;
        Position += isNext ? 1 : 0;
        return isNext;
    }

    public bool Skip(string wanted)
    {
        bool isNext = _text[Position..].StartsWith(wanted.AsSpan());
        Position += isNext ? wanted.Length : 0;
        return isNext;
    }

    public bool SkipSpaces()
    {
        int start = Position;
        while (Next is ' ' or '\t' or '\u00A0' or '\u202F')
        {
            Position++;
        }

        return Position > start;
    }

    /// <summary>Takes digits that are known to be there.</summary>
    public int Take(int digits)
    {
        int value = 0;
        for (int i = 0; i < digits; i++)
        {
            value = (value * 10) + (_text[Position++] - '0');
        }

        return value;
    }

    /// <summary>Takes a whole number, if it has so many digits.</summary>
    public bool TryNumber(int fewestDigits, int mostDigits, out int value)
    {
        int digits = DigitCount;
        bool fits = digits >= fewestDigits && digits <= mostDigits;
        value = fits ? Take(digits) : 0;
        return fits;
    }

    public bool TryMonthName(out int month)
    {
        month = TakeName(Months) + 1;
        return month > 0;
    }

    public bool SkipWeekday() => TakeName(Weekdays) >= 0;

    /// <summary>Takes what parts a date from its time of day, that time, and any zone.</summary>
    public bool TryClockAfterDate(ref Stamp stamp)
    {
        int start = Position;
        bool isCompactAllowed = Next == 'T';
        bool hasLongSeparator = Skip("\",\"") || Skip(" - ") || Skip(" at ") || Skip(" time=");
        if (!hasLongSeparator && Next is 'T' or '_' or '-' or ':' or ',' or ';' or '|')
        {
            Position++;
        }

        SkipSpaces();
        bool isRead = Position > start && (TryClock(ref stamp) || (isCompactAllowed && TryCompactClock(ref stamp)));
        Position = isRead ? Position : start;
        return isRead;
    }

    /// <summary>Takes <c>HHmmss</c>, and any fraction and zone.</summary>
    public bool TryCompactClock(ref Stamp stamp)
    {
        if (DigitCount != 6)
        {
            return false;
        }

        int hour = Take(2);
        int minute = Take(2);
        return TryFinishClock(hour, minute, Take(2), half: null, ref stamp);
    }

    /// <summary>Takes <c>H:mm</c>, <c>H:mm:ss</c> or <c>H.mm.ss</c>, and any fraction, half of day and zone.</summary>
    public bool TryClock(ref Stamp stamp)
    {
        int start = Position;
        HalfOfDay? half = HalfOfDay.TakeBefore(ref this);
        if (TryNumber(1, 2, out int hour) && Next is ':' or '.')
        {
            char separator = _text[Position++];
            bool isWholeMinute = DigitCount == 2 && separator == ':';
            if (TryNumber(1, 2, out int minute))
            {
                int second = 0;
                bool hasSecond = char.IsAsciiDigit(At(1)) && Skip(separator) && TryNumber(1, 2, out second);
                if ((hasSecond || isWholeMinute) && TryFinishClock(hour, minute, second, half, ref stamp))
                {
                    return true;
                }
            }
        }

        Position = start;
        return false;
    }

    /// <summary>Takes the fraction of a second, with its point.</summary>
    public TimeSpan TakeFraction()
    {
        if (Next is not ('.' or ',' or ':') || !char.IsAsciiDigit(At(1)))
        {
            return TimeSpan.Zero;
        }

        bool countsMilliseconds = _text[Position++] == ':' && DigitCount <= 3;
        return countsMilliseconds ? new TimeSpan(Take(DigitCount) * TimeSpan.TicksPerMillisecond) : TakeDecimals();
    }

    /// <summary>Takes digits as the decimals of a second.</summary>
    public TimeSpan TakeDecimals()
    {
        int digits = DigitCount;
        int end = Position + digits;
        long ticks = Take(Math.Min(digits, DigitsOfTicks));
        for (int i = digits; i < DigitsOfTicks; i++)
        {
            ticks *= 10;
        }

        Position = end;
        return new TimeSpan(ticks);
    }

    private bool TryFinishClock(int hour, int minute, int second, HalfOfDay? half, ref Stamp stamp)
    {
        if (hour > 24 || minute > 59 || second > 60)
        {
            return false;
        }

        // A leap second stays in its minute.
        TimeSpan time = new TimeSpan(hour, minute, Math.Min(second, 59)) + TakeFraction();
        half ??= HalfOfDay.TakeAfter(ref this);
        stamp = stamp with { TimeOfDay = half?.Apply(time) ?? time };
        Zones.Take(ref this, ref stamp);
        return true;
    }

    /// <summary>Takes an English name, or its first three letters, and gives its index or -1.</summary>
    private int TakeName(string[] names)
    {
        ReadOnlySpan<char> word = Word;
        for (int i = 0; i < names.Length && word.Length >= 3; i++)
        {
            bool mayFit = (word[0] | ' ') == names[i][0] && (word.Length <= 4 || word.Length == names[i].Length);
            if (mayFit && names[i].AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase))
            {
                Position += word.Length;
                return i;
            }
        }

        return -1;
    }
}
