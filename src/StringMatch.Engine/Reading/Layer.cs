using StringMatch.Engine.Formats;

namespace StringMatch.Engine.Reading;

/// <summary>Where some bytes lie: inside how many archives and documents, and on whose budget.</summary>
internal sealed record Layer(Origin Origin, DecompressionBudget Budget, long? FileLength)
{
    public int Archives { get; private init; }

    public int Documents { get; private init; }

    /// <summary>False for a member that is opened only for the members that it may hold.</summary>
    public bool IsChosen { get; init; } = true;

    public Layer AsArchive() => Archives < Limits.ArchiveDepth
        ? this with { Archives = Archives + 1 }
        : throw new StringMatchException(
            ErrorId.ArchiveTooDeep,
            "It passes the limit of 3 archives inside one another, in which a .tar.gz counts as two. "
            + "Unpack the outer ones first.");

    public Layer AsDocument() => Documents < Limits.DocumentDepth
        ? this with { Documents = Documents + 1 }
        : throw new StringMatchException(
            ErrorId.ArchiveTooDeep,
            "It passes the limit of 16 documents inside one another. Save it as a file of its own first.");

    public Layer Inside(Member member) =>
        member.Name is null ? this : this with { Origin = Origin.Inside(member.Name) };
}
