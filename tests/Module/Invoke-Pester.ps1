# Runs the Pester files in this process, which must not have loaded the module yet.
param([string] $Pester, [string] $Manifest, [ValidateSet('all', 'net8.0', 'net472')] [string] $Framework, [string] $Report, [string] $Filter = '*')

$ErrorActionPreference = 'Stop'
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'
$env:STRINGMATCH_TEST_MANIFEST = Convert-Path -LiteralPath $Manifest
$env:STRINGMATCH_TEST_FRAMEWORK = $Framework
Import-Module $Pester
Import-Module $Manifest

$configuration = New-PesterConfiguration
$configuration.Run.Path = @(foreach ($name in $Filter -split ',') {
        (Get-ChildItem -LiteralPath $PSScriptRoot -Filter "$name.Tests.ps1").FullName ?? $(throw "No Pester file fits '$name.Tests.ps1'.")
    })
if ($Framework -ne 'all') {
    $configuration.Filter.ExcludeTag = 'Once'
}
$configuration.Run.Exit = $true
$configuration.TestResult.Enabled = $true
$configuration.TestResult.OutputFormat = 'JUnitXml'
$configuration.TestResult.OutputPath = $Report
Invoke-Pester -Configuration $configuration
