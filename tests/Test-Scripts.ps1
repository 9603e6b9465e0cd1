# Lints every script with its own shell's parser. For PowerShell, it also checks for aliases, and for types on
# parameters outside the Pester files.
using namespace System.Management.Automation.Language

param([string] $Root = "$PSScriptRoot/..")

$ErrorActionPreference = 'Stop'

[string[]] $aliases = (Get-Alias).Name

# Gives paths from the root, and leaves out what a build or Git wrote.
function Find-File([string] $Folder) {
    foreach ($item in Get-ChildItem -LiteralPath "$Root/$Folder" -Force) {
        if (-not $item.PSIsContainer) {
            $Folder + $item.Name
        } elseif ($item.Name -notin '.git', '.vs', 'bin', 'obj', 'out') {
            Find-File "$Folder$($item.Name)/"
        }
    }
}

function Find-PowerShellFault([string] $Script) {
    $errors = $null
    $tree = [Parser]::ParseFile("$Root/$Script", [ref] $null, [ref] $errors)
    $errors | ForEach-Object { "${Script}:$($_.Extent.StartLineNumber): $($_.Message)" }

    foreach ($command in $tree.FindAll({ $args[0] -is [CommandAst] }, $true)) {
        if ($command.GetCommandName() -in $aliases) {
            "${Script}:$($command.Extent.StartLineNumber): '$($command.GetCommandName())' is an alias."
        }
    }

    if ($Script -like 'tests/Module/*') {
        return
    }
    foreach ($parameter in $tree.FindAll({ $args[0] -is [ParameterAst] }, $true)) {
        if (-not ($parameter.Attributes | Where-Object { $_ -is [TypeConstraintAst] })) {
            "${Script}:$($parameter.Extent.StartLineNumber): $($parameter.Name) has no type."
        }
    }
}

function Find-BashFault([string] $Script) {
    bash -n "$Root/$Script"
    if ($LASTEXITCODE -ne 0) {
        "${Script}: bash cannot parse it."
    }
}

[string[]] $files = Find-File ''
[string[]] $powerShellScripts = @($files -match '\.ps[md]?1$')

# Only Linux runs the bash scripts.
[string[]] $bashScripts = @(if ($IsLinux) { $files -match '\.sh$|^\.ci/run$' })

[string[]] $faults = @(
    $powerShellScripts | ForEach-Object { Find-PowerShellFault $_ }
    $bashScripts | ForEach-Object { Find-BashFault $_ }
)
if ($faults) {
    $faults | Write-Host
    throw "The scripts have $($faults.Count) faults."
}
Write-Host "$($powerShellScripts.Count + $bashScripts.Count) scripts are clean."
