using System.Globalization;
using System.Management.Automation;
using System.Text.RegularExpressions;
using StringMatch.Engine;

namespace StringMatch.PowerShell.Binding;

/// <summary>Undoes what PowerShell makes of hex that is typed without quotes.</summary>
internal static class HexArgument
{
    public static IEnumerable<string> SignaturesOf(object?[] arguments, string commandLine)
    {
        // A number that stands alone, such as 0012 or 4D, still knows how it was typed.
        if (Array.TrueForAll(arguments, argument => Unwrap(argument) is string or null) || arguments is [PSObject { BaseObject: not byte } or int])
        {
            return arguments.Select(argument => argument?.ToString() ?? "");
        }

        if (Array.TrueForAll(arguments, argument => Unwrap(argument) is byte))
        {
            return [ByteMatch.HexOf(Array.ConvertAll(arguments, argument => (byte)Unwrap(argument)!))];
        }

        // In a list it does not, and only the command line tells 0x4D,0x5A from 77,90.
        string asTyped = string.Join(@"\s*,\s*", arguments.Select(argument => Unwrap(argument) is int number ? "0x0*" + number.ToString("X", CultureInfo.InvariantCulture) : "(?!)"));
        return Regex.Match(commandLine, asTyped + @"\b", RegexOptions.IgnoreCase) is { Success: true } typed
            ? [typed.Value]
            : throw new StringMatchException(ErrorId.InvalidHex, "PowerShell has read the hex as numbers. Put each signature in quotes, or give numbers to -Bytes.");
    }

    private static object? Unwrap(object? value) => (value as PSObject)?.BaseObject ?? value;
}
