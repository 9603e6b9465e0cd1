using System.Management.Automation;
using StringMatch.Engine;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads <c>-Hex</c>, which PowerShell may have taken for numbers if it has no quotes.</summary>
internal static class HexArgument
{
    public static string[] SignaturesOf(object?[] arguments, InvocationInfo invocation)
    {
        object?[] values = Array.ConvertAll(arguments, argument => (argument as PSObject)?.BaseObject ?? argument);
        if (Array.TrueForAll(values, value => value is string or null))
        {
            return Array.ConvertAll(values, value => (string?)value ?? "");
        }

        if (Array.TrueForAll(values, value => value is byte))
        {
            return [ByteMatch.HexOf(Array.ConvertAll(values, value => (byte)value!))];
        }

        string[] typed = TypedText.Of(values, invocation)
            ?? throw new StringMatchException(ErrorId.InvalidHex, "-Hex was given numbers, not hex. Put each signature in quotes, or give the numbers to -Bytes.");

        // 0xDE,0xAD is one signature, as it would be in quotes.
        return Array.TrueForAll(typed, item => item.Length == 2 || item is ['0', 'x' or 'X', _] or ['0', 'x' or 'X', _, _]) ? [string.Join(",", typed)] : typed;
    }
}
