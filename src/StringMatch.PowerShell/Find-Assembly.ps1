# Gives the assembly to import where the loader has not found a precompiled build beside itself.

if ($PSEdition -eq 'Core' -and $PSVersionTable.PSVersion -lt '7.4') {
    throw ('StringMatch needs PowerShell 7.4 or later, or Windows PowerShell 5.1. ' +
        "This is PowerShell $($PSVersionTable.PSVersion).")
}

[string[]] $builds = 'net472'
if ($PSEdition -eq 'Core') {
    [string] $system = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier
    $builds = "net$([Environment]::Version.Major).0-$system", 'net8.0'
}

# The builds are beside this file in an installed module, and under out/ in a checkout.
foreach ($folder in $PSScriptRoot, "$PSScriptRoot/../../out/StringMatch") {
    foreach ($build in $builds) {
        [string] $path = "$folder/$build/StringMatch.PowerShell.dll"

        # The cmdlets take long to load, so they serve only where the methods may not be called.
        if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') {
            if (Test-Path -LiteralPath $path) {
                return Convert-Path -LiteralPath $path
            }
        } elseif ([IO.File]::Exists($path)) {
            return [IO.Path]::GetFullPath($path)
        }
    }
}
throw 'StringMatch is not built yet. Run ./build.ps1 in the checkout, then import it again.'
