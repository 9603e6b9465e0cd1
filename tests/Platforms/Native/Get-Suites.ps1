# This system: the module in this PowerShell, and the engine that it loads on the SDK's .NET at each vector width.

if ($Filter) {
    return New-PesterSuite Module all
}

# Packaging builds a clone, which takes about as long as all the other Pester files.
New-PesterSuite 'Module, packaged' all -Files Package
New-PesterSuite Module all -Exclude Package

[string] $system = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier
if (Test-Path -LiteralPath "$stage/net10.0-$system") {
    New-SuiteForEachWidth 'Engine, precompiled' (Copy-PrecompiledTests $system)
} else {
    New-SuiteForEachWidth Engine (Build-EngineTests)
    $totals.SkipReasons += 'The ReadyToRun compiler is not installed'
}
