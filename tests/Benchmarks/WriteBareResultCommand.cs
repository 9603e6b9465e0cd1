using System.Management.Automation;

namespace StringMatch.Benchmarks;

/// <summary>The floor for giving results: objects with only the values that each must have, and no search.</summary>
[Cmdlet(VerbsCommunications.Write, "BareResult")]
public sealed class WriteBareResultCommand : Cmdlet
{
    private const int ArraySize = 4 * 1024;

    [Parameter(Mandatory = true)]
    public int Count { get; set; }

    [Parameter(Mandatory = true)]
    public int LineLength { get; set; }

    protected override void EndProcessing()
    {
        byte[] lines = [];
        int used = 0;
        for (long number = 1; number <= Count; number++)
        {
            if (used + LineLength > lines.Length)
            {
                lines = new byte[Math.Max(ArraySize, LineLength)];
                used = 0;
            }

            WriteObject(new BareResult(this, number, new ArraySegment<byte>(lines, used, LineLength), 0, 0, 0, 0));
            used += LineLength;
        }
    }

    private sealed record BareResult(
        object Source, long LineNumber, ArraySegment<byte> Line, long ByteOffset, int Index, int Length, int Pattern);
}
