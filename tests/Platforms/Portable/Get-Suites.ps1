# The net8.0 build, as on a system for which nothing is precompiled: on the SDK's .NET, and in this PowerShell.

New-PesterSuite 'Module, net8.0' net8.0 -Module (Copy-Module net8.0)
New-XunitSuite 'Engine, net8.0' (Get-XunitRunner) (Build-EngineTests)
