using System.Runtime.Serialization;
using StringMatch.Engine.Inspection.Narration;

namespace StringMatch.Engine.Inspection.Playback;

/// <summary>
/// All that a page shows of one step. The upper line is the text, or the pattern itself during preparation.
/// </summary>
[DataContract]
internal sealed record Frame([property: DataMember] string Reason, [property: DataMember] Cell[] Cells)
{
    /// <summary>The name of a <see cref="StepOutcome"/>, or null if nothing was compared.</summary>
    [DataMember]
    public string? Outcome { get; init; }

    /// <summary>Where the pattern lies under the upper line, if it does.</summary>
    [DataMember]
    public int? Shift { get; init; }

    /// <summary>The start and the end of what the step looks at in the upper line.</summary>
    [DataMember]
    public int[] Marked { get; init; } = [0, 0];

    /// <summary>The start and the end of what is already known to match.</summary>
    [DataMember]
    public int[] Matched { get; init; } = [0, 0];

    /// <summary>How many there have been in this phase.</summary>
    [DataMember]
    public int Comparisons { get; init; }
}
