namespace StringMatch.Engine.Logs;

/// <summary>The marks of a 12-hour clock, in the languages in which programs often write one.</summary>
internal readonly record struct HalfOfDay(bool IsAfternoon)
{
    // A space stands for any kind, or none. Latin letters may have either case.
    private static readonly (string Morning, string Afternoon)[] Marks =
    [
        ("am", "pm"), ("a. m.", "p. m."), ("π.μ.", "μ.μ."), ("πμ", "μμ"), ("ÖÖ", "ÖS"), ("ص", "م"),
        ("上午", "下午"), ("午前", "午後"), ("오전", "오후"),
    ];

    /// <summary>Takes a mark that comes before its time of day, as in Chinese and Korean.</summary>
    public static HalfOfDay? TakeBefore(ref StampCursor cursor)
    {
        HalfOfDay? half = char.IsAscii(cursor.Next) ? null : Take(ref cursor);
        if (half is not null)
        {
            cursor.SkipSpaces();
        }

        return half;
    }

    /// <summary>Takes a mark that follows its time of day, and is not the start of a longer word or name.</summary>
    public static HalfOfDay? TakeAfter(ref StampCursor cursor)
    {
        StampCursor rest = cursor;
        rest.SkipSpaces();
        bool isLatin = char.IsAscii(rest.Next);
        HalfOfDay? half = Take(ref rest);
        bool goesOn = isLatin ? char.IsAsciiLetterOrDigit(rest.Next) : char.IsLetterOrDigit(rest.Next);
        if (half is null || goesOn || rest.Next is '-' or '_')
        {
            return null;
        }

        cursor.Position = rest.Position;
        return half;
    }

    /// <summary>On the 24-hour clock. A time that the 12-hour one does not have stays as it is.</summary>
    public TimeSpan Apply(TimeSpan shown) => (IsAfternoon, shown.Hours) switch
    {
        (false, 12) => shown - TimeSpan.FromHours(12),
        (true, >= 1 and < 12) => shown + TimeSpan.FromHours(12),
        _ => shown,
    };

    private static HalfOfDay? Take(ref StampCursor cursor)
    {
        if (char.IsAscii(cursor.Next) && cursor.Next is not ('A' or 'P' or 'a' or 'p'))
        {
            return null;
        }

        foreach ((string morning, string afternoon) in Marks)
        {
            bool isAfternoon = Skip(ref cursor, afternoon);
            if (isAfternoon || Skip(ref cursor, morning))
            {
                return new HalfOfDay(isAfternoon);
            }
        }

        return null;
    }

    private static bool Skip(ref StampCursor cursor, string mark)
    {
        StampCursor rest = cursor;
        foreach (char character in mark)
        {
            if (character == ' ')
            {
                rest.SkipSpaces();
            }
            else if (!rest.Skip(character) && !rest.Skip(char.ToUpperInvariant(character)))
            {
                return false;
            }
        }

        cursor.Position = rest.Position;
        return true;
    }
}
