# In a new process each kind of statement here costs milliseconds, even unrun, so the rarer cases have a file of their
# own. Constrained language mode is one of them, as it lets a script read properties but not call these methods.
if ($ExecutionContext.SessionState.LanguageMode -eq 'FullLanguage') {
    # Such as net10.0-linux-x64. .NET Framework names no system here, so no folder fits it.
    [string] $precompiled = "net$([Environment]::Version.Major).0-$([AppContext]::GetData('RUNTIME_IDENTIFIER'))"
    [string] $assembly = "$PSScriptRoot/$precompiled/StringMatch.PowerShell.dll"
    if ([IO.File]::Exists($assembly)) {
        Import-Module -Name $assembly
        return
    }
}
Import-Module -Name (& "$PSScriptRoot/Find-Assembly.ps1")
