# The net8.0 build, as on a system for which nothing is precompiled: in this PowerShell, and on the SDK's .NET.

New-PesterSuite 'Module, net8.0' net8.0 -Module (Copy-Module net8.0)
New-SuiteForEachWidth 'Engine, net8.0' (Build-EngineTests)
