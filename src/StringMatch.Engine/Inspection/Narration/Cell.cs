using System.Runtime.Serialization;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>A place in one of a narrator's grids. A step writes the value there, or reads if it has none.</summary>
[DataContract]
internal sealed record Cell(
    [property: DataMember] int Grid,
    [property: DataMember] int Row,
    [property: DataMember] int Column,
    [property: DataMember] string? Value = null);
