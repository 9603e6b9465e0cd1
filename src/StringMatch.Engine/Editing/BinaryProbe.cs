using System.Runtime.InteropServices;
using StringMatch.Engine.Files;
using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Editing;

/// <summary>
/// Looks for an occurrence in a binary or compressed file, which will not be edited. A walk refuses such a file only
/// if it holds one.
/// </summary>
internal sealed class BinaryProbe(SubstringMatcher matcher, ReadOptions options, IWorkHost host)
{
    // Programs keep their strings in UTF-16, at any offset, and a log may change to or from it part of the way.
    private static readonly View[] OtherViews =
    [
        new(Utf16Codec.LittleEndian, Offset: 0),
        new(Utf16Codec.LittleEndian, Offset: 1),
        new(Utf16Codec.BigEndian, Offset: 0),
        new(Utf16Codec.BigEndian, Offset: 1),
    ];

    private readonly TextOpener _opener = new(options with { Decompress = true }, host.Cancellation);
    private bool _hasMetNul;
    private bool _hasMetWideText;
    private Notice? _obstacle;

    public static bool HoldsNul(ReadOnlySpan<byte> bytes, TextCodec codec) => codec.LineEnds.UnitSize switch
    {
        1 => bytes.IndexOf((byte)0) >= 0,
        2 => MemoryMarshal.Cast<byte, char>(bytes).IndexOf('\0') >= 0,
        _ => MemoryMarshal.Cast<byte, int>(bytes).IndexOf(0) >= 0,
    };

    /// <summary>Reads a text up to its first NUL, in the encoding of its byte-order mark if it has one.</summary>
    public bool IsBinary(StoredText text)
    {
        TextCodec codec = text.Encoding.Overruled ?? text.Codec;
        while (text.Buffer.TryFill(codec.LineEnds.UnitSize))
        {
            host.Cancellation.ThrowIfCancellationRequested();
            if (HoldsNul(text.Buffer.Data, codec))
            {
                return true;
            }

            text.Buffer.Consume(codec.LineEnds.RoundDown(text.Buffer.Count));
        }

        return false;
    }

    /// <summary>Warns if it finds none, but could not look into all of the file.</summary>
    public bool HoldsHit(FileInput file)
    {
        _hasMetNul = false;
        _hasMetWideText = false;
        _obstacle = null;

        bool holdsHit = HoldsHit(file, view: null)
            || (_hasMetNul && Array.Exists(OtherViews, view => HoldsHit(file, view)))
            || (_hasMetWideText && HoldsHit(file, new View(Codecs.Utf8, Offset: 0)));
        if (!holdsHit && _obstacle is not null)
        {
            string message = $"'{file.Path}' is left as it was, and may hold an occurrence. {_obstacle.Message}";
            host.Report(Notice.Warning(file.Path, message));
        }

        return holdsHit;
    }

    /// <summary>With no <paramref name="view"/>, each text is read in the encoding that is found for it.</summary>
    private bool HoldsHit(FileInput file, View? view)
    {
        foreach (Opened opened in _opener.Open(file))
        {
            if (opened.Text is not StoredText text)
            {
                NoteObstacle(opened.Notice!);
                continue;
            }

            if (HoldsHit(text, view ?? new View(text.Codec, Offset: 0)))
            {
                return true;
            }

            _hasMetWideText |= text.Codec.LineEnds.UnitSize > 1;
            _obstacle ??= text.CompressedAs is null ? text.Failure : Unread(text);
        }

        return false;
    }

    private bool HoldsHit(StoredText text, View view)
    {
        if (!text.Buffer.TryFill(view.Offset))
        {
            return false;
        }

        text.Buffer.Consume(view.Offset);
        var reader = new BlockReader(text.Buffer, view.Codec, options.Limits, text.StopAt);
        var finder = new HitFinder(matcher, view.Codec, host.Cancellation);
        Block block;
        do
        {
            host.Cancellation.ThrowIfCancellationRequested();
            block = reader.Read();
            host.Advance(text.Origin.Path, block.Bytes.Length);
            _hasMetNul = _hasMetNul || block.Bytes.IndexOf((byte)0) >= 0;
            if (HoldsHit(block, finder))
            {
                return true;
            }
        }
        while (block.Kind != BlockKind.End);

        return false;
    }

    private static bool HoldsHit(Block block, HitFinder finder)
    {
        LinePicker picker = finder.PickLines(block);
        while (picker.TryNext(out _, out Block picked))
        {
            finder.Append(picked);
            if (finder.TryNext(out _))
            {
                return true;
            }
        }

        return false;
    }

    private static Notice Unread(StoredText text) =>
        Notice.Warning(text.Origin.Path, $"'{text.Origin}' is packed with {text.CompressedAs}, which is not read.");

    // A doubt about the encoding is none: the other views settle it.
    private void NoteObstacle(Notice notice)
    {
        if (notice.Severity == Severity.Error)
        {
            _obstacle ??= notice;
        }
    }

    private sealed record View(TextCodec Codec, int Offset);
}
