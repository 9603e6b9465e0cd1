# The vector tests of both builds of the engine, as on older processors. Each run takes away one more width.

if ($Filter) {
    return
}

$builds = [ordered] @{ 'net8.0' = Build-EngineTests }
[string] $system = Get-PrecompiledSystem
if ($system) {
    $builds.precompiled = Copy-PrecompiledTests $system
}

[hashtable[]] $steps = @(
    if ([Runtime.Intrinsics.Vector512]::IsHardwareAccelerated) {
        @{ Switch = 'DOTNET_EnableAVX512'; Name = 'no 512-bit vectors' }
    }
    @{ Switch = 'DOTNET_EnableAVX2'; Name = 'no 256-bit vectors' }
    @{ Switch = 'DOTNET_EnableHWIntrinsic'; Name = 'no vectors' }
)
[hashtable] $switches = @{}
foreach ($step in $steps) {
    $switches[$step.Switch] = '0'
    foreach ($build in $builds.Keys) {
        [string] $name = "Engine, $build, $($step.Name)"
        [hashtable] $suite = New-XunitSuite $name (Get-XunitRunner) $builds[$build] -VectorsOnly -Share 0.5
        $suite.Environment += $switches
        $suite
    }
}
