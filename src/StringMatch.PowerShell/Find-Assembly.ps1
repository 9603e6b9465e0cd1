# Gives the assembly to import where no precompiled build lies beside the loader.
param([string] $Precompiled)

if ($PSEdition -eq 'Core' -and $PSVersionTable.PSVersion -lt '7.4') {
    throw "StringMatch needs PowerShell 7.4 or later, or Windows PowerShell 5.1. This is PowerShell $($PSVersionTable.PSVersion)."
}

# The builds are beside this file in an installed module, and under out/ in a checkout.
[string] $portable = if ($PSEdition -eq 'Core') { 'net8.0' } else { 'net472' }
foreach ($build in $portable, "../../out/StringMatch/$Precompiled", "../../out/StringMatch/$portable") {
    [string] $path = [IO.Path]::GetFullPath("$PSScriptRoot/$build/StringMatch.PowerShell.dll")
    if ([IO.File]::Exists($path)) {
        return $path
    }
}
throw 'StringMatch is not built yet. Run ./build.ps1 in the checkout, then import it again.'
