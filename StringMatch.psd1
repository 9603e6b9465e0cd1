@{
    RootModule           = 'src/StringMatch.PowerShell/StringMatch.psm1'
    ModuleVersion        = '1.1.0'
    GUID                 = 'b6f0c7de-51a4-4c0e-9a37-2d8e64f1a9c3'
    Author               = 'StringMatch maintainers'
    Description          = 'Fast literal text search for files, folders, archives, documents and pipelines, in any encoding.'
    PowerShellVersion    = '5.1'
    CompatiblePSEditions = @('Core', 'Desktop')
    TypesToProcess       = @('src/StringMatch.PowerShell/Formatting/StringMatch.Types.ps1xml')
    FormatsToProcess     = @(
        'src/StringMatch.PowerShell/Formatting/Search.Format.ps1xml'
        'src/StringMatch.PowerShell/Formatting/Algorithms.Format.ps1xml'
    )
    CmdletsToExport      = @(
        'Edit-Substring'
        'Undo-SubstringEdit'
        'Find-ByteSequence'
        'Find-Substring'
        'Get-Substring'
        'Measure-Substring'
        'New-SubstringMatcher'
        'Watch-Substring'
        'Get-KmpTable'
        'Get-MatchDfa'
        'Get-BoyerMooreTable'
        'Get-RollingHash'
        'Trace-SubstringSearch'
        'Export-SearchTrace'
        'Compare-SearchAlgorithm'
        'Test-CyclicRotation'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @('fss')
    VariablesToExport    = @()
    PrivateData          = @{
        PSData = @{
            Tags = @('search', 'grep', 'substring', 'logs', 'PSEdition_Core', 'PSEdition_Desktop')
        }
    }
}
