using System.Management.Automation;

namespace StringMatch.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that read inside archives, which have no base class to themselves.</summary>
internal interface IArchiveParameters
{
    SwitchParameter NoDecompress { get; }

    string[]? EntryInclude { get; }

    string[]? EntryExclude { get; }
}
