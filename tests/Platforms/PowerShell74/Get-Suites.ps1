# The oldest PowerShell 7 that the module supports. It is given the whole module, and must choose the net8.0 build.
param([string] $Folder)

[string[]] $powerShell = "$Folder/pwsh/pwsh", '-NoLogo', '-NoProfile', '-NonInteractive'
[hashtable] $suite = New-PesterSuite 'Module, PowerShell 7.4' net8.0 $powerShell

# Otherwise it would also see the modules of the newer PowerShell that starts it.
$suite.Environment.PSModulePath = "$Folder/pwsh/Modules"
$suite
