using System.Globalization;
using System.Management.Automation;
using System.Text;
using StringMatch.Engine.Searching;
using static StringMatch.PowerShell.Formatting.ResultProperties;

namespace StringMatch.PowerShell.Formatting;

/// <summary>Draws an occurrence of bytes on one line, and with its context as a hex dump.</summary>
internal static class ByteMatchView
{
    // As in other hex dumps.
    private const int RowLength = 16;

    public static string Draw(PSObject result, ViewSettings settings)
    {
        byte[] bytes = Get<byte[]>(result, "Bytes") ?? [];
        long offset = Get<long>(result, "ByteOffset");
        string place = ComputerPrefixOf(result) + settings.PlaceOf(result);
        LineLabel label = Styles.LabelFor(place, settings.UsesColor);
        var text = new StringBuilder($"{label.Prefix}0x{Hex(offset, 8)}{label.Suffix}{Describe(result, bytes)}");
        if (Get<PSObject>(result, "Context") is PSObject context)
        {
            byte[] before = Get<byte[]>(context, "PreContext") ?? [];
            byte[] after = Get<byte[]>(context, "PostContext") ?? [];
            var dump = new Dump([.. before, .. bytes, .. after], offset - before.Length, offset, offset + bytes.Length);
            dump.AppendTo(text, settings.UsesColor ? Styles.Reverse : null);
        }

        return text.ToString();
    }

    private static string Describe(PSObject result, byte[] bytes)
    {
        if (Get<string>(result, "Encoding") is string encoding)
        {
            return $"'{TextOf(result, "Pattern")}' as {encoding}";
        }

        string firstRow = ByteMatch.HexOf([.. bytes.Take(RowLength)]);
        return bytes.Length > RowLength ? firstRow + " …" : firstRow;
    }

    private static string Hex(long value, int digits) => value.ToString("X" + digits, CultureInfo.InvariantCulture);

    /// <summary>Bytes that start at an offset, and the offsets between which the occurrence lies.</summary>
    private sealed record Dump(byte[] Bytes, long Start, long HitStart, long HitEnd)
    {
        public void AppendTo(StringBuilder text, string? hitStyle)
        {
            for (long row = Start - (Start % RowLength); row < Start + Bytes.Length; row += RowLength)
            {
                text.AppendLine();
                AppendRow(text, row, hitStyle);
            }
        }

        private static string CharacterOf(byte? value) => value switch
        {
            null => " ",
            >= 0x20 and < 0x7F => ((char)value).ToString(),
            _ => ".",
        };

        private void AppendRow(StringBuilder text, long row, string? hitStyle)
        {
            var characters = new StringBuilder();
            text.Append(Hex(row, 8)).Append(' ');
            for (long at = row; at < row + RowLength; at++)
            {
                byte? value = at >= Start && at < Start + Bytes.Length ? Bytes[at - Start] : null;
                string? style = at >= HitStart && at < HitEnd ? hitStyle : null;
                text.Append(MarkBefore(at, row));
                text.Append(Styles.Paint(value is null ? "  " : Hex(value.Value, 2), style));
                characters.Append(Styles.Paint(CharacterOf(value), style));
            }

            text.Append(row + RowLength == HitEnd ? "] " : "  ");
            text.Append(characters.ToString().TrimEnd(' '));
        }

        // Brackets mark the occurrence, so that it shows without colour too.
        private char MarkBefore(long at, long row)
        {
            if (at == HitStart)
            {
                return '[';
            }

            return at == HitEnd && at > row ? ']' : ' ';
        }
    }
}
