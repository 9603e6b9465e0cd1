# Runs the Pester files in this process, which must not have loaded the module yet.
param([string] $Pester, [string] $Report, [string] $Filter = '*')

$ErrorActionPreference = 'Stop'
Import-Module $Pester
Import-Module "$PSScriptRoot/../../out/StringMatch/StringMatch.psd1"

$configuration = New-PesterConfiguration
$configuration.Run.Path = @(foreach ($name in $Filter -split ',') { (Get-ChildItem -LiteralPath $PSScriptRoot -Filter "$name.Tests.ps1").FullName })
$configuration.Run.Exit = $true
$configuration.TestResult.Enabled = $true
$configuration.TestResult.OutputFormat = 'JUnitXml'
$configuration.TestResult.OutputPath = $Report
Invoke-Pester -Configuration $configuration
