using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;

namespace StringMatch.Engine.Editing.Journals;

/// <summary>
/// Goes through a file beside its changes. Whichever side of the edit the file is on, what is hashed is the edited
/// content, so one hash serves for both.
/// </summary>
internal sealed class Replay(JournalReader journal, JournalEntry entry, OpenFile file, IWorkHost host)
{
    public bool IsOriginal() => Fits(asEdited: false, original: null);

    public bool IsEdited() => Fits(asEdited: true, original: null);

    /// <summary>False if the file is not what the edit left. What has been written is then of no use.</summary>
    public bool TryWriteOriginal(BackgroundWriter output) => Fits(asEdited: true, output);

    private bool Fits(bool asEdited, BackgroundWriter? original)
    {
        long length = asEdited ? entry.EditedLength : entry.OriginalLength;
        if (file.Status.Length != length)
        {
            return false;
        }

        using var input = new InputBuffer(new FileSource(file), Limits.Default);
        var edited = new XxHash64();
        foreach (Change change in journal.ChangesOf(entry))
        {
            ReadOnlySpan<byte> expected = asEdited ? change.NewBytes.Span : change.OldBytes.Span;
            bool isThere = TryCopy(input, change.Kept, edited, original)
                && TryFill(input, expected.Length)
                && input.Data.StartsWith(expected);
            if (!isThere)
            {
                return false;
            }

            input.Consume(expected.Length);
            edited.Append(change.NewBytes.Span);
            original?.Write(change.OldBytes.Span);
        }

        return TryCopy(input, length - input.Offset, edited, original) && edited.Finish() == entry.EditedHash;
    }

    private bool TryCopy(InputBuffer input, long count, XxHash64 edited, BackgroundWriter? original)
    {
        while (count > 0 && TryFill(input, 1))
        {
            ReadOnlySpan<byte> bytes = input.Data[..(int)Math.Min(count, input.Count)];
            edited.Append(bytes);
            original?.Write(bytes);
            input.Consume(bytes.Length);
            count -= bytes.Length;
        }

        return count == 0;
    }

    private bool TryFill(InputBuffer input, int count)
    {
        int held = input.Count;
        if (held >= count)
        {
            return true;
        }

        host.Cancellation.ThrowIfCancellationRequested();
        bool isFilled = input.TryFill(count);
        input.ThrowIfFailed();
        host.Advance(entry.Path, input.Count - held);
        return isFilled;
    }
}
