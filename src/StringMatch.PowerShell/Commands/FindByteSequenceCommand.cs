using System.Collections;
using System.Management.Automation;
using StringMatch.Engine;
using StringMatch.Engine.Bytes;
using StringMatch.Engine.Files;
using StringMatch.Engine.Matching.Vectorized;
using StringMatch.Engine.Patterns;
using StringMatch.Engine.Scheduling;
using StringMatch.PowerShell.Binding;

namespace StringMatch.PowerShell.Commands;

[Cmdlet(VerbsCommon.Find, "ByteSequence", DefaultParameterSetName = nameof(Hex))]
[OutputType(typeof(ByteMatch), typeof(bool))]
public sealed class FindByteSequenceCommand : InputCommand
{
    private ByteSearch _search = null!;
    private object? _piecesOrigin;
    private bool _hasResult;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Hex))]
    [AllowEmptyString]
    public object[]? Hex { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Bytes))]
    [AllowEmptyCollection]
    public byte[]? Bytes { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Text))]
    [AllowEmptyString]
    public string[]? Text { get; set; }

    [Parameter(ParameterSetName = nameof(Text))]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    [ValidateCount(1, 2)]
    [ValidateRange(0, Limits.MiB)]
    public int[]? Context { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; } = JobPlanner.DefaultThreads;

    private protected override bool IsSatisfied => _search.IsSatisfied;

    private protected override bool IsOneValue(IList list) => list is byte[];

    private protected override void Prepare()
    {
        IEnumerable<(string, Needle)> sequences = Bytes is not null ? [SequenceOf(Bytes)]
            : HexArgument.SignaturesOf(Hex ?? [], MyInvocation).Distinct().Select(hex => (hex, HexSignature.Parse(hex)));
        var signatures = new Signatures(sequences, Text is null ? null : new SubstringMatcher(TypedText.Patterns(Text, MyInvocation)!, CaseSensitive, SearchAlgorithm.Auto, Cancellation), Cancellation);
        Report(Notice.Verbose("", signatures.Describe()));
        var query = new ByteQuery(signatures, Context?[0] ?? 0, Context?[^1] ?? 0, Quiet ? 1 : First);
        _search = new ByteSearch(query, Limits.Default, ThrottleLimit, Write, this);
    }

    private protected override void ReadInputs(IEnumerable<Input> inputs, PSObject? original) => _search.Run(inputs);

    private protected override void ReadValue(PSObject? value)
    {
        // The pipeline takes an array apart, and Get-Content cuts a file into arrays; a signature may span the cuts.
        object? origin = value?.Properties["PSPath"]?.Value ?? (value?.BaseObject is byte[] array ? array : null);
        if (!Equals(origin, _piecesOrigin) || origin is byte[])
        {
            _search.EndPieces();
        }

        _piecesOrigin = origin;
        _search.AddPiece(value?.BaseObject switch
        {
            null => [],
            byte[] bytes => bytes,
            byte one => [one],
            int one and >= 0 and <= byte.MaxValue => [(byte)one],
            _ => throw new StringMatchException(ErrorId.UnsupportedInput, "Only bytes, streams and files can be searched for bytes. For text, use Find-Substring; for a file's name, -Path."),
        });
    }

    private protected override void End()
    {
        _search.EndPieces();
        if (Quiet)
        {
            WriteObject(_hasResult);
        }
    }

    private static (string, Needle) SequenceOf(byte[] bytes) =>
        bytes.Length > Limits.PatternLength ? throw PatternList.TooLong() : (bytes.Length == 0 ? PatternList.Check("") : ByteMatch.HexOf(bytes), new Needle(bytes));

    private void Write(ByteMatch match)
    {
        _hasResult = true;
        if (!Quiet)
        {
            WriteObject(match);
        }
    }
}
