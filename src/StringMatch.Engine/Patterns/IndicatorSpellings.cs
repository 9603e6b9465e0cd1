using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using StringMatch.Engine.Platform;

namespace StringMatch.Engine.Patterns;

/// <summary>The other ways in which a log may write the address or the domain that a feed names.</summary>
internal static class IndicatorSpellings
{
    /// <summary>All are ASCII. One may be the text itself.</summary>
    [MethodImpl(Compilation.Hot)]
    public static string[] Of(string text)
    {
        if (text.Contains(':'))
        {
            bool isBare = text.AsSpan().IndexOfAny('[', '%') < 0;
            return isBare && Addresses.IsVersion6(text.AsSpan()) ? OfVersion6(IPAddress.Parse(text)) : [];
        }

        if (Addresses.IsVersion4(text.AsSpan()))
        {
            return text[0] == '0' || text.Contains(".0") ? [WithoutLeadingZeros(text)] : [];
        }

        return !TextPrimitives.IsAscii(text) && Addresses.IsDomain(text.AsSpan()) ? InPunycode(text) : [];
    }

    /// <summary>At its shortest, and in full without and with leading zeros.</summary>
    private static string[] OfVersion6(IPAddress address)
    {
        byte[] bytes = address.GetAddressBytes();
        int[] groups = [.. Enumerable.Range(0, bytes.Length / 2).Select(i => (bytes[2 * i] << 8) | bytes[(2 * i) + 1])];
        string full = string.Join(":", groups.Select(group => $"{group:x}"));
        string padded = string.Join(":", groups.Select(group => $"{group:x4}"));
        return [address.ToString(), full, padded];
    }

    // IPAddress would take a number with a leading zero for octal.
    private static string WithoutLeadingZeros(string address) =>
        string.Join(".", address.Split('.').Select(number => int.Parse(number, CultureInfo.InvariantCulture)));

    private static string[] InPunycode(string domain)
    {
        try
        {
            return [new IdnMapping().GetAscii(domain)];
        }
        catch (ArgumentException)
        {
            // No such name can be looked up, so no log has it in that form.
            return [];
        }
    }
}
