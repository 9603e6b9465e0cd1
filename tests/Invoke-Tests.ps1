#Requires -Version 7.4
# Runs the suites of each platform against the staged module, and ends with the totals.
param(
    # Folders of tests/Platforms, and wildcards on the names of Pester files, with commas between them.
    [string] $Platform = 'Native',
    [string] $Filter,

    [switch] $RequireTools,

    # For each set-up and each suite. It is over twice what any needs, and only keeps a hang from lasting.
    [timespan] $TimeLimit = [timespan]::FromMinutes(15)
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. "$PSScriptRoot/Processes.ps1"
. "$PSScriptRoot/Jobs.ps1"
. "$PSScriptRoot/Suites.ps1"
. "$PSScriptRoot/Platforms/SetUp.ps1"

[string] $out = [IO.Path]::GetFullPath("$PSScriptRoot/../out")
[string] $stage = "$out/StringMatch"
[string] $results = "$out/test-results"
[string] $packages = Get-NuGetFolder
$builtFrameworks = [Collections.Generic.HashSet[string]]::new()
[hashtable] $totals = @{ Passed = 0; Failed = 0; SkipReasons = @() }

function Show-Totals {
    Write-Host
    foreach ($reason in $totals.SkipReasons | Group-Object) {
        if ($RequireTools -and $reason.Name -match 'is not installed') {
            Write-Host "$($reason.Count) could not run: $($reason.Name)"
            $totals.Failed += $reason.Count
        } else {
            Write-Host "$($reason.Count) skipped: $($reason.Name)"
        }
    }
    "$($totals.Passed) passed, $($totals.Failed) failed"
}

Reset-Folder $results

# The suites are too short to earn back the profiling of their own code.
$env:DOTNET_TieredPGO = '0'

# PowerShells that run side by side can spoil their shared startup profile, and then crash. This turns it off. In hex.
$env:DOTNET_MultiCoreJitMinNumCpus = 'ffff'

# This also brings Pester and xunit's runner.
Invoke-Program dotnet restore "$PSScriptRoot/StringMatch.Engine.Tests" --verbosity quiet

# A test under Wine can neither run this system's archivers nor find its NuGet folder.
Reset-Folder "$out/test-archives"
Copy-Item -LiteralPath "$packages/sharpcompress/0.34.2/lib/netstandard2.0/SharpCompress.dll" -Destination "$out/test-archives"
if ($IsLinux) {
    Invoke-Program bash "$PSScriptRoot/make-archives.sh" "$out/test-archives"
}

[string[]] $platforms = $Platform -split ',' | Select-Object -Unique
[string[]] $broken = @(Initialize-Platform $platforms)
$totals.Failed += $broken.Count

[hashtable[]] $suites = @(foreach ($name in $platforms | Where-Object { $_ -notin $broken }) {
        & "$PSScriptRoot/Platforms/$name/Get-Suites.ps1" (Get-PlatformFolder $name)
    })
Invoke-SideBySide $suites $results $TimeLimit | ForEach-Object {
    [hashtable] $score = Measure-Suite $_
    Show-Job $_
    $totals.Passed += $score.Passed
    $totals.Failed += $score.Failed
    $totals.SkipReasons += $score.SkipReasons
}

# Of a long run, often only the end is kept.
$suites | Where-Object Failure | ForEach-Object { Show-Failure $_ }

if ($totals.Passed + $totals.Failed -eq 0) {
    Write-Host 'No test was run.'
    $totals.Failed++
}

Show-Totals
exit [int] ($totals.Failed -gt 0)
