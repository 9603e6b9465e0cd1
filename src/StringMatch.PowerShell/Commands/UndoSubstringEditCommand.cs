using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Editing;
using StringMatch.Engine.Editing.Journals;
using StringMatch.PowerShell.Binding;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell.Commands;

/// <summary>Puts back the files that an edit with a journal has changed.</summary>
[Cmdlet(VerbsCommon.Undo, "SubstringEdit", SupportsShouldProcess = true)]
[OutputType(typeof(EditResult))]
public sealed class UndoSubstringEditCommand : StringMatchCommand
{
    /// <summary>The file that <c>Edit-Substring -Journal</c> wrote.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [ValidateNotNullOrEmpty]
    public string Journal { get; set; } = "";

    /// <summary>Gives the path and the count of each file that was put back.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Process()
    {
        string path = EditArguments.JournalPathOf(this, Journal);
        using var journal = JournalReader.Open(path, Work.Cancellation);
        if (journal.IsCutShort)
        {
            Work.Report(Notice.Warning(
                path,
                $"The journal '{path}' is cut short, and is undone as far as it is whole. If its edit was killed "
                + "or the disk was full, that is everything. If this is a partial copy, later files stay edited."));
        }

        var restorer = new FileRestorer(journal, Disk.Real, Work)
        {
            Confirm = EditArguments.MayTellOrAsk(this) ? Ask : null,
        };
        restorer.Restore(Write);
    }

    private bool Ask(string path, string action) => ShouldProcess(VisibleText.Of(path), action);

    private void Write(EditResult result)
    {
        if (PassThru)
        {
            WriteObject(result);
        }
    }
}
