using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Logs.Bookmarks;

/// <summary>What a first reading tells of a packed text, in which there is no seeking.</summary>
/// <param name="End">The mark for when all of it has been searched.</param>
/// <param name="TextEnd">Its length without the NULs at the end.</param>
/// <param name="Held">The marks whose logs it holds.</param>
/// <param name="Log">What it shows of its times.</param>
internal sealed record Survey(Mark End, long TextEnd, HashSet<Mark> Held, StoredLog Log)
{
    /// <summary>False if the text is damaged or cut short.</summary>
    public bool IsComplete { get; private init; }

    /// <summary>Null, and the text is not read, if it starts like none of the marks.</summary>
    public static Survey? Of(StoredText text, IEnumerable<Mark> marks, TimeRules times, Limits limits, IWorkHost host)
    {
        byte[] byteOrderMark = text.Encoding.MarkLength == 0 ? [] : text.Codec.Encoding.GetBytes("\uFEFF");
        ReadOnlySpan<byte> first = text.Buffer.Data;
        var head = new LogHead([.. byteOrderMark, .. first[..Math.Min(first.Length, Landmarks.Length)]]);
        var candidates = new Queue<Mark>(marks.Where(head.Fits).OrderBy(mark => mark.Length));
        if (candidates.Count == 0)
        {
            return null;
        }

        var finder = new LastLineFinder(text, text.Buffer, limits, host);
        var log = new StoredLog(text, times);
        StoredStamps stamps = log.NewStamps();
        var landmarks = new Landmarks();
        HashSet<Mark> held = [];
        long textEnd = 0;
        ReadOnlySpan<byte> bytes = byteOrderMark;
        do
        {
            int last = bytes.LastIndexOfAnyExcept((byte)0);
            textEnd = last < 0 ? textEnd : landmarks.End + last + 1;
            Pass(bytes, landmarks, candidates, held);
            bytes = finder.Step();
            stamps.Teach(log.Style, bytes, times.HasBounds ? long.MaxValue : LogStyle.MostLinesInPassing);
        }
        while (!bytes.IsEmpty);

        var end = new Mark(text.Origin, landmarks, finder.Position);
        end.IsFinished = end.Next.Offset < end.Length;
        return new Survey(end, textEnd, held, log) { IsComplete = text.Buffer.Failure is null };
    }

    /// <summary>Adds bytes to the landmarks, and stops to try each mark that ends within them.</summary>
    private static void Pass(ReadOnlySpan<byte> bytes, Landmarks landmarks, Queue<Mark> candidates, HashSet<Mark> held)
    {
        while (candidates.Count > 0 && candidates.Peek().Length <= landmarks.End + bytes.Length)
        {
            Mark mark = candidates.Dequeue();
            int count = (int)(mark.Length - landmarks.End);
            landmarks.Add(bytes[..count]);
            bytes = bytes[count..];
            if (Hashes.Of(landmarks.Tail) == mark.Tail)
            {
                held.Add(mark);
            }
        }

        landmarks.Add(bytes);
    }
}
