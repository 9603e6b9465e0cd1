# Runs the Pester files in this process, which must not have loaded the module yet.
param(
    [string] $Pester,
    [string] $Manifest,

    # The build that the module should load. Only 'all', the best that fits, also runs the tests tagged Once.
    [ValidateSet('all', 'net8.0', 'net472')]
    [string] $Framework,

    [string] $Report,

    # Wildcards on the names of the files to run, and of those to leave out, with commas between them.
    [string] $Filter = '*',
    [string] $Exclude
)

$ErrorActionPreference = 'Stop'
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'
$env:STRINGMATCH_TEST_MANIFEST = Convert-Path -LiteralPath $Manifest
$env:STRINGMATCH_TEST_FRAMEWORK = $Framework
Import-Module (Convert-Path -LiteralPath $Pester)
Import-Module $env:STRINGMATCH_TEST_MANIFEST

function Find-TestFile([string] $Names) {
    foreach ($name in $Names.Split(',', [StringSplitOptions]::RemoveEmptyEntries)) {
        [string[]] $paths = (Get-ChildItem -LiteralPath $PSScriptRoot -Filter "$name.Tests.ps1").FullName
        if (-not $paths) {
            throw "No Pester file fits '$name.Tests.ps1'."
        }
        $paths
    }
}

$configuration = New-PesterConfiguration
$configuration.Run.Path = @(Find-TestFile $Filter | Where-Object { $_ -notin (Find-TestFile $Exclude) })
if ($Framework -ne 'all') {
    $configuration.Filter.ExcludeTag = 'Once'
}
$configuration.Run.Exit = $true
$configuration.TestResult.Enabled = $true
$configuration.TestResult.OutputFormat = 'JUnitXml'
$configuration.TestResult.OutputPath = $Report
Invoke-Pester -Configuration $configuration
