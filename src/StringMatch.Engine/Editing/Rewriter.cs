using System.Runtime.CompilerServices;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>
/// Goes through a file to count and check, and then again to give its bytes and their replacements to a sink.
/// </summary>
internal sealed class Rewriter(StoredText text, Replacements replacements, Limits limits, IWorkHost host)
{
    private readonly ReplacementSpeller _speller = new(text, replacements);
    private readonly EncodingWarnings _warnings = new(text.Codec);
    private readonly PageGuesser? _pages =
        PageGuesser.For(text, new PageProbe([replacements.Matcher], host.Cancellation), host.Cancellation);

    private bool _hitFollowsHighByte;

    // Then all of the file must have been seen before any of it is written.
    private bool DependsOnEncoding => !replacements.Matcher.StringTerms.IsAscii || !replacements.AreAscii;

    /// <summary>
    /// Counts the occurrences. Throws if the file cannot be edited safely. Unless it is to be
    /// <paramref name="exact"/>, it may stop at the first.
    /// </summary>
    public long Count(bool exact, NearMisses? misses)
    {
        long count = GoThrough(output: null, stopsAtHit: !exact && !DependsOnEncoding, misses);
        if (count > 0)
        {
            RefuseIfForeign();
        }
        else
        {
            WarnOfEncoding();
        }

        if (!_warnings.IsForeign && _pages?.Notes?.Warning(text.Origin) is Notice doubt)
        {
            host.Report(doubt);
        }

        _speller.CheckNoted();
        return count;
    }

    public ReadOnlySpan<byte> ReadMark()
    {
        byte[] mark = new byte[text.Encoding.MarkLength];
        return mark.AsSpan(0, text.File!.Read(mark, 0, mark.Length, position: 0));
    }

    /// <summary>Gives the sink all that follows the byte-order mark.</summary>
    public long SendTo(IEditSink output) => GoThrough(output, stopsAtHit: false, misses: null);

    /// <summary>For when all of the file has been seen.</summary>
    public void WarnOfEncoding() => _warnings.Warn(text, host);

    [MethodImpl(Compilation.Hot)]
    private long GoThrough(IEditSink? output, bool stopsAtHit, NearMisses? misses)
    {
        int start = text.Encoding.MarkLength;
        using var buffer = new InputBuffer(new FileSource(text.File!, start), limits, start);
        using var lineEnds = new LineEndFinder(text, limits, host.Cancellation);
        var reader = new BlockReader(buffer, text.Codec, limits, text.StopAt);
        var finder = new HitFinder(replacements.Matcher, text.Codec, host.Cancellation, misses);
        var pass = new Pass(finder, lineEnds, output);
        bool isDone = false;
        while (!isDone)
        {
            host.Cancellation.ThrowIfCancellationRequested();
            Block block = reader.Read();
            host.Advance(text.Origin.Path, block.Bytes.Length);

            Examine(block, isFirstPass: output is null);
            Rewrite(block, pass);
            RefuseIfHitMaySplitCharacter(block);
            isDone = block.Kind == BlockKind.End || (stopsAtHit && pass.Count > 0) || output?.IsSatisfied == true;
        }

        buffer.ThrowIfFailed();
        return pass.Count;
    }

    private void Examine(Block block, bool isFirstPass)
    {
        if (BinaryProbe.HoldsNul(block.Bytes, text.Codec))
        {
            throw Refusals.Binary();
        }

        // 8-bit text changes width only at a NUL.
        if (text.Codec.LineEnds.UnitSize > 1)
        {
            _warnings.NoteWidth(block);
        }

        if (isFirstPass && DependsOnEncoding)
        {
            _warnings.NoteStrays(block.Bytes);
            _speller.Survey(block.Bytes);
            RefuseIfHitIsInGuessedPage(block);
        }
    }

    /// <summary>A search would show such a hit, but a guess is not enough to write by.</summary>
    private void RefuseIfHitIsInGuessedPage(Block block)
    {
        if (_pages is null || !_pages.Survey(block))
        {
            return;
        }

        SubstringMatcher matcher = replacements.Matcher;
        int start = 0;
        while (start < block.Bytes.Length)
        {
            int end = text.Codec.LineEnds.EndOfLine(block.Bytes, start, out int next);
            ReadOnlySpan<byte> line = block.Bytes[start..end];
            if (_pages.ReadingWithHit(line) is TextCodec page
                && _pages.HasHitsOnlyIn(page, line)
                && (matcher.StringTerms.SpansLines || matcher.IsMatch(page.GetString(line))))
            {
                throw Refusals.GuessedEncoding(page);
            }

            start = next;
        }
    }

    [MethodImpl(Compilation.Hot)]
    private void Rewrite(Block block, Pass pass)
    {
        HitFinder finder = pass.Finder;
        if (pass.Count == replacements.First)
        {
            KeepUpTo(finder.Window.End, pass);
            pass.Output?.Keep(block.Bytes);
            return;
        }

        LinePicker picker = finder.PickLines(block);
        while (picker.TryNext(out ReadOnlySpan<byte> passedOver, out Block picked))
        {
            pass.Output?.Keep(passedOver);
            finder.Append(picked);
            while (pass.Count < replacements.First && finder.TryNext(out Hit hit))
            {
                Replace(hit, pass);
            }

            KeepUpTo(finder.Settled, pass);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void KeepUpTo(long position, Pass pass)
    {
        if (position > pass.Copied)
        {
            pass.Output?.Keep(pass.Finder.Window.BytesBetween(pass.Copied, position));
            pass.Copied = position;
        }
    }

    /// <summary>Every replacement is made here: the first pass only notes it, and the second writes it.</summary>
    private void Replace(Hit hit, Pass pass)
    {
        TextWindow window = pass.Finder.Window;
        ReadOnlySpan<byte> before = window.BytesBetween(pass.Copied, hit.Start);
        _hitFollowsHighByte |= before is [.., >= 0x80];
        pass.Copied = hit.End;
        pass.Count++;

        string replacement = ReplacementFor(hit, pass);
        if (pass.Output is null)
        {
            _speller.Note(replacement);
            return;
        }

        ReadOnlySpan<byte> oldBytes = window.BytesBetween(hit.Start, hit.End);
        byte[] newBytes = _speller.Spell(replacement, oldBytes, window.ReadingAt(hit.Start));
        pass.Output.Keep(before);
        pass.Output.Replace(oldBytes, newBytes);
    }

    private string ReplacementFor(Hit hit, Pass pass)
    {
        TextWindow window = pass.Finder.Window;
        ReadOnlySpan<char> found = window[hit.Start, hit.End];
        Replacement replacement = replacements.For(hit.Pattern, found);
        return replacement.TakesEndOfLine
            ? replacement.OnLineEndingIn(pass.LineEnds.At(window.ByteOffsetOf(hit.Start)))
            : replacement.InPlaceOf(found);
    }

    /// <summary>In Shift-JIS or GBK, what looks like ASCII after a high byte may be half of a character.</summary>
    private void RefuseIfHitMaySplitCharacter(Block block)
    {
        if (_hitFollowsHighByte && !text.Encoding.IsCertain)
        {
            _warnings.NoteStrays(block.Bytes);
            RefuseIfForeign();
        }
    }

    private void RefuseIfForeign()
    {
        if (_warnings.IsForeign)
        {
            throw Refusals.ForeignEncoding();
        }
    }

    /// <summary>One way through the file. The one that counts has no output.</summary>
    private sealed record Pass(HitFinder Finder, LineEndFinder LineEnds, IEditSink? Output)
    {
        public long Count { get; set; }

        /// <summary>The position in the finder's window up to which the text has been copied or replaced.</summary>
        public long Copied { get; set; }
    }
}
