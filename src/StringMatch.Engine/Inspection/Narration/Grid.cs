using System.Runtime.Serialization;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>A table lying down, as it is before the first step. Its first row names the columns.</summary>
[DataContract]
internal sealed record Grid([property: DataMember] string Title, [property: DataMember] params GridRow[] Rows);
