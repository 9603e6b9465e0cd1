# The net8.0 build, as on a system for which nothing is precompiled: on the SDK's .NET, and in this PowerShell.

[string] $tests = Build-EngineTests
New-XunitSuite 'Engine, net8.0' (Get-XunitRunner) $tests -Share 0.25

# PowerShell74 gives this build all the cmdlets' tests. These show that a newer PowerShell loads each part of it.
[string] $files = $Filter ? $Filter : 'Desktop,Documents,Find-Substring,LongPipelines,Pdf,Surface,Views'
New-PesterSuite 'Module, net8.0' net8.0 -Module (Copy-Module net8.0) -Files $files

# Each run takes away one more vector width. No vector loop is precompiled, so these speak for every build.
[hashtable[]] $steps = @(
    if ([Runtime.Intrinsics.Vector512]::IsHardwareAccelerated) {
        @{ Switch = 'DOTNET_EnableAVX512'; Name = 'no 512-bit vectors' }
    }
    @{ Switch = 'DOTNET_EnableAVX2'; Name = 'no 256-bit vectors' }
    @{ Switch = 'DOTNET_EnableHWIntrinsic'; Name = 'no vectors' }
)
[hashtable] $switches = @{}
foreach ($step in $steps | Where-Object { -not $Filter }) {
    $switches[$step.Switch] = '0'
    [hashtable] $suite = New-XunitSuite "Engine, net8.0, $($step.Name)" (Get-XunitRunner) $tests -VectorsOnly
    $suite.Environment = $switches.Clone()
    $suite
}
