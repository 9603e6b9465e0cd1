# The net8.0 build, as on a system for which nothing is precompiled: on the SDK's .NET, and in this PowerShell.

New-XunitSuite 'Engine, net8.0' (Get-XunitRunner) (Build-EngineTests) -Share 0.25

# PowerShell74 runs every file on this build. These depend on the host: on how it loads, or on its private parts.
[string] $files = $Filter ? $Filter : 'Archives,Hints,LongPipelines,Package,Pdf,Surface,Views'
New-PesterSuite 'Module, net8.0' net8.0 -Module (Copy-Module net8.0) -Files $files
