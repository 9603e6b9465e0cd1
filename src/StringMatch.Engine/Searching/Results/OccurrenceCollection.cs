using System.Collections.ObjectModel;

namespace StringMatch;

/// <summary>The occurrences on a line, in order.</summary>
public sealed class OccurrenceCollection : ReadOnlyCollection<Occurrence>
{
    internal OccurrenceCollection(IList<Occurrence> occurrences)
        : base(occurrences)
    {
    }

    /// <summary>Each value with its index, which is what <c>Export-Csv</c> keeps.</summary>
    public override string ToString() =>
        string.Join(", ", this.Select(occurrence => $"{occurrence.Value}@{occurrence.Index}"));
}
