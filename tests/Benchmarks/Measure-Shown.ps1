# Times results that are shown, in a process whose host writes to a terminal. Saving.ps1 starts it.
#Requires -Version 7.4
param([string] $Manifest, [string] $Helpers, [string] $Pattern, [string] $Path, [string] $Report, [string] $Culture)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = $Culture -eq 'invariant' ? '' : $Culture
Import-Module $Manifest
Import-Module $Helpers
. "$PSScriptRoot/Timing.ps1"

# The floor shows these as strings, which PowerShell neither formats nor wraps.
[string] $cell = '(?:(?:\e\[\d+m)*[^\e])'
[string] $fullLine = "\G$cell{$($Host.UI.RawUI.BufferSize.Width - 1)}(?=$cell)"
[string[]] $drawn = foreach ($result in Find-Substring $Pattern $Path) { $result.ViewRow -replace $fullLine, "`$0`n" }

$contenders = [ordered] @{
    ours  = { Find-Substring $Pattern $Path | Out-Host }
    peer  = { Select-String -SimpleMatch $Pattern $Path | Out-Host }
    floor = {
        $scan = [StringMatch.Benchmarks.Floor]::Start($Path, $true)
        $drawn | Out-Host
        $scan.Wait()
    }
}

# .NET is still recompiling PowerShell's formatter in the second turn, so that one only warms up too.
[int] $turns = 3
$null = Measure-InTurns $contenders -Turns 0
[hashtable] $outcomes = Measure-InTurns $contenders -Turns $turns
$outcomes.ours.Results = $drawn.Count
$outcomes.peer.Results = @(Select-String -SimpleMatch $Pattern $Path).Count
$outcomes.expected = $contenders.Count * ($turns + 2) * $drawn.Count
$outcomes | ConvertTo-Json | Set-Content -LiteralPath $Report
