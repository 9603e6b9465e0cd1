using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Bytes;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Patterns;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters that say which bytes to search for.</summary>
internal static class ByteArguments
{
    public static Signatures SignaturesOf(FindByteSequenceCommand command)
    {
        CancellationToken cancellation = command.Work.Cancellation;
        if (command.Text is not null)
        {
            string[] texts = TypedText.Patterns(command.Text, command.MyInvocation);
            var rules = new MatchRules { CaseSensitive = command.CaseSensitive, ExactSpaces = true };
            return new Signatures([], MatcherArguments.Prepare(texts, rules, command.Work), cancellation);
        }

        if (command.Bytes is not null)
        {
            return new Signatures([(NameOf(command.Bytes), new Needle(command.Bytes))], null, cancellation);
        }

        IEnumerable<string> signatures = HexOf(command.Hex ?? [], command.MyInvocation).Distinct();
        return new Signatures(signatures.Select(hex => (hex, HexSignature.Parse(hex))), null, cancellation);
    }

    /// <summary>The bytes in hex. Too many or none are refused as such a pattern would be.</summary>
    private static string NameOf(byte[] bytes)
    {
        if (bytes.Length > Limits.PatternLength)
        {
            throw PatternList.TooLong();
        }

        return bytes.Length == 0 ? PatternList.Check("") : ByteMatch.HexOf(bytes);
    }

    /// <summary>Reads <c>-Hex</c>, which PowerShell may have taken for numbers if it has no quotes.</summary>
    private static string[] HexOf(object?[] arguments, InvocationInfo invocation)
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

        if (TypedText.Of(values, invocation) is not string[] typed)
        {
            throw new StringMatchException(
                ErrorId.InvalidHex,
                "-Hex was given numbers, not hex. Put each signature in quotes, or give the numbers to -Bytes.");
        }

        // 0xDE,0xAD is one signature, as it would be in quotes.
        return Array.TrueForAll(typed, IsOneByte) ? [string.Join(",", typed)] : typed;
    }

    private static bool IsOneByte(string typed)
    {
        bool hasPrefix = typed.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        return typed.Length == 2 || (hasPrefix && typed.Length <= "0xFF".Length);
    }
}
