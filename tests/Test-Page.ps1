# Lints the script of the exported page and the one that tests it, and checks the types that their comments give.
# Needs Node.js.
param([string] $Root = "$PSScriptRoot/..")

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Processes.ps1"

[string[]] $scripts = 'src/StringMatch.PowerShell/Page/trace.js', 'tests/Module/drive-page.mjs'
[string] $rules = 'tests/eslint.config.mjs'

Push-Location -LiteralPath $Root
try {
    # Later major versions of ESLint bring packages that need Node.js 22.
    Invoke-Program npx --yes --package eslint@9.39.5 eslint --config $rules --max-warnings 0 @scripts $rules
    Invoke-Program npx --yes --package typescript@7.1.2 tsc --allowJs --checkJs --noEmit --strict `
        --target es2022 --module es2022 --lib 'es2022,dom' @scripts
} finally {
    Pop-Location
}
Write-Host "$($scripts.Count) scripts of the page are clean."
