using System.Management.Automation;

namespace StringMatch.Benchmarks;

/// <summary>
/// The floor for showing results: rows that are drawn already. Each is in a new object, as PowerShell does more for an
/// object that it has not shown before.
/// </summary>
[Cmdlet(VerbsCommunications.Write, "DrawnRow")]
public sealed class WriteDrawnRowCommand : Cmdlet
{
    [Parameter(Mandatory = true)]
    public IReadOnlyList<string> Rows { get; set; } = [];

    protected override void EndProcessing()
    {
        foreach (string row in Rows)
        {
            WriteObject(new DrawnRow(row));
        }
    }
}

public sealed record DrawnRow(string Row);
