namespace StringMatch.Engine.Logs;

/// <summary>The ways in which logs write a date with its time of day. Each reads from a known start.</summary>
internal static class Spellings
{
    private const int EpochSecondDigits = 10;

    private static readonly DateTime Epoch = new(1970, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <summary>The spellings that can hardly be anything else.</summary>
    public static bool TryRead(StampCursor cursor, out Stamp stamp)
    {
        stamp = default;
        return cursor.DigitCount switch
        {
            0 => TryNameFirst(cursor, out stamp),
            1 or 2 => TryDayAndName(cursor, out stamp) || TryNumbers(cursor, out stamp),
            4 => TryYearFirst(cursor, out stamp),
            8 or 14 => TryCompact(cursor, yearDigits: 4, out stamp),
            _ => false,
        };
    }

    /// <summary>Those that count only as a line's first field: <c>081109 203615</c>, <c>I0102 15:04:05</c>.</summary>
    public static bool TryTerse(StampCursor cursor, out Stamp stamp)
    {
        stamp = default;
        if (cursor.DigitCount == 6)
        {
            return TryCompact(cursor, yearDigits: 2, out stamp);
        }

        if (cursor.Next is not ('I' or 'W' or 'E' or 'F'))
        {
            return false;
        }

        cursor.Position++;
        return cursor.DigitCount switch
        {
            4 => TryCompact(cursor, yearDigits: 0, out stamp),
            8 => TryCompact(cursor, yearDigits: 4, out stamp),
            _ => false,
        };
    }

    /// <summary>Seconds since 1970, or thousandths, millionths or billionths of them, from 2001 to 2065.</summary>
    public static bool TryEpoch(StampCursor cursor, out Stamp stamp)
    {
        stamp = default;
        int digits = cursor.DigitCount;
        if (digits is not (EpochSecondDigits or 13 or 16 or 19) || cursor.Next is not ('1' or '2'))
        {
            return false;
        }

        long billions = cursor.Take(1);
        long seconds = (billions * 1_000_000_000) + cursor.Take(EpochSecondDigits - 1);
        bool hasDecimals = digits > EpochSecondDigits || cursor.Skip('.');
        TimeSpan fraction = hasDecimals ? cursor.TakeDecimals() : TimeSpan.Zero;
        stamp = Stamp.Of(Epoch.AddTicks(seconds * TimeSpan.TicksPerSecond) + fraction, TimeSpan.Zero);
        return !char.IsAsciiLetter(cursor.Next);
    }

    /// <summary><c>2024-03-15T10:00:00Z</c>, <c>2024/03/15 10:00:00</c>, <c>2024-Mar-15 10:00:00</c>.</summary>
    private static bool TryYearFirst(StampCursor cursor, out Stamp stamp)
    {
        stamp = default;
        int year = cursor.Take(4);
        char separator = cursor.Next;
        if (separator is not ('-' or '/' or '.' or ' '))
        {
            return false;
        }

        cursor.Position++;
        int month = 0;
        bool hasMonth = (separator != ' ' && cursor.TryNumber(1, 2, out month)) || cursor.TryMonthName(out month);
        if (!hasMonth || !cursor.Skip(separator) || !cursor.TryNumber(1, 2, out int day))
        {
            return false;
        }

        // As a year of two digits, 0001 would pass for 2001.
        stamp = year < 100 ? Stamp.Unreadable : Stamp.Of(year, month, day);
        return (separator != ' ' || year / 100 is 19 or 20) && cursor.TryClockAfterDate(ref stamp);
    }

    /// <summary><c>20240315T100000</c>, <c>20240315-10:00:00</c>, <c>20240315100000</c>.</summary>
    private static bool TryCompact(StampCursor cursor, int yearDigits, out Stamp stamp)
    {
        int year = yearDigits == 0 ? Stamp.NoYear : cursor.Take(yearDigits);
        int month = cursor.Take(2);
        stamp = Stamp.Of(year, month, cursor.Take(2));

        // Such digits may be any number, so only a likely date will do.
        if (stamp.ValidOrders == DateOrders.None || (yearDigits == 4 && year / 100 is not (19 or 20)))
        {
            return false;
        }

        if (cursor.TryClockAfterDate(ref stamp))
        {
            return true;
        }

        cursor.Position += cursor.Next is ' ' or '-' or '_' ? 1 : 0;
        return cursor.TryCompactClock(ref stamp);
    }

    /// <summary><c>15/Mar/2024:10:00:00 +0100</c>, <c>15-Mar-2024 10:00:00</c>, <c>15 Mar 10:00:00</c>.</summary>
    private static bool TryDayAndName(StampCursor cursor, out Stamp stamp)
    {
        stamp = default;
        int day = cursor.Take(cursor.DigitCount);
        char separator = cursor.Next;
        if (separator is not ('/' or '-' or ' ') || !cursor.Skip(separator) || !cursor.TryMonthName(out int month))
        {
            return false;
        }

        // In "1 Mar 15 10:00:00" the 1 is no day, so between spaces only four digits are a year.
        StampCursor withYear = cursor;
        if (withYear.Skip(separator) && (withYear.DigitCount == 4 || (withYear.DigitCount == 2 && separator != ' ')))
        {
            stamp = Stamp.Of(withYear.Take(withYear.DigitCount), month, day);
            return withYear.TryClockAfterDate(ref stamp);
        }

        stamp = Stamp.Of(Stamp.NoYear, month, day);
        return cursor.TryClockAfterDate(ref stamp);
    }

    /// <summary><c>3/15/2024 10:00:00 AM</c>, <c>15.03.2024 10:00:00</c>, <c>03-15 10:00:00.123</c>.</summary>
    private static bool TryNumbers(StampCursor cursor, out Stamp stamp)
    {
        stamp = default;
        int firstDigits = cursor.DigitCount;
        int first = cursor.Take(firstDigits);
        char separator = cursor.Next;
        if (separator is not ('/' or '-' or '.') || !cursor.Skip(separator))
        {
            return false;
        }

        bool isPadded = firstDigits == 2 && cursor.DigitCount == 2;
        if (!cursor.TryNumber(1, 2, out int second))
        {
            return false;
        }

        const DateOrders YearLast = DateOrders.MonthFirst | DateOrders.DayFirst;
        if (!cursor.Skip(separator))
        {
            stamp = new Stamp(first, second, Stamp.NoYear, separator == '-' ? DateOrders.MonthFirst : YearLast);
            bool isLikely = isPadded && cursor.Next == ' ' && stamp.ValidOrders != DateOrders.None;
            return isLikely && cursor.TryClockAfterDate(ref stamp);
        }

        int yearDigits = cursor.DigitCount;
        if (yearDigits is not (2 or 4))
        {
            return false;
        }

        DateOrders orders = isPadded && yearDigits == 2 ? DateOrders.Any : YearLast;
        stamp = new Stamp(first, second, cursor.Take(yearDigits), separator == '.' ? DateOrders.DayFirst : orders);

        // An address such as 10.1.20.15:80 has the same dots.
        bool isLikelyDate = yearDigits == 4 || stamp.ValidOrders != DateOrders.None;
        return isLikelyDate && cursor.TryClockAfterDate(ref stamp);
    }

    /// <summary><c>Mar 15 10:00:00</c>, <c>Fri Mar 15 10:00:00 2024</c>, <c>Mar 15, 2024 10:00:00 AM</c>.</summary>
    private static bool TryNameFirst(StampCursor cursor, out Stamp stamp)
    {
        stamp = default;
        bool hasWeekday = cursor.SkipWeekday();
        if (hasWeekday)
        {
            cursor.Skip(',');
            cursor.SkipSpaces();
            if (cursor.DigitCount > 0)
            {
                return TryRead(cursor, out stamp);
            }
        }

        if (!cursor.TryMonthName(out int month) || !cursor.SkipSpaces() || !cursor.TryNumber(1, 2, out int day))
        {
            return false;
        }

        cursor.Skip(',');
        bool hasYear = TryYear(ref cursor, out int year);
        stamp = Stamp.Of(hasYear ? year : Stamp.NoYear, month, day);
        if (!cursor.TryClockAfterDate(ref stamp))
        {
            return false;
        }

        // In syslog, which has no weekday, what follows is the name of a host.
        if (hasWeekday && !hasYear && TryLateYear(cursor, out year))
        {
            stamp = stamp with { First = year };
        }

        return true;
    }

    /// <summary>The year of C's <c>ctime</c>, which may follow a zone that is not known.</summary>
    private static bool TryLateYear(StampCursor cursor, out int year)
    {
        if (char.IsAsciiLetterUpper(cursor.At(1)) && cursor.Skip(' '))
        {
            while (char.IsAsciiLetterUpper(cursor.Next))
            {
                cursor.Position++;
            }
        }

        return TryYear(ref cursor, out year);
    }

    private static bool TryYear(ref StampCursor cursor, out int year)
    {
        year = 0;
        int start = cursor.Position;
        bool isYear = cursor.SkipSpaces() && cursor.TryNumber(4, 4, out year) && year / 100 is 19 or 20;
        cursor.Position = isYear ? cursor.Position : start;
        return isYear;
    }
}
