# The net472 build: the engine on .NET Framework or on Mono, and the cmdlets in this PowerShell.

# The copy's loader is made to take its branch for Windows PowerShell.
[string] $module = Copy-Module net472
[string] $loader = "$module/Find-Assembly.ps1"
[IO.File]::WriteAllText($loader, [IO.File]::ReadAllText($loader).Replace('$PSEdition', "'Desktop'"))
New-PesterSuite 'Module, net472' net472 -Module $module

[string] $console = "$packages/xunit.runner.console/2.9.3/tools/net472/xunit.console.exe"
if ($IsWindows) {
    New-XunitSuite 'Engine, .NET Framework' $console (Build-EngineTests net472) -Share 0.5
} elseif (Get-Command mono -CommandType Application -ErrorAction Ignore) {
    New-XunitSuite 'Engine, Mono' ('mono', $console) (Build-EngineTests net472) -Share 0.5
} else {
    $totals.SkipReasons += 'Mono is not installed'
}
