# Times the staged module beside its peers, and prints the tables of docs/performance.md.
#Requires -Version 7.4
param([string] $Filter = '*', [string] $SamplePath, [switch] $NoHeading)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
[string] $Manifest = [IO.Path]::GetFullPath("$PSScriptRoot/../../out/StringMatch/StringMatch.psd1")
[string] $Helpers = "$PSScriptRoot/bin/Release/net8.0/StringMatch.Benchmarks.dll"
[string] $Ripgrep = $env:RIPGREP ?? (Get-Command rg -CommandType Application -TotalCount 1 -ErrorAction Ignore).Source
[string] $DataFolder = [IO.Directory]::CreateDirectory("$PSScriptRoot/../../out/benchmark/$($SamplePath ? "from-$(Split-Path $SamplePath -Leaf)" : 'generated')").FullName

Import-Module $Manifest
Add-Type -Path $Helpers
. "$PSScriptRoot/../Processes.ps1"
. "$PSScriptRoot/Data.ps1"
. "$PSScriptRoot/Timing.ps1"

if (-not $NoHeading) {
    Write-Host "PowerShell $($PSVersionTable.PSVersion), $([Environment]::ProcessorCount) cores, $($Ripgrep ? (& $Ripgrep --version)[0] : 'ripgrep absent: put rg on the PATH, or set RIPGREP')"
    Write-Heading 'Searching' 'Workload', 'Results', 'Reading alone', 'StringMatch', 'Peer', "Peer's time", 'Ratio', 'Goal'
}
. "$PSScriptRoot/Searches.ps1"
. "$PSScriptRoot/Algorithms.ps1"
. "$PSScriptRoot/OtherJobs.ps1"
. "$PSScriptRoot/FirstSearch.ps1"

# Last, as its huge files push the others out of the cache.
. "$PSScriptRoot/Memory.ps1"
