using StringMatch.Engine.Files;
using StringMatch.Engine.Formats;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Streams;
using StringMatch.Engine.Text;

namespace StringMatch.Engine.Reading;

/// <summary>A run of the members of an archive, which one thread opens and reads while others read the rest.</summary>
/// <param name="Path">The archive's.</param>
/// <param name="Status">As it was when it was divided. The parts fit together only while it stays so.</param>
/// <param name="Budget">Shared by all the parts.</param>
/// <param name="First">The index of the first member.</param>
/// <param name="Count">How many members there are.</param>
internal sealed record ArchivePart(string Path, FileStatus Status, DecompressionBudget Budget, int First, int Count)
    : Input(Path)
{
    // Each part reads the whole list of members again. An entry of it costs about as much as inflating 400 bytes.
    private const int LeastBytesPerListedMember = 4096;

    /// <summary>Empty unless the file is an archive whose members can be reached in any order.</summary>
    public static List<ArchivePart> Divide(FileInput input, Limits limits, CancellationToken cancellation)
    {
        try
        {
            using var file = new OpenFile(input.Path);
            FileStatus status = file.Status;
            var budget = new DecompressionBudget(() => status.Length, limits, cancellation);
            List<long> lengths = LengthsOfMembers(file, limits, budget);
            long leastBytes = Math.Max(limits.ChunkSize, (long)lengths.Count * LeastBytesPerListedMember);

            var parts = new List<ArchivePart>();
            int first = 0;
            long bytes = 0;
            for (int index = 0; index < lengths.Count; index++)
            {
                bytes += Math.Min(lengths[index], leastBytes);
                if (bytes >= leastBytes || index == lengths.Count - 1)
                {
                    parts.Add(new ArchivePart(input.Path, status, budget, first, index + 1 - first));
                    first = index + 1;
                    bytes = 0;
                }
            }

            return parts;
        }
        catch (Exception error) when (Notice.IsInputFailure(error))
        {
            // Reading it whole will report this in its place.
            return [];
        }
    }

    private static List<long> LengthsOfMembers(OpenFile file, Limits limits, DecompressionBudget budget)
    {
        using var head = new InputBuffer(new FileSource(file), limits with { BlockSize = EncodingRules.HeadLength });
        head.TryFill(EncodingRules.HeadLength);
        using var packed = new PackedFile(file.Path, head, file, budget);
        if (KnownFormats.Find(head.Data) is not ZipFormat format || KnownDocuments.Find(packed) is not null)
        {
            return [];
        }

        var lengths = new List<long>();
        foreach (Member member in format.MembersOf(packed))
        {
            if (member.IndexedLength is not long length)
            {
                return [];
            }

            lengths.Add(length);
        }

        return lengths;
    }
}
