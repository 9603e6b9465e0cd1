using System.Runtime.Serialization;
using StringMatch.Engine.Inspection.Narration;

namespace StringMatch.Engine.Inspection.Playback;

/// <summary>One algorithm's tables and steps.</summary>
[DataContract]
internal sealed record Run(
    [property: DataMember] string Algorithm,
    [property: DataMember] Grid[] Grids,
    [property: DataMember] Frame[] Preparation,
    [property: DataMember] Frame[] Search);
