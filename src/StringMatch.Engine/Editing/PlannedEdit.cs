using StringMatch.Engine.Reading;

namespace StringMatch.Engine.Editing;

/// <summary>An edit of one file that has passed its checks, and can be looked at before it is made.</summary>
internal sealed class PlannedEdit(StoredText text, Rewriter rewriter, long count, int longestRow)
{
    public long Count => count;

    public void Preview(Action<EditPreview> write)
    {
        var sink = new PreviewSink(text, longestRow, long.MaxValue, write);
        rewriter.SendTo(sink);
        sink.EndRow();
        rewriter.WarnOfEncoding();
    }

    public List<EditPreview> FirstRows(int most)
    {
        var rows = new List<EditPreview>();
        var sink = new PreviewSink(text, Math.Min(longestRow, Limits.MiB), most, rows.Add);
        rewriter.SendTo(sink);
        sink.EndRow();
        return rows;
    }
}
