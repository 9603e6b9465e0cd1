using StringMatch.Engine;
using StringMatch.Engine.Reading;
using StringMatch.PowerShell.Commands;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reads the parameters that say what to read inside archives.</summary>
internal sealed class ArchiveArguments
{
    private readonly IArchiveParameters _given;
    private readonly Func<string, bool>? _include;

    // Any of the threads that search may set these.
    private volatile bool _hasIncluded;
    private volatile bool _hasLeftOut;

    public ArchiveArguments(IArchiveParameters given)
    {
        if (given.NoDecompress && (given.EntryInclude ?? given.EntryExclude) is not null)
        {
            throw new StringMatchException(
                ErrorId.ConflictingParameters,
                "-EntryInclude and -EntryExclude look inside archives, and -NoDecompress does not. Leave one out.");
        }

        _given = given;
        _include = Wildcards.TestForAny(given.EntryInclude);
    }

    public ReadOptions ApplyTo(ReadOptions options) => options with
    {
        Decompress = !_given.NoDecompress,
        EntryInclude = _include is null ? null : Includes,
        EntryExclude = Wildcards.TestForAny(_given.EntryExclude),
    };

    /// <summary>A misspelt wildcard would otherwise look like a search that found nothing.</summary>
    public void WarnIfNoneIncluded(IWorkHost host)
    {
        if (_hasLeftOut && !_hasIncluded)
        {
            string advice = Wildcards.AdviceOn(_given.EntryInclude!);
            host.Report(Notice.Warning("", $"No member of an archive was read, as none fits -EntryInclude.{advice}"));
        }
    }

    private bool Includes(string name)
    {
        bool fits = _include!(name);
        if (fits)
        {
            _hasIncluded = true;
        }
        else
        {
            _hasLeftOut = true;
        }

        return fits;
    }
}
