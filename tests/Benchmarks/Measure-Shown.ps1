# Times results that are shown, in a process whose host writes to a terminal. Saving.ps1 starts it.
#Requires -Version 7.4
param([string] $Manifest, [string] $Helpers, [string] $Pattern, [string] $Path, [string] $Report)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest
Import-Module $Helpers
Update-FormatData -AppendPath "$PSScriptRoot/DrawnRow.Format.ps1xml"
. "$PSScriptRoot/Timing.ps1"

[string[]] $drawn = foreach ($result in Find-Substring $Pattern $Path) { $result.ViewRow }

[int] $turns = 3
[hashtable] $outcomes = Measure-InTurns -Turns $turns -Contenders ([ordered] @{
        ours  = { Find-Substring $Pattern $Path | Out-Host }
        peer  = { Select-String -SimpleMatch $Pattern $Path | Out-Host }
        floor = {
            $scan = [StringMatch.Benchmarks.Floor]::Start($Path, $true)
            Write-DrawnRow -Rows $drawn | Out-Host
            $scan.Wait()
        }
    })
$outcomes.ours.Results = $drawn.Count
$outcomes.peer.Results = @(Select-String -SimpleMatch $Pattern $Path).Count

# Three contenders, and a turn to warm up.
$outcomes.expected = 3 * ($turns + 1) * $drawn.Count
$outcomes | ConvertTo-Json | Set-Content -LiteralPath $Report
