# Lints the scripts with PowerShell's own parser: syntax, aliases, and types on parameters outside the tests.
$ErrorActionPreference = 'Stop'

[string] $root = [IO.Path]::GetFullPath("$PSScriptRoot/..")
[object[]] $scripts = @(Get-ChildItem -LiteralPath $root -File) + @(Get-ChildItem -LiteralPath "$root/src", "$root/tests" -Recurse -File) |
    Where-Object { $_.Extension -in '.ps1', '.psm1', '.psd1' -and $_.FullName -notmatch '[\\/](bin|obj)[\\/]' }
[string[]] $aliases = (Get-Alias).Name

[string[]] $faults = @(foreach ($script in $scripts) {
        $errors = $null
        $tree = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref] $null, [ref] $errors)
        $errors | ForEach-Object { "$($script.FullName):$($_.Extent.StartLineNumber): $($_.Message)" }
        foreach ($node in $tree.FindAll({ $true }, $true)) {
            if ($node -is [Management.Automation.Language.CommandAst] -and $node.GetCommandName() -in $aliases) {
                "$($script.FullName):$($node.Extent.StartLineNumber): '$($node.GetCommandName())' is an alias."
            }
            if ($node -is [Management.Automation.Language.ParameterAst] -and $script.FullName -notmatch '[\\/]tests[\\/]Module[\\/]' -and
                -not ($node.Attributes | Where-Object { $_ -is [Management.Automation.Language.TypeConstraintAst] })) {
                "$($script.FullName):$($node.Extent.StartLineNumber): $($node.Name) has no type."
            }
        }
    })

if ($faults) {
    throw ($faults -join "`n")
}
Write-Host "$($scripts.Count) scripts are clean."
