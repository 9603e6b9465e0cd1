using System.Buffers;
using StringMatch.Engine.Files;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>Reads lists of patterns: one to a line, trimmed, without blank lines, in any encoding.</summary>
internal static class ListFile
{
    private static readonly ReadOptions Options = new() { Limits = new Limits { LineLength = Limits.PatternLength } };

    /// <summary>A list that cannot be read whole, or has no pattern, is a bad argument: a search with part of it would miss hits.</summary>
    public static IEnumerable<string> Read(Input input, EncodingRules encodings, IWorkHost host)
    {
        bool hasPattern = false;
        var lines = new List<string>();
        foreach (Opened opened in new TextOpener(Options with { Encodings = encodings }, host.Cancellation).Open(input))
        {
            StoredText text = opened.Text ?? throw Unreadable(opened.Notice!);
            BlockReader reader = text.NewReader(Options.Limits);
            var doubts = new EncodingWarnings(text.Codec);
            while (TryReadLines(reader, text, doubts, lines))
            {
                host.Cancellation.ThrowIfCancellationRequested();
                foreach (string line in lines)
                {
                    hasPattern = true;
                    yield return line;
                }
            }

            if (text.Failure is Notice failure)
            {
                throw Unreadable(failure);
            }

            if (doubts.Warning(text.Origin) is Notice warning)
            {
                host.Report(warning with { Message = $"The list '{text.Origin}' is not plain UTF-8, so some of its patterns may be misread. Save it as UTF-8, or give -FallbackEncoding." });
            }
        }

        if (!hasPattern)
        {
            throw new StringMatchException(ErrorId.EmptyPatternList, $"The list '{input.Path}' holds no pattern. Put one on each line.");
        }
    }

    private static StringMatchException Unreadable(Notice notice) =>
        new(notice.Severity == Severity.Error ? notice.Id : ErrorId.ReadFailed, $"The list of patterns cannot be used. {notice.Message}", notice.Cause);

    private static bool TryReadLines(BlockReader reader, StoredText text, EncodingWarnings doubts, List<string> lines)
    {
        lines.Clear();
        Block block = reader.Read();
        ReadOnlySpan<byte> bytes = block.Kind is BlockKind.Fragment or BlockKind.LastFragment ? throw PatternList.TooLong() : block.Bytes;
        doubts.NoteWidth(block);
        doubts.NoteStrays(bytes);
        char[] chars = ArrayPool<char>.Shared.Rent(bytes.Length);
        for (int start = 0, next; start < bytes.Length; start = next)
        {
            int end = text.Codec.LineEnds.EndOfLine(bytes, start, out next);

            // Joining lists end to end leaves byte-order marks at the starts of lines, and DOS ends a file with Ctrl+Z.
            ReadOnlySpan<char> line = chars.AsSpan(0, text.Codec.DecodeLine(bytes[start..end], chars, out _));
            line = line.TrimStart('\uFEFF').TrimEnd('\x1A').Trim();
            if (!line.IsEmpty)
            {
                lines.Add(line.ToString());
            }
        }

        ArrayPool<char>.Shared.Return(chars);
        return block.Kind != BlockKind.End;
    }
}
