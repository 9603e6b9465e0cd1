using System.Globalization;
using System.Management.Automation;
using System.Text;
using static StringMatch.PowerShell.Formatting.ViewSettings;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Draws an occurrence of bytes on one line, and with its context as a hex dump.</summary>
internal static class ByteMatchView
{
    private const int RowLength = 16;
    private const int MostBytesInHeading = 16;

    public static string Render(PSObject result, ViewSettings settings)
    {
        byte[] bytes = Get<byte[]>(result, "Bytes") ?? [];
        long offset = Get<long>(result, "ByteOffset");
        string found = Get<string>(result, "Encoding") is string encoding
            ? $"'{VisibleText.Of(Get<string>(result, "Pattern") ?? "")}' as {encoding}"
            : ByteMatch.HexOf([.. bytes.Take(MostBytesInHeading)]) + (bytes.Length > MostBytesInHeading ? " …" : "");
        var text = new StringBuilder($"{ComputerOf(result)}{settings.PlaceOf(result)}:0x{Hex(offset, 8)}:{found}");
        if (Get<PSObject>(result, "Context") is PSObject context)
        {
            byte[] before = Get<byte[]>(context, "PreContext") ?? [];
            AppendDump(text, [.. before, .. bytes, .. Get<byte[]>(context, "PostContext") ?? []], offset - before.Length, offset, offset + bytes.Length, settings.UsesColor);
        }

        return text.ToString();
    }

    private static string Hex(long value, int digits) => value.ToString("X" + digits, CultureInfo.InvariantCulture);

    /// <summary>Brackets mark the occurrence, so that it shows without colour too.</summary>
    private static void AppendDump(StringBuilder text, byte[] bytes, long first, long hitStart, long hitEnd, bool usesColor)
    {
        for (long row = first - (first % RowLength); row < first + bytes.Length; row += RowLength)
        {
            var characters = new StringBuilder();
            text.AppendLine().Append(Hex(row, 8)).Append(' ');
            for (long at = row; at < row + RowLength; at++)
            {
                int? value = at >= first && at < first + bytes.Length ? bytes[at - first] : null;
                (string on, string off) = usesColor && at >= hitStart && at < hitEnd ? (Reverse, Reset) : ("", "");
                text.Append(at == hitStart ? '[' : at == hitEnd && at > row ? ']' : ' ').Append(on).Append(value is null ? "  " : Hex(value.Value, 2)).Append(off);
                characters.Append(on).Append(value is null ? ' ' : value is >= ' ' and < 0x7F ? (char)value : '.').Append(off);
            }

            text.Append(row + RowLength == hitEnd ? "] " : "  ").Append(characters.ToString().TrimEnd(' '));
        }
    }
}
