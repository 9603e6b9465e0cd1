using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Inspection;
using StringMatch.Engine.Inspection.Playback;
using StringMatch.Engine.Platform;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Page;

namespace StringMatch.PowerShell.Commands;

/// <summary>Writes a web page that plays a search step by step.</summary>
[Cmdlet(VerbsData.Export, "SearchTrace", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSearchTraceCommand : HashCommand
{
    /// <summary>The file to write.</summary>
    [Parameter(Mandatory = true, Position = 2)]
    public string Path { get; set; } = "";

    /// <summary>The algorithms to play side by side.</summary>
    [Parameter(Position = 3)]
    [ValidateNotNullOrEmpty]
    [ValidateSet("Naive", "RabinKarp", "Dfa", "Kmp", "BoyerMoore", "BoyerMooreGalil")]
    public SearchAlgorithm[] Algorithm { get; set; } = [SearchAlgorithm.Kmp];

    /// <summary>The table that KMP searches with.</summary>
    [Parameter]
    public KmpTableKind Kind { get; set; } = KmpTableKind.MorrisPratt;

    /// <summary>Replaces a file that exists.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Gives the file that was written.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Process()
    {
        SearchAlgorithm[] algorithms = [.. Algorithm.Distinct()];
        Tracer tracer = InspectionArguments.TracerOf(this, algorithms, Kind);
        string target = Target();
        Recording recording = new Recorder(tracer, Text).Record(algorithms);
        if (!ShouldProcess(target, "Write page"))
        {
            return;
        }

        using (var file = new OutputFile(target))
        {
            file.WriteLine(TracePage.Of(recording));
            file.Commit();
        }

        if (PassThru)
        {
            WriteObject(new FileInfo(target));
        }
    }

    private string Target()
    {
        string target = PathResolver.FullPathOf(this, Path, $"Cannot write '{Path}': it");
        if (FileSystem.IsFolder(target))
        {
            throw new StringMatchException(
                ErrorId.WriteFailed, $"'{target}' is a folder. Name a file, such as trace.html.");
        }

        if (!Force && FileSystem.Exists(target))
        {
            throw new StringMatchException(ErrorId.FileExists, $"'{target}' exists. To replace it, add -Force.");
        }

        return target;
    }
}
