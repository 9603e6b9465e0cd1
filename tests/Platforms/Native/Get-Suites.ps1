# This system: the module in this PowerShell, and the engine that it loads on the SDK's .NET.

if ($Filter) {
    return New-PesterSuite Module all
}

# Apart from the rest, these let two cores end together.
[string] $largeInputs = 'Archives,Limits'
New-PesterSuite Module all -Exclude "Package,Remoting,$largeInputs"
New-PesterSuite 'Module, large inputs' all -Files $largeInputs

[string] $system = Get-PrecompiledSystem
if ($system) {
    New-XunitSuite 'Engine, precompiled' (Get-XunitRunner) (Copy-PrecompiledTests $system)
} else {
    New-XunitSuite Engine (Get-XunitRunner) (Build-EngineTests)
    $totals.SkipReasons += 'The ReadyToRun compiler is not installed'
}
