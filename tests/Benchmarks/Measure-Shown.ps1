# Times results that are shown, in a process whose host writes to a terminal. Saving.ps1 starts it.
#Requires -Version 7.4
param([string] $Manifest, [string] $Pattern, [string] $Path, [string] $Report)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest
Update-FormatData -AppendPath "$PSScriptRoot/DrawnRow.Format.ps1xml"
. "$PSScriptRoot/Timing.ps1"

# The floor is PowerShell's own work on rows that have been found and drawn already.
[object[]] $drawn = foreach ($result in Find-Substring $Pattern $Path) {
    [pscustomobject] @{ PSTypeName = 'StringMatch.Benchmarks.DrawnRow'; Row = $result.ViewRow }
}

[int] $turns = 3
[hashtable] $outcomes = Measure-InTurns -Turns $turns -Contenders ([ordered] @{
        ours  = { Find-Substring $Pattern $Path | Out-Host }
        peer  = { Select-String -SimpleMatch $Pattern $Path | Out-Host }
        floor = { $drawn | Out-Host }
    })
$outcomes.ours.Results = $drawn.Count
$outcomes.peer.Results = @(Select-String -SimpleMatch $Pattern $Path).Count

# Three contenders, and a turn to warm up.
$outcomes.expected = 3 * ($turns + 1) * $drawn.Count
$outcomes | ConvertTo-Json | Set-Content -LiteralPath $Report
