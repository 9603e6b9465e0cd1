<#
.SYNOPSIS
Builds, tests, lints, benchmarks, fuzzes, packages and installs StringMatch.

.PARAMETER Task
Build      Builds in Release and stages the module in out/StringMatch.
Test       Builds, then runs the xunit and Pester tests.
Lint       Checks formatting, the analyzers' rules, the sources' layout and the scripts. Needs Node.js.
Benchmark  Builds, then times the module beside its peers.
Fuzz       Gives each parser changed inputs, guided by coverage. Those that show a fault are left in out/fuzz.
Help       Builds, then updates docs/commands and the MAML. Needs Microsoft.PowerShell.PlatyPS.
Package    Builds, then writes the packages of the module, StringMatch.Engine and StringMatch.Formats to out.
Install    Builds, then installs the module for the current user and this edition of PowerShell.

.PARAMETER Filter
For Test, wildcards on the names of the Pester files to run, in place of all tests.
For Benchmark, wildcards on the names of the rows to run.
For Fuzz, wildcards on the names of the targets to run.

.PARAMETER Minutes
For Fuzz, the processor time for each target.

.PARAMETER Platform
For Test, where to run the tests. The default, Native, is this system with this PowerShell and the SDK's .NET.
docs/platforms.md says what each of the others runs and needs.

.PARAMETER SamplePath
For Benchmark, a folder of text to sample from, in place of generated text.

.PARAMETER Seed
For Benchmark, decides which patterns are drawn from the sample. For Fuzz, decides the changes.

.PARAMETER RequireTools
For Test, counts a test that is skipped because a tool is not installed as a failure.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Lint', 'Benchmark', 'Fuzz', 'Help', 'Package', 'Install')]
    [string] $Task = 'Build',

    [string[]] $Filter,

    [string] $SamplePath,

    [int] $Seed = 1,

    [switch] $RequireTools,

    [ValidateSet('Native', 'Windows', 'PowerShell74', 'Arm64', 'NetFramework', 'Portable', 'NarrowVectors', 'Packaged')]
    [string[]] $Platform = 'Native',

    [ValidateRange(0, 10000)]
    [double] $Minutes = 10
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'

[string] $root = $PSScriptRoot
[string] $stage = [IO.Path]::GetFullPath("$root/out/StringMatch")

. "$root/tests/Processes.ps1"
. "$root/build/Module.ps1"
. "$root/build/Notices.ps1"
. "$root/build/Packages.ps1"

switch ($Task) {
    'Build' {
        Build-Module
    }
    'Test' {
        [string[]] $otherSystems = @(if ('Windows' -in $Platform) { 'win-x64' })

        # The analyzers take most of a build's time, and Lint runs them. The compiler ends before profiling it pays.
        Use-Environment @{ RunAnalyzers = 'false'; DOTNET_TieredPGO = '0' } { Build-Module -OtherSystems $otherSystems }

        [string[]] $commandLine = @(
            Get-PowerShell7CommandLine
            '-File', "$root/tests/Invoke-Tests.ps1", '-Platform', ($Platform -join ',')

            # On Linux, PowerShell would expand a wildcard that stood alone to the names of files.
            if ($Filter) { "-Filter:$($Filter -join ',')" }
            if ($RequireTools) { '-RequireTools' }
        )

        # The totals are the last line, so a failure is passed on as an exit code and not thrown.
        [string] $program, [string[]] $arguments = $commandLine
        & $program @arguments
        exit $LASTEXITCODE
    }
    'Lint' {
        & "$root/tests/Test-Scripts.ps1"
        & "$root/tests/Test-Sources.ps1"
        & "$root/tests/Test-Page.ps1"
        Invoke-Dotnet build "$root/StringMatch.sln" --no-incremental

        # The build has run the analyzers, so this checks only white space and the order of usings.
        Invoke-Program dotnet format "$root/StringMatch.sln" --verify-no-changes --no-restore --diagnostics IMPORTS
    }
    'Benchmark' {
        # A compiler that stays running keeps a core busy for many seconds after the build.
        Build-Module -Options '--disable-build-servers'
        Invoke-Dotnet build "$root/tests/Benchmarks" --disable-build-servers
        [string[]] $options = @(
            '-Seed', $Seed
            if ($Filter) { "-Filter:$($Filter -join ';')" }
            if ($SamplePath) { '-SamplePath', (Convert-Path -LiteralPath $SamplePath) }
        )
        Invoke-PowerShell -File "$root/tests/Benchmarks/Invoke-Benchmark.ps1" @options
    }
    'Fuzz' {
        Invoke-Dotnet build "$root/tests/Fuzz"
        & "$root/tests/Fuzz/Invoke-Fuzz.ps1" -Filter $(if ($Filter) { $Filter } else { '*' }) -Minutes $Minutes -Seed $Seed
    }
    'Help' {
        Build-Module
        Invoke-PowerShell -File "$root/docs/Update-Help.ps1"
    }
    'Package' {
        Build-Module -RequirePrecompiled
        New-ModulePackage
        New-LibraryPackage StringMatch.Engine
        New-LibraryPackage StringMatch.Formats
    }
    'Install' {
        Build-Module
        Install-ForCurrentUser
    }
}
