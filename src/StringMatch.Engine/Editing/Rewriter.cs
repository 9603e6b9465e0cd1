using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Editing;

/// <summary>Goes through a file to count and check, and then again to copy its bytes with the occurrences replaced.</summary>
internal sealed class Rewriter(StoredText text, Replacements replacements, Limits limits, IWorkHost host)
{
    private readonly TermSet _terms = replacements.Matcher.StringTerms;
    private readonly ReplacementSpeller _speller = new(text, replacements);
    private readonly EncodingWarnings _warnings = new(text.Codec);
    private bool _hitFollowsHighByte;

    // Then all of the file must have been seen before any of it is written.
    private bool DependsOnEncoding => !_terms.IsAscii || !replacements.AreAscii;

    /// <summary>Counts the occurrences. Throws if the file cannot be edited safely. Unless it is to be <paramref name="exact"/>, it may stop at the first.</summary>
    public long Count(bool exact)
    {
        long count = Pass(null, stopsAtHit: !exact && !DependsOnEncoding);
        if (count > 0)
        {
            RefuseIfForeign();
        }
        else
        {
            _warnings.Warn(text, host);
        }

        _speller.CheckNoted();
        return count;
    }

    public long WriteTo(BackgroundWriter output)
    {
        byte[] mark = new byte[text.Encoding.MarkLength];
        output.Write(mark.AsSpan(0, text.File!.Read(mark, 0, mark.Length, 0)));
        long count = Pass(output, stopsAtHit: false);
        _warnings.Warn(text, host);
        return count;
    }

    [MethodImpl(Compilation.Hot)]
    private long Pass(BackgroundWriter? output, bool stopsAtHit)
    {
        int start = text.Encoding.MarkLength;
        using var buffer = new InputBuffer(new FileSource(text.File!, start), limits, start);
        var reader = new BlockReader(buffer, text.Codec, limits, text.StopAt);
        var window = new TextWindow(text.Codec);
        StoredTextFilter? filter = _terms.SpansLines ? null : _terms.FilterFor(text.Codec, host.Cancellation);
        OccurrenceScanner scanner = replacements.Matcher.NewScanner(forFiles: false, host.Cancellation);
        long count = 0, copied = 0;
        for (bool isEnded = false; !isEnded && !(stopsAtHit && count > 0);)
        {
            host.Cancellation.ThrowIfCancellationRequested();
            Block block = reader.Read();
            isEnded = block.Kind == BlockKind.End;
            host.Advance(text.Origin.Path, block.Bytes.Length);
            RefuseIfBinary(block.Bytes);
            _warnings.NoteWidth(text.Codec.LineEnds.UnitSize > 1 ? block : default);
            if (output is null && DependsOnEncoding)
            {
                _warnings.NoteStrays(block.Bytes);
                _speller.Survey(block.Bytes);
            }

            var picker = new LinePicker(block, text.Codec, filter);
            while (picker.TryNext(out ReadOnlySpan<byte> passedOver, out Block picked))
            {
                output?.Write(passedOver);
                window.Append(picked);
                bool isSelfContained = isEnded || (!_terms.SpansLines && block.Kind is BlockKind.Lines or BlockKind.LastFragment);
                long settled = isSelfContained ? window.End : window.End - _terms.LongestOccurrence - WordBoundaries.Reach;
                for (; scanner.TryNext(window.View(settled), out Hit hit); count++)
                {
                    Replace(window, copied, hit, output);
                    copied = hit.End;
                }

                if (settled > copied)
                {
                    output?.Write(window.BytesBetween(copied, settled));
                    copied = settled;
                }

                window.Release(settled - WordBoundaries.Reach);
            }

            // In Shift-JIS or GBK, what looks like an ASCII character after such a byte may be half of another.
            if (_hitFollowsHighByte && !text.Encoding.IsCertain)
            {
                _warnings.NoteStrays(block.Bytes);
                RefuseIfForeign();
            }
        }

        buffer.ThrowIfFailed();
        return count;
    }

    private void Replace(TextWindow window, long copied, Hit hit, BackgroundWriter? output)
    {
        ReadOnlySpan<byte> before = window.BytesBetween(copied, hit.Start);
        _hitFollowsHighByte |= before is [.., >= 0x80];
        string replacement = replacements.For(hit.Pattern, window[hit.Start, hit.End]);
        if (output is null)
        {
            _speller.Note(replacement);
            return;
        }

        output.Write(before);
        output.Write(_speller.Spell(replacement, window.BytesBetween(hit.Start, hit.End), window.ReadingAt(hit.Start)));
    }

    private void RefuseIfForeign()
    {
        if (_warnings.IsForeign)
        {
            throw new StringMatchException(ErrorId.UncertainEncoding, "It is not UTF-8, and does not look like the fallback code page. Name its encoding with -Encoding.");
        }
    }

    private void RefuseIfBinary(ReadOnlySpan<byte> bytes)
    {
        int nul = text.Codec.LineEnds.UnitSize switch
        {
            1 => bytes.IndexOf((byte)0),
            2 => MemoryMarshal.Cast<byte, char>(bytes).IndexOf('\0'),
            _ => MemoryMarshal.Cast<byte, int>(bytes).IndexOf(0),
        };
        if (nul >= 0)
        {
            throw new StringMatchException(ErrorId.BinaryFile, "It holds NUL bytes, so it is binary or mixes encodings.");
        }
    }
}
