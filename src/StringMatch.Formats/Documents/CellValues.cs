using System.Globalization;
using ExcelNumberFormat;

namespace StringMatch.Formats.Documents;

/// <summary>
/// Numbers and dates as text. People search for what a cell shows, and for what was typed into it, so a cell that
/// shows 1,234.50 is "1,234.50 (1234.5)". No culture has a say.
/// </summary>
internal sealed class CellValues
{
    private const int LongestFormat = 255;
    private const double SecondsInDay = 24 * 60 * 60;

    /// <summary>The number of 31 December 9999.</summary>
    private const double LastDay = 2_958_465;

    private const double DaysTo1904 = 1462;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>The format of each style of cell.</summary>
    private readonly List<int> _styles = [];
    private readonly Dictionary<int, string> _codes = [];
    private readonly Dictionary<int, NumberFormat?> _formats = [];

    /// <summary>Days count from 1904, as in old workbooks from a Mac.</summary>
    public bool StartsIn1904 { get; set; }

    /// <summary>Leaves out the plain form where what is shown has it already, as "$5.00" has "5".</summary>
    public static string Both(string shown, string plain)
    {
        shown = shown.Trim();
        if (shown.Length == 0)
        {
            return plain;
        }

        return shown.Contains(plain, StringComparison.Ordinal) ? shown : $"{shown} ({plain})";
    }

    /// <summary>With the 15 digits that Excel keeps, and no exponent unless it is very large or small.</summary>
    public static string Plain(double number)
    {
        double size = Math.Abs(number);
        if (size < 1e16 && number == Math.Floor(number))
        {
            return ((long)number).ToString(Invariant);
        }

        string text = number.ToString("G15", Invariant);
        return size is > 1e-12 and < 1e21 && text.Contains('E')
            ? decimal.Parse(text, NumberStyles.Float, Invariant).ToString(Invariant)
            : text;
    }

    /// <summary>ISO 8601, with a space before the time, and no time at midnight.</summary>
    public static string Plain(DateTime time)
    {
        long ticks = Math.Min(time.Ticks + (TimeSpan.TicksPerSecond / 2), DateTime.MaxValue.Ticks);
        time = new DateTime(ticks - (ticks % TimeSpan.TicksPerSecond));
        return time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", Invariant);
    }

    public static string Truth(bool value) => value ? "TRUE" : "FALSE";

    /// <summary>The binary formats give an error by its number.</summary>
    public static string Error(byte code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };

    /// <summary>The binary formats pack most numbers into four bytes (MS-XLS, RkNumber).</summary>
    public static double Unpack(int packed)
    {
        double number = (packed & 2) != 0 ? packed >> 2 : BitConverter.Int64BitsToDouble((long)(packed & ~3) << 32);
        return (packed & 1) != 0 ? number / 100 : number;
    }

    public void AddFormat(int format, string code)
    {
        if (format is >= 0 and <= ushort.MaxValue && code.Length <= LongestFormat)
        {
            _codes[format] = code;
        }
    }

    public void AddStyle(int format)
    {
        const int MostStyles = 1 << 24;
        _styles.Add(_styles.Count < MostStyles ? format : throw DocumentErrors.TooLarge());
    }

    public string InStyle(double number, int style) =>
        InFormat(number, style >= 0 && style < _styles.Count ? _styles[style] : 0);

    public string InStyle(DateTime time, int style) => InStyle((time - FirstDay(double.MaxValue)).TotalDays, style);

    public string InFormat(double number, int formatId)
    {
        if (FormatOf(formatId) is not NumberFormat format || double.IsNaN(number) || double.IsInfinity(number))
        {
            return Plain(number);
        }

        if (!format.IsDateTimeFormat)
        {
            return Both(Shown(number, format), Plain(number));
        }

        double days = StartsIn1904 ? number + DaysTo1904 : number;
        return number >= 0 && days < LastDay + 0.9999 ? Both(Shown(number, format), PlainTime(number)) : Plain(number);
    }

    /// <summary>The formats that a workbook need not spell out (ECMA-376, 18.8.30), as they are in the US.</summary>
    private static string? BuiltIn(int format) => format switch
    {
        1 => "0",
        2 => "0.00",
        3 => "#,##0",
        4 => "#,##0.00",
        5 or 6 or 42 => "$#,##0;($#,##0)",
        7 or 8 or 44 => "$#,##0.00;($#,##0.00)",
        9 => "0%",
        10 => "0.00%",
        11 => "0.00E+00",
        12 => "# ?/?",
        13 => "# ??/??",
        14 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58) => "m/d/yyyy",
        15 => "d-mmm-yy",
        16 => "d-mmm",
        17 => "mmm-yy",
        18 => "h:mm AM/PM",
        19 => "h:mm:ss AM/PM",
        20 or 32 or 34 => "h:mm",
        21 or 33 or 35 => "h:mm:ss",
        22 => "m/d/yyyy h:mm",
        37 or 38 or 41 => "#,##0;(#,##0)",
        39 or 40 or 43 => "#,##0.00;(#,##0.00)",
        45 => "mm:ss",
        46 => "[h]:mm:ss",
        47 => "mm:ss.0",
        48 => "##0.0E+0",
        _ => null,
    };

    /// <summary>Null where the number is shown as it is.</summary>
    private NumberFormat? FormatOf(int id)
    {
        if (id is < 0 or > ushort.MaxValue)
        {
            return null;
        }

        if (!_formats.TryGetValue(id, out NumberFormat? format))
        {
            format = Parse(_codes.TryGetValue(id, out string? code) ? code : BuiltIn(id));
            _formats[id] = format;
        }

        return format;
    }

    private static NumberFormat? Parse(string? code)
    {
        if (code is null or "" or "@" || code.Equals("General", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        try
        {
            var format = new NumberFormat(AsTyped(code));
            return format.IsValid ? format : null;
        }
        catch (Exception error) when (IsFormatFailure(error))
        {
            return null;
        }
    }

    /// <summary>Spells out the system's own formats, and drops the spaces that only fill a cell.</summary>
    private static string AsTyped(string code) => code switch
    {
        _ when code.StartsWith("[$-F800]", StringComparison.OrdinalIgnoreCase) => "dddd, mmmm d, yyyy",
        _ when code.StartsWith("[$-F400]", StringComparison.OrdinalIgnoreCase) => "h:mm:ss AM/PM",
        _ => code.Replace("* ", ""),
    };

    /// <summary>A format that cannot be applied costs only the form that is shown.</summary>
    private static bool IsFormatFailure(Exception error) => error
        is ArgumentException or ArithmeticException or FormatException or InvalidOperationException
        or IndexOutOfRangeException or InvalidCastException;

    private string Shown(double number, NumberFormat format)
    {
        try
        {
            return format.Format(number, Invariant, StartsIn1904);
        }
        catch (Exception error) when (IsFormatFailure(error))
        {
            return "";
        }
    }

    private string PlainTime(double days)
    {
        DateTime time = FirstDay(days).AddTicks((long)Math.Round(days * SecondsInDay) * TimeSpan.TicksPerSecond);
        return days < 1 ? time.ToString("HH:mm:ss", Invariant) : Plain(time);
    }

    private DateTime FirstDay(double days)
    {
        // Excel counts a 29 February 1900, which there never was.
        const int FirstOfMarch = 61;
        return StartsIn1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, days < FirstOfMarch ? 31 : 30);
    }
}
