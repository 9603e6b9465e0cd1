using System.Management.Automation;

namespace StringMatch.Benchmarks;

/// <summary>
/// The floor for giving results: objects with only the values that each must have, and no search. Their lines can
/// lie outside the garbage collector's heap, so they count as free.
/// </summary>
[Cmdlet(VerbsCommunications.Write, "BareResult")]
public sealed class WriteBareResultCommand : Cmdlet
{
    [Parameter(Mandatory = true)]
    public int Count { get; set; }

    protected override void EndProcessing()
    {
        for (long number = 1; number <= Count; number++)
        {
            WriteObject(new BareResult(this, number, default, 0, 0, 0, 0));
        }
    }

    private sealed record BareResult(
        object Source, long LineNumber, ArraySegment<byte> Line, long ByteOffset, int Index, int Length, int Pattern);
}
