# The net8.0 build in this PowerShell, as on a system for which nothing is precompiled.

New-PesterSuite 'Module, net8.0' net8.0 -Module (Copy-Module net8.0)
