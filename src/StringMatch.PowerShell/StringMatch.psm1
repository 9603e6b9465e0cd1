# No cmdlet but Import-Module is used here: loading their modules would double the time of the import.
[string] $framework = if ($PSEdition -eq 'Core') { 'net8.0' } else { 'net472' }
if ($PSEdition -eq 'Core' -and $PSVersionTable.PSVersion -lt '7.4') {
    throw "StringMatch needs PowerShell 7.4 or later, or Windows PowerShell 5.1. This is PowerShell $($PSVersionTable.PSVersion)."
}

# The assemblies are beside this file in an installed module, and under out/ in a checkout.
[string] $assembly = "$PSScriptRoot/$framework/StringMatch.PowerShell.dll"
if (-not [IO.File]::Exists($assembly)) {
    $assembly = [IO.Path]::GetFullPath("$PSScriptRoot/../../out/StringMatch/$framework/StringMatch.PowerShell.dll")
}
if (-not [IO.File]::Exists($assembly)) {
    throw 'StringMatch is not built yet. Run ./build.ps1 in the checkout, then import it again.'
}

Import-Module -Name $assembly
