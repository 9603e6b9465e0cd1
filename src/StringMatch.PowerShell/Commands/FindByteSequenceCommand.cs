using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Bytes;
using StringMatch.Engine.Scheduling;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

/// <summary>Finds bytes as they are stored, in files, streams and byte arrays.</summary>
[Cmdlet(VerbsCommon.Find, "ByteSequence", DefaultParameterSetName = nameof(Hex))]
[OutputType(typeof(ByteMatch), typeof(bool))]
public sealed class FindByteSequenceCommand : InputCommand
{
    private InputReader _input = null!;
    private ByteSearch _search = null!;
    private PipedBytes _pipedBytes = null!;
    private Upstream? _upstream;
    private bool _hasResult;

    /// <summary>Signatures in hex, in which <c>??</c> is any byte.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Hex))]
    [AllowEmptyString]
    public object[]? Hex { get; set; }

    /// <summary>The bytes to look for.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Bytes))]
    [AllowEmptyCollection]
    public byte[]? Bytes { get; set; }

    /// <summary>Text to look for, as UTF-8 and as UTF-16.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Text))]
    [AllowEmptyString]
    public string[]? Text { get; set; }

    /// <summary>Tells upper case from lower case.</summary>
    [Parameter(ParameterSetName = nameof(Text))]
    public SwitchParameter CaseSensitive { get; set; }

    /// <summary>How many bytes to add before and after each result.</summary>
    [Parameter]
    [ValidateCount(1, 2)]
    [ValidateRange(0, Limits.MiB)]
    public int[]? Context { get; set; }

    /// <summary>Stops after this many results.</summary>
    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    /// <summary>Gives only whether there is a hit.</summary>
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    /// <summary>The most threads to use.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; } = Scheduler.DefaultThreads;

    private protected override void Begin()
    {
        _input = new InputReader(this, files => _search.Run(files.Inputs), value => _pipedBytes.Add(value))
        {
            TakesByteArraysWhole = true,
            IsSatisfied = () => _search.IsSatisfied,
        };

        Signatures signatures = ByteArguments.SignaturesOf(this);
        Work.Explain(signatures.Describe());
        int before = ContextArgument.Before(Context);
        int after = ContextArgument.After(Context);
        var query = new ByteQuery(signatures, before, after, Quiet ? 1 : First);
        _search = new ByteSearch(query, Limits.Default, ThrottleLimit, Write, Work);
        _pipedBytes = new PipedBytes(_search);
        _upstream = Quiet || IsGiven(nameof(First)) ? Upstream.Of(this) : null;
    }

    private protected override void Process()
    {
        _input.Read();
        if (_search.IsSatisfied)
        {
            EndEarly(_upstream);
        }
    }

    private protected override void End()
    {
        _input.Finish();
        _search.EndPieces();
        if (Quiet)
        {
            WriteObject(_hasResult);
        }
    }

    private void Write(ByteMatch match)
    {
        _hasResult = true;
        if (!Quiet)
        {
            WriteObject(match);
        }
    }
}
