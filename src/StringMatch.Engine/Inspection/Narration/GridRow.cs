using System.Runtime.Serialization;

namespace StringMatch.Engine.Inspection.Narration;

/// <summary>A row of a <see cref="Grid"/>.</summary>
[DataContract]
internal sealed record GridRow([property: DataMember] string Label, [property: DataMember] string[] Cells)
{
    public static GridRow Numbers(string label, int first, int count) =>
        new(label, [.. Enumerable.Range(first, count).Select(number => $"{number}")]);

    public static GridRow Characters(string label, string characters) =>
        new(label, [.. characters.Select(character => character.ToString())]);

    public static GridRow Blank(string label, int count) => new(label, [.. Enumerable.Repeat("", count)]);

    public GridRow Append(string cell) => this with { Cells = [.. Cells, cell] };
}
