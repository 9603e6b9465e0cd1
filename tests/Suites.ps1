# A suite is a job (see Jobs.ps1) that writes a Report. Part of Invoke-Tests.ps1.

[string] $testAssembly = 'StringMatch.Engine.Tests.dll'

# $Runner starts xunit's console runner. A filter picks Pester files, so then there is no such suite.
function New-XunitSuite {
    param(
        [string] $Name,
        [string[]] $Runner,
        [string] $Folder,
        [switch] $VectorsOnly,
        [switch] $OnWindows,

        # Of the property tests' cases, for a run that repeats Native's on another system or runtime.
        [double] $Share = 1
    )

    if ($Filter) {
        return
    }

    [string] $report = "$results/$(Get-FileNameFor $Name).xml"
    @{
        Name        = $Name
        Report      = $report
        Environment = $Share -eq 1 ? @{} : @{ STRINGMATCH_TEST_SCALE = "$Share" }
        CommandLine = @(
            $Runner
            "$Folder/$testAssembly", '-noappdomain', '-nologo', '-nocolor', '-xml', $report
            if ($VectorsOnly) { '-trait', 'Uses=Vectors' }

            # These test a way of working that the engine never takes on Windows.
            if ($OnWindows -or $IsWindows) { '-notrait', 'NotOn=Windows' }
        )
    }
}

# xunit's console runner, on the SDK's .NET.
function Get-XunitRunner {
    'dotnet', 'exec', '--roll-forward', 'LatestMajor', "$packages/xunit.runner.console/2.9.3/tools/net6.0/xunit.console.dll"
}

function New-PesterSuite {
    param(
        [string] $Name,
        [string] $Framework,
        [string[]] $PowerShell = (Get-PowerShellCommandLine),
        [string] $Module = $stage,
        [string] $Files = $Filter,
        [string] $Exclude
    )

    [string] $report = "$results/$(Get-FileNameFor $Name).xml"
    @{
        Name        = $Name
        Report      = $report

        # The files that a filter picks may hold only tests that run once.
        MayBeEmpty  = $Filter -and $Framework -ne 'all'

        # A fifth of the time would go to recompiling parts of PowerShell that run only some hundred times. In hex.
        Environment = @{ DOTNET_TC_CallCountThreshold = '1000' }
        CommandLine = @(
            $PowerShell
            '-File', "$PSScriptRoot/Module/Invoke-Pester.ps1", '-Pester', "$packages/pester/6.2.0/tools/Pester.psd1"
            '-Manifest', "$Module/StringMatch.psd1", '-Framework', $Framework, '-Report', $report
            if ($Files) { '-Filter', $Files }
            if ($Exclude) { '-Exclude', $Exclude }
        )
    }
}

# Builds the engine's tests, and gives their folder.
function Build-EngineTests([string] $Framework = 'net10.0') {
    [string] $project = "$PSScriptRoot/StringMatch.Engine.Tests"
    if (-not $Filter -and $builtFrameworks.Add($Framework)) {
        Invoke-Dotnet build $project --framework $Framework --no-restore '-p:RunAnalyzers=false' | Out-Host
    }
    "$project/bin/Release/$Framework"
}

# This system's name, if the staged module is precompiled for it.
function Get-PrecompiledSystem {
    [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier | Where-Object { Test-Path -LiteralPath "$stage/net10.0-$_" }
}

# Gives a copy of the engine's tests that runs a system's precompiled engine.
function Copy-PrecompiledTests([string] $System) {
    [string] $copy = "$results/$System"
    if (-not $Filter -and -not (Test-Path -LiteralPath $copy)) {
        Copy-Item -LiteralPath (Build-EngineTests) -Destination $copy -Recurse
        Copy-Item -LiteralPath "$stage/net10.0-$System/StringMatch.Engine.dll" -Destination $copy
    }
    $copy
}

# Gives a copy of the module with one build.
function Copy-Module([string] $Framework) {
    [string] $copy = "$results/$Framework/StringMatch"
    Reset-Folder "$results/$Framework"
    Copy-Item -LiteralPath $stage -Destination $copy -Recurse
    Get-ChildItem -LiteralPath $copy -Filter net* | Where-Object Name -NE $Framework | Remove-Item -Recurse
    $copy
}

# Scores a suite that has ended. One that ran no test, or failed without saying so, counts as a failed test. So does
# each skipped test whose name and reason do not match the suite's SkipsMustMention.
function Measure-Suite([hashtable] $Suite) {
    [hashtable] $counts = Read-Report $Suite.Report
    [hashtable[]] $excused, [hashtable[]] $unexcused =
        $counts.Skipped.Where({ "$($_.Test) $($_.Reason)" -cmatch $Suite.SkipsMustMention }, 'Split')

    [string[]] $faults = @(
        if ($Suite.Failure) { $Suite.Failure }
        if ($counts.Passed + $counts.Failed -eq 0 -and -not $Suite.MayBeEmpty) { 'It counted no test.' }
        $unexcused | ForEach-Object { "It skipped this, with no word of $($Suite.SkipsMustMention): $($_.Test)" }
    )
    $Suite.Failure = $faults -join "`n"

    @{
        Passed      = $counts.Passed
        Failed      = [Math]::Max($counts.Failed + $unexcused.Count, [int] ($faults.Count -gt 0))
        SkipReasons = @($excused | ForEach-Object { $_.Reason ? $_.Reason : 'marked to be skipped' })
    }
}

# Shows a failed suite's log without the files that passed.
function Show-Failure([hashtable] $Suite) {
    Write-Host "`n== What failed in $($Suite.Name)"
    [IO.File]::ReadAllLines($Suite.Log) | Where-Object { -not $_.Contains('[+] ') } | Write-Host
    Write-Host $Suite.Failure
}

# Gives the numbers of tests that passed and failed, and the name and reason of each that was skipped.
function Read-Report([string] $Path) {
    if (-not (Test-Path -LiteralPath $Path)) {
        return @{ Passed = 0; Failed = 0; Skipped = @() }
    }

    $report = [xml] [IO.File]::ReadAllText($Path)
    if ($report.assemblies) {
        return Read-XunitReport $report
    }
    Read-PesterReport $report
}

function Read-XunitReport([xml] $Report) {
    @{
        Passed  = $Report.SelectNodes('//test[@result="Pass"]').Count
        Failed  = $Report.SelectNodes('//test[@result="Fail"] | //errors/error').Count
        Skipped = @(foreach ($test in $Report.SelectNodes('//test[@result="Skip"]')) {
                @{ Test = $test.GetAttribute('name'); Reason = $test.InnerText }
            })
    }
}

function Read-PesterReport([xml] $Report) {
    @{
        Passed  = $Report.SelectNodes('//testcase[@status="Passed"]').Count
        Failed  = [int] $Report.testsuites.failures + $Report.testsuites.errors
        Skipped = @(foreach ($test in $Report.SelectNodes('//testcase[skipped]')) {
                [string] $reason = $test['skipped'].GetAttribute('message') -replace '^.*?because (.*?)\.?$', '$1'
                @{ Test = $test.GetAttribute('name'); Reason = $reason }
            })
    }
}
