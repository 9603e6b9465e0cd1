<#
.SYNOPSIS
Builds, tests, lints and benchmarks StringMatch.

.PARAMETER Task
Build      Builds in Release and stages the module in out/StringMatch.
Test       Builds, then runs the xunit and Pester tests.
Lint       Checks formatting, the analyzers' rules and the scripts.
Benchmark  Builds, then times the module beside its peers.
Help       Builds, then updates docs/commands and the MAML. Needs Microsoft.PowerShell.PlatyPS.

.PARAMETER Filter
For Test, a wildcard on the names of the Pester files to run, in place of all tests.
For Benchmark, wildcards on the names of the rows to run.

.PARAMETER SamplePath
For Benchmark, a folder of text to sample from, in place of generated text.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Lint', 'Benchmark', 'Help')]
    [string] $Task = 'Build',

    [string[]] $Filter,

    [string] $SamplePath
)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/tests/Processes.ps1"

[string] $solution = "$PSScriptRoot/StringMatch.sln"
[string] $stage = "$PSScriptRoot/out/StringMatch"
[string] $moduleSource = 'src/StringMatch.PowerShell'

function Build-Module {
    Invoke-Program dotnet build "$PSScriptRoot/$moduleSource" --configuration Release --nologo --verbosity quiet
    if (Test-Path -LiteralPath $stage) {
        Remove-Item -LiteralPath $stage -Recurse -Force
    }

    foreach ($framework in 'net8.0', 'net472') {
        $null = New-Item -ItemType Directory -Path "$stage/$framework"
        Get-ChildItem -LiteralPath "$PSScriptRoot/$moduleSource/bin/Release/$framework" -Filter *.dll | Copy-Item -Destination "$stage/$framework"
    }

    $null = New-Item -ItemType Directory -Path "$stage/Formatting"
    Get-ChildItem -LiteralPath "$PSScriptRoot/$moduleSource/Formatting" -Filter *.ps1xml | Copy-Item -Destination "$stage/Formatting"
    Copy-Item -LiteralPath "$PSScriptRoot/$moduleSource/StringMatch.psm1" -Destination $stage

    # Get-Help looks beside the manifest and beside the assembly. A checkout's manifest is elsewhere.
    foreach ($folder in $stage, "$stage/net8.0", "$stage/net472") {
        Copy-Item -LiteralPath "$PSScriptRoot/$moduleSource/en-US" -Destination $folder -Recurse
    }

    # The manifest names its files as they lie in the checkout.
    [IO.File]::WriteAllText("$stage/StringMatch.psd1", [IO.File]::ReadAllText("$PSScriptRoot/StringMatch.psd1").Replace("$moduleSource/", ''))
    Write-Host "Built $([IO.Path]::GetFullPath($stage))"
}

switch ($Task) {
    'Build' {
        Build-Module
    }
    'Test' {
        Build-Module
        & "$PSScriptRoot/tests/Invoke-Tests.ps1" -Filter $Filter
        exit $LASTEXITCODE
    }
    'Lint' {
        Invoke-Program dotnet build $solution --configuration Release --nologo --verbosity quiet
        Invoke-Program dotnet format $solution --verify-no-changes --no-restore
        & "$PSScriptRoot/tests/Test-Scripts.ps1"
    }
    'Benchmark' {
        Build-Module
        Invoke-Program dotnet build "$PSScriptRoot/tests/Benchmarks" --configuration Release --nologo --verbosity quiet
        [string[]] $options = @(
            if ($Filter) { '-Filter', ($Filter -join ',') }
            if ($SamplePath) { '-SamplePath', (Convert-Path -LiteralPath $SamplePath) }
        )
        Invoke-PowerShell -File "$PSScriptRoot/tests/Benchmarks/Invoke-Benchmark.ps1" @options
    }
    'Help' {
        Build-Module
        Invoke-PowerShell -File "$PSScriptRoot/docs/Update-Help.ps1"
    }
}
