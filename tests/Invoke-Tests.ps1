# Runs every suite against the staged module, and ends with the totals.
param([string[]] $Filter)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Processes.ps1"

[string] $project = "$PSScriptRoot/StringMatch.Engine.Tests"
[string] $results = [IO.Path]::GetFullPath("$PSScriptRoot/../out/test-results")
[hashtable] $totals = @{ Passed = 0; Failed = 0; Skipped = 0 }

# Runs a suite that writes a report. One that runs no test, or fails without saying so, counts as a failure.
function Invoke-Suite([string] $Name, [scriptblock] $Run, [scriptblock] $Count, [hashtable] $Environment = @{}) {
    Write-Host "`n== $Name"
    [string] $report = "$results/$($Name -replace '\W+', '-').xml"
    $Environment.Keys | ForEach-Object { [Environment]::SetEnvironmentVariable($_, $Environment[$_]) }
    [int] $leastFailed = 0
    try {
        & $Run $report | Out-Host
    } catch {
        Write-Host $_
        $leastFailed = 1
    } finally {
        $Environment.Keys | ForEach-Object { Remove-Item -LiteralPath "Env:$_" }
    }

    [int] $passed, [int] $failed, [int] $skipped = if (Test-Path -LiteralPath $report) { & $Count ([xml] [IO.File]::ReadAllText($report)) } else { 0, 1, 0 }
    $totals.Passed += $passed
    $totals.Failed += [Math]::Max($failed, $leastFailed + [int] ($passed + $skipped + $failed -eq 0))
    $totals.Skipped += $skipped
}

function Invoke-Xunit([string] $Name, [string[]] $Options = @(), [hashtable] $Environment = @{}) {
    Invoke-Suite $Name -Environment $Environment -Run {
        Invoke-Program dotnet test "$project/bin/Release/net10.0/StringMatch.Engine.Tests.dll" --nologo --logger "trx;LogFileName=$args" @Options
    } -Count {
        $counters = $args[0].TestRun.ResultSummary.Counters
        $counters.passed, $counters.failed, ($counters.total - $counters.executed)
    }
}

function Invoke-ModuleTests([string] $Name, [string] $Framework) {
    [string[]] $options = @(if ($Filter) { '-Filter', ($Filter -join ',') })
    Invoke-Suite $Name -Run {
        Invoke-PowerShell -File "$PSScriptRoot/Module/Invoke-Pester.ps1" -Pester "$packages/pester/6.2.0/tools/Pester.psd1" -Report "$args" @options
    } -Count {
        $counts = $args[0].testsuites
        [int] $failed = [int] $counts.failures + $counts.errors
        ($counts.tests - $failed - $counts.disabled), $failed, $counts.disabled
    }
}

if (Test-Path -LiteralPath $results) {
    Remove-Item -LiteralPath $results -Recurse
}
$null = New-Item -ItemType Directory -Path $results
Invoke-Program dotnet build $project --configuration Release --nologo --verbosity quiet
[string] $packages = (Invoke-Program dotnet nuget locals global-packages --list --force-english-output) -replace '^.*global-packages: '

if (-not $Filter) {
    Invoke-Xunit 'Engine'

    # Each run takes away one more vector width.
    [hashtable] $switches = @{}
    foreach ($step in @('no 512-bit vectors', 'DOTNET_EnableAVX512'), @('no 256-bit vectors', 'DOTNET_EnableAVX2'), @('no vectors', 'DOTNET_EnableHWIntrinsic')) {
        $switches[$step[1]] = '0'
        Invoke-Xunit "Engine, $($step[0])" '--filter', 'Uses=Vectors' $switches
    }
}

Invoke-ModuleTests 'Module'

Write-Host
"$($totals.Passed) passed, $($totals.Failed) failed$(if ($totals.Skipped) { ", $($totals.Skipped) skipped" })"
exit [int] ($totals.Failed -gt 0)
