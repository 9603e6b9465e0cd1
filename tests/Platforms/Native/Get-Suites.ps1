# This system: the module in this PowerShell, and the engine on the SDK's .NET at each vector width.

# After the whole suite, each run takes away one more vector width.
function New-SuiteForEachWidth([string] $Name, [string] $Folder) {
    [string] $console = "$packages/xunit.runner.console/2.9.3/tools/net6.0/xunit.console.dll"
    [string[]] $runner = 'dotnet', 'exec', '--roll-forward', 'LatestMajor', $console
    New-XunitSuite $Name $runner $Folder

    $steps = [ordered] @{
        DOTNET_EnableAVX512      = 'no 512-bit vectors'
        DOTNET_EnableAVX2        = 'no 256-bit vectors'
        DOTNET_EnableHWIntrinsic = 'no vectors'
    }
    [hashtable] $switches = @{}
    foreach ($step in $steps.GetEnumerator()) {
        $switches[$step.Key] = '0'
        (New-XunitSuite "$Name, $($step.Value)" $runner $Folder -VectorsOnly) + @{ Environment = $switches.Clone() }
    }
}

if ($Filter) {
    return New-PesterSuite Module all
}

# Packaging builds a clone, which takes about as long as all the other Pester files.
New-PesterSuite 'Module, packaged' all -Files Package
New-PesterSuite Module all -Exclude Package
New-SuiteForEachWidth Engine (Build-EngineTests)

[string] $system = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier
if (Test-Path -LiteralPath "$stage/net10.0-$system") {
    New-SuiteForEachWidth 'Engine, precompiled' (Copy-PrecompiledTests $system)
} else {
    $totals.SkipReasons += 'The ReadyToRun compiler is not installed'
}
