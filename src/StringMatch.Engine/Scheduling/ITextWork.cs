using StringMatch.Engine.Reading;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Scheduling;

/// <summary>What is done to each text of a search, in steps that each give a batch. Threads share it.</summary>
internal interface ITextWork
{
    bool CanWorkOnRanges { get; }

    /// <summary>False if <see cref="CanPassOver"/> is never true, which spares finding each encoding twice.</summary>
    bool MayPassOverFiles { get; }

    /// <summary>
    /// True only if these bytes, which are all of a text after its mark, would give no result and no notice.
    /// Most files of a tree are such, and setting up the work on one takes longer than this look.
    /// </summary>
    bool CanPassOver(ReadOnlySpan<byte> bytes, DetectedEncoding encoding);

    /// <summary>The last batch ends the text.</summary>
    IEnumerable<Batch> OnWhole(StoredText text);

    /// <summary>Finds what starts in a range of the bytes of <see cref="StoredText.File"/>.</summary>
    IEnumerable<Batch> OnRange(StoredText text, long start, long end);
}
