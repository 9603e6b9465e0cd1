using System.Buffers;
using StringMatch.Engine.Files;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>Reads lists of patterns: one to a line, trimmed, without blank lines, in any encoding.</summary>
internal static class ListFile
{
    private static readonly Limits ListLimits = new() { LineLength = Limits.PatternLength };

    /// <summary>
    /// A list that cannot be read whole, or has no pattern, is a bad argument:
    /// a search with part of it would miss hits.
    /// </summary>
    public static IEnumerable<string> Read(Input input, EncodingRules encodings, IWorkHost host)
    {
        var opener = new TextOpener(new ReadOptions { Encodings = encodings, Limits = ListLimits }, host.Cancellation);
        bool hasPattern = false;
        foreach (Opened opened in opener.Open(input))
        {
            StoredText text = opened.Text ?? throw Unreadable(opened.Notice!);
            foreach (string pattern in PatternsIn(text, host))
            {
                hasPattern = true;
                yield return pattern;
            }
        }

        if (!hasPattern)
        {
            throw new StringMatchException(
                ErrorId.EmptyPatternList, $"The list '{input.Path}' holds no pattern. Put one on each line.");
        }
    }

    private static IEnumerable<string> PatternsIn(StoredText text, IWorkHost host)
    {
        BlockReader reader = text.NewReader(ListLimits);
        var warnings = new EncodingWarnings(text.Codec);
        var lines = new List<string>();
        while (TryReadLines(reader, text.Codec, warnings, lines))
        {
            host.Cancellation.ThrowIfCancellationRequested();
            foreach (string line in lines)
            {
                yield return line;
            }
        }

        if (text.Failure is Notice failure)
        {
            throw Unreadable(failure);
        }

        if (warnings.Warning(text.Origin) is not null)
        {
            host.Report(Notice.Warning(
                text.Origin.Path,
                $"The list '{text.Origin}' is not plain UTF-8, so some of its patterns may be misread. "
                + "Save it as UTF-8, or give -FallbackEncoding."));
        }
    }

    private static StringMatchException Unreadable(Notice notice)
    {
        ErrorId id = notice.Severity == Severity.Error ? notice.Id : ErrorId.ReadFailed;
        return new StringMatchException(id, $"The list of patterns cannot be used. {notice.Message}", notice.Cause);
    }

    private static bool TryReadLines(BlockReader reader, TextCodec codec, EncodingWarnings warnings, List<string> lines)
    {
        Block block = reader.Read();
        if (block.Kind is BlockKind.Fragment or BlockKind.LastFragment)
        {
            throw PatternList.TooLong();
        }

        ReadOnlySpan<byte> bytes = block.Bytes;
        warnings.NoteWidth(block);
        warnings.NoteStrays(bytes);

        lines.Clear();
        char[] chars = ArrayPool<char>.Shared.Rent(bytes.Length);
        int start = 0;
        while (start < bytes.Length)
        {
            int end = codec.LineEnds.EndOfLine(bytes, start, out int next);
            int length = codec.DecodeLine(bytes[start..end], chars, out _);
            ReadOnlySpan<char> pattern = Trim(chars.AsSpan(0, length));
            if (!pattern.IsEmpty)
            {
                lines.Add(pattern.ToString());
            }

            start = next;
        }

        ArrayPool<char>.Shared.Return(chars);
        return block.Kind != BlockKind.End;
    }

    // Joining lists end to end leaves byte-order marks at the starts of lines, and DOS ends a file with Ctrl+Z.
    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> line) => line.TrimStart('\uFEFF').TrimEnd('\x1A').Trim();
}
