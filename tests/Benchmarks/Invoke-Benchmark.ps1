# Times the staged module beside its peers, and prints the tables of docs/performance.md.
#Requires -Version 7.4
param([string] $Filter = '*', [string] $SamplePath, [int] $Seed = 1, [int] $DefaultTurns = 9)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
[string] $Manifest = [IO.Path]::GetFullPath("$PSScriptRoot/../../out/StringMatch/StringMatch.psd1")
[string] $Helpers = "$PSScriptRoot/bin/Release/net8.0/StringMatch.Benchmarks.dll"
[string] $Ripgrep = $env:RIPGREP ?? (Get-Command rg -CommandType Application -TotalCount 1 -ErrorAction Ignore).Source
[string] $DataFolder = [IO.Directory]::CreateDirectory("$PSScriptRoot/../../out/benchmark/$($SamplePath ? "from-$(Split-Path $SamplePath -Leaf)" : 'generated')").FullName

Import-Module $Manifest
Import-Module $Helpers
. "$PSScriptRoot/../Processes.ps1"
. "$PSScriptRoot/Data.ps1"
. "$PSScriptRoot/Timing.ps1"
. "$PSScriptRoot/Comparing.ps1"

[string] $peer = $Ripgrep ? (& $Ripgrep --version)[0] : 'ripgrep absent: put rg on the PATH, or set RIPGREP'
Write-Host "PowerShell $($PSVersionTable.PSVersion), $([Environment]::ProcessorCount) cores, $peer"
Write-Host "Drawn with seed ${Seed}: $($Drawn.Keys | ForEach-Object { "$_ '$($Drawn[$_] -replace '\n', '\n')'" } | Join-String -Separator ', ')"
Write-Heading 'Whole jobs' 'Job', 'Results', 'Floor', 'StringMatch', 'With Line read', 'Peer', "Peer's time", 'Ratio', 'Goal'
. "$PSScriptRoot/Searches.ps1"
. "$PSScriptRoot/Counting.ps1"
. "$PSScriptRoot/Trees.ps1"
. "$PSScriptRoot/Archives.ps1"
. "$PSScriptRoot/Saving.ps1"
. "$PSScriptRoot/Logs.ps1"
. "$PSScriptRoot/Bookmarks.ps1"
. "$PSScriptRoot/Pdf.ps1"
. "$PSScriptRoot/EventLogs.ps1"
. "$PSScriptRoot/Algorithms.ps1"
. "$PSScriptRoot/OtherJobs.ps1"
. "$PSScriptRoot/Journals.ps1"
. "$PSScriptRoot/FirstSearch.ps1"
. "$PSScriptRoot/DocumentMemory.ps1"

# Last, as its huge files push the others out of the cache.
. "$PSScriptRoot/Memory.ps1"
