# Runs every suite against the staged module, and ends with the totals.
param([string[]] $Filter, [switch] $RequireTools)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Processes.ps1"

[string] $project = "$PSScriptRoot/StringMatch.Engine.Tests"
[string] $results = [IO.Path]::GetFullPath("$PSScriptRoot/../out/test-results")
[string] $stage = [IO.Path]::GetFullPath("$PSScriptRoot/../out/StringMatch")
[string] $precompiled = Get-ChildItem -LiteralPath $stage -Filter net10.0-* | ForEach-Object FullName
[hashtable] $totals = @{ Passed = 0; Failed = 0; Skipped = @() }

# Runs a suite that writes a report. One that runs no test, or fails without saying so, counts as a failure.
# $Count gives the numbers passed and failed, then the reason for each test that was skipped.
function Invoke-Suite([string] $Name, [scriptblock] $Run, [scriptblock] $Count, [hashtable] $Environment = @{}, [switch] $MayBeEmpty) {
    Write-Host "`n== $Name"
    [string] $report = "$results/$($Name -replace '\W+', '-').xml"
    [int] $leastFailed = 0
    try {
        Use-Environment $Environment { & $Run $report } | Out-Host
    } catch {
        Write-Host $_
        $leastFailed = 1
    }

    [int] $passed, [int] $failed, [string[]] $skipped = if (Test-Path -LiteralPath $report) { & $Count ([xml] [IO.File]::ReadAllText($report)) } else { 0, 1 }
    $totals.Passed += $passed
    $totals.Failed += [Math]::Max($failed, $leastFailed -bor [int] ($passed + $skipped.Count -eq 0 -and -not $MayBeEmpty))
    $totals.Skipped += @($skipped | Where-Object { $_ })
}

function Invoke-Xunit([string] $Name, [string] $Folder, [string[]] $Options = @(), [hashtable] $Environment = @{}) {
    Invoke-Suite $Name -Environment $Environment -Run {
        Invoke-Program dotnet test "$Folder/StringMatch.Engine.Tests.dll" --nologo --logger "trx;LogFileName=$args" @Options
    } -Count {
        $counters = $args[0].TestRun.ResultSummary.Counters
        $counters.passed, $counters.failed
        @('marked to be skipped') * ($counters.total - $counters.executed)
    }
}

# After the whole suite, each run takes away one more vector width.
function Invoke-XunitAtEachWidth([string] $Name, [string] $Folder) {
    Invoke-Xunit $Name $Folder
    [hashtable] $switches = @{}
    foreach ($step in @('no 512-bit vectors', 'DOTNET_EnableAVX512'), @('no 256-bit vectors', 'DOTNET_EnableAVX2'), @('no vectors', 'DOTNET_EnableHWIntrinsic')) {
        $switches[$step[1]] = '0'
        Invoke-Xunit "$Name, $($step[0])" $Folder '--filter', 'Uses=Vectors' $switches
    }
}

function Invoke-FrameworkXunit([string] $Name) {
    [string[]] $runtime = @(if ([Environment]::OSVersion.Platform -ne 'Win32NT') { 'mono' })
    if ($runtime -and -not (Get-Command mono -CommandType Application -ErrorAction Ignore)) {
        Write-Host "`n== $Name`nSkipped, because Mono is not installed."
        $totals.Skipped += 'Mono is not installed'
        return
    }

    Invoke-Suite $Name -Run {
        [string[]] $commandLine = $runtime + "$packages/xunit.runner.console/2.9.3/tools/net472/xunit.console.exe" +
        "$project/bin/Release/net472/StringMatch.Engine.Tests.dll", '-noappdomain', '-nologo', '-xml', "$args"
        Invoke-Program @commandLine
    } -Count {
        $counts = $args[0].assemblies.assembly
        $counts.passed, ([int] $counts.failed + $counts.GetAttribute('errors'))
        $counts.SelectNodes('.//test/reason') | ForEach-Object { $_.InnerText }
    }
}

function Invoke-ModuleTests([string] $Name, [string] $Folder, [string] $Framework) {
    # The Pester files are written for PowerShell 7.
    [string[]] $commandLine = @(
        if ($PSEdition -eq 'Core') { Get-PowerShellCommandLine } else { 'dotnet', 'tool', 'exec', '-y', 'PowerShell@7.6.10', '--', '-NoProfile', '-NonInteractive' }
        '-File', "$PSScriptRoot/Module/Invoke-Pester.ps1", '-Pester', "$packages/pester/6.2.0/tools/Pester.psd1"
        '-Manifest', "$Folder/StringMatch.psd1", '-Framework', $Framework
        if ($Filter) { '-Filter', ($Filter -join ',') }
    )

    # The files that a filter picks may hold only tests that run once.
    Invoke-Suite $Name -MayBeEmpty:($Filter -and $Framework -ne 'all') -Run {
        Invoke-Program @commandLine -Report "$args"
    } -Count {
        $counts = $args[0].testsuites
        $counts.SelectNodes('.//testcase[@status="Passed"]').Count, ([int] $counts.failures + $counts.errors)
        $counts.SelectNodes('.//testcase/skipped') | ForEach-Object { $_.GetAttribute('message') -replace '^.*?because (.*?)\.?$', '$1' -replace '^$', 'marked to be skipped' }
    }
}

# A copy of the module with one build. For net472, its loader takes the edition for Windows PowerShell.
function Copy-Module([string] $Framework) {
    [string] $copy = "$results/$Framework/StringMatch"
    $null = New-Item -ItemType Directory -Path "$results/$Framework"
    Copy-Item -LiteralPath $stage -Destination $copy -Recurse
    Get-ChildItem -LiteralPath $copy -Filter net* | Where-Object Name -NE $Framework | Remove-Item -Recurse
    if ($Framework -eq 'net472') {
        [IO.File]::WriteAllText("$copy/Find-Assembly.ps1", [IO.File]::ReadAllText("$stage/Find-Assembly.ps1").Replace('$PSEdition', "'Desktop'"))
    }
    $copy
}

if (Test-Path -LiteralPath $results) {
    Remove-Item -LiteralPath $results -Recurse -Force
}
$null = New-Item -ItemType Directory -Path $results
Invoke-Program dotnet build $project --configuration Release --nologo --verbosity quiet
[string] $packages = Get-NuGetFolder

if (-not $Filter) {
    Invoke-XunitAtEachWidth 'Engine' "$project/bin/Release/net10.0"
    if ($precompiled) {
        Copy-Item -LiteralPath "$project/bin/Release/net10.0" -Destination "$results/precompiled" -Recurse
        Copy-Item -LiteralPath "$precompiled/StringMatch.Engine.dll" -Destination "$results/precompiled"
        Invoke-XunitAtEachWidth 'Engine, precompiled' "$results/precompiled"
    } else {
        $totals.Skipped += 'The ReadyToRun compiler is not installed'
    }

    Invoke-FrameworkXunit 'Engine, net472'
}

Invoke-ModuleTests 'Module' $stage 'all'
foreach ($framework in 'net8.0', 'net472') {
    Invoke-ModuleTests "Module, $framework" (Copy-Module $framework) $framework
}

Write-Host
foreach ($reason in $totals.Skipped | Group-Object) {
    if ($RequireTools -and $reason.Name -match 'is not installed') {
        Write-Host "$($reason.Count) could not run: $($reason.Name)"
        $totals.Failed += $reason.Count
    } else {
        Write-Host "$($reason.Count) skipped: $($reason.Name)"
    }
}
"$($totals.Passed) passed, $($totals.Failed) failed"
exit [int] ($totals.Failed -gt 0)
