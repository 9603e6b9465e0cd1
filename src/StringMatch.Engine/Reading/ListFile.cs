using System.Runtime.CompilerServices;
using StringMatch.Engine.Files;
using StringMatch.Engine.Formats;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>Reads lists of patterns: one to a line, or a column of CSV, trimmed and without blanks.</summary>
internal static class ListFile
{
    private static readonly Limits ListLimits = new() { LineLength = Limits.PatternLength };

    public static IEnumerable<string> Read(Input input, EncodingRules encodings, IWorkHost host) =>
        Read(input, new ListOptions(encodings), host);

    /// <summary>
    /// A list that cannot be read whole, or has no pattern, is a bad argument:
    /// a search with part of it would miss hits.
    /// </summary>
    public static IEnumerable<string> Read(Input input, ListOptions options, IWorkHost host)
    {
        var reading = new ReadOptions
        {
            Encodings = options.Encodings,
            Documents = DocumentUse.Refuse,
            Limits = ListLimits,
        };
        bool hasPattern = false;
        foreach (Opened opened in new TextOpener(reading, host.Cancellation).Open(input))
        {
            StoredText text = opened.Text ?? throw Unreadable(opened.Notice!);
            foreach (string pattern in PatternsIn(text, options, host))
            {
                hasPattern = true;
                yield return pattern;
            }
        }

        if (!hasPattern)
        {
            string advice = options.Column is null ? ". Put one on each line" : $" in its column '{options.Column}'";
            throw new StringMatchException(
                ErrorId.EmptyPatternList, $"The list '{input.Path}' holds no pattern{advice}.");
        }
    }

    private static IEnumerable<string> PatternsIn(StoredText text, ListOptions options, IWorkHost host)
    {
        WarnIfNotPlain(text, host);
        IEnumerable<string> entries = LinesIn(text, host);
        if (options.Column is not null)
        {
            entries = new CsvColumn(text.Origin, options.Column, options.AreIndicators, host).CellsIn(entries);
        }

        var warnings = new ListWarnings(text.Origin, options);
        foreach (string entry in entries)
        {
            string pattern = options.AreIndicators ? WithoutComment(Trim(entry)) : Trim(entry);
            if (pattern.Length > 0)
            {
                warnings.Note(pattern);
                yield return pattern;
            }
        }

        warnings.ReportTo(host);
    }

    // It is no error, as a list of signatures may start with that of a PDF. A list of senders looks like a mail.
    private static void WarnIfNotPlain(StoredText text, IWorkHost host)
    {
        DocumentKind? kind = KnownDocuments.Find(text.Origin.Path, text.Buffer.Data);
        bool isDocument = kind is not null && kind != KnownDocuments.Mail;
        if (isDocument || NulBytes.StartBinaryFile(text.Buffer.Data, text.Encoding))
        {
            host.Report(Notice.Warning(
                text.Origin.Path,
                $"The list '{text.Origin}' looks like {kind?.Name ?? "a binary file"}, but its lines are taken as "
                + "they are stored. Save it as plain text or as CSV."));
        }
    }

    // Spaces and marks may come in any order. An entry with nothing else in it is a search for its marks.
    [MethodImpl(Compilation.Hot)]
    private static string Trim(string entry)
    {
        int start = 0;
        while (start < entry.Length && IsUnseen(entry[start]))
        {
            start++;
        }

        if (start == entry.Length)
        {
            return entry.Trim();
        }

        int end = entry.Length;
        while (IsUnseen(entry[end - 1]))
        {
            end--;
        }

        return entry[start..end];
    }

    private static bool IsUnseen(char character) => char.IsWhiteSpace(character) || InvisibleMarks.Contains(character);

    // A # that touches the text before it is part of the entry, as the fragment of a URL is.
    private static string WithoutComment(string entry)
    {
        int mark = entry.IndexOf('#');
        while (mark > 0 && !char.IsWhiteSpace(entry[mark - 1]))
        {
            mark = entry.IndexOf('#', mark + 1);
        }

        return mark < 0 ? entry : Trim(entry[..mark]);
    }

    private static IEnumerable<string> LinesIn(StoredText text, IWorkHost host)
    {
        BlockReader reader = text.NewReader(ListLimits);
        var warnings = new EncodingWarnings(text.Codec);
        var decoder = new LineDecoder();
        var lines = new List<string>();
        while (TryReadLines(reader, text.Codec, decoder, warnings, lines))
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

    [MethodImpl(Compilation.Hot)]
    private static bool TryReadLines(
        BlockReader reader, TextCodec codec, LineDecoder decoder, EncodingWarnings warnings, List<string> lines)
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
        int start = 0;
        while (start < bytes.Length)
        {
            int end = codec.LineEnds.EndOfLine(bytes, start, out int next);
            ReadOnlySpan<char> line = decoder.Decode(bytes[start..end], codec, out _);

            // Joining lists end to end leaves byte-order marks at the starts of lines, and DOS ends a file with Ctrl+Z.
            lines.Add(line.TrimStart('\uFEFF').TrimEnd('\x1A').ToString());
            start = next;
        }

        return block.Kind != BlockKind.End;
    }
}
