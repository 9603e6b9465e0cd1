# Lints the C# in src for what the analyzers cannot check: long lines, and platform code outside its folder.
param([string] $Root = "$PSScriptRoot/..")

$ErrorActionPreference = 'Stop'

[int] $maxColumns = 120
[string] $platformFolder = 'src/StringMatch.Engine/Platform/'

[string[]] $sources = Get-ChildItem -LiteralPath "$Root/src" -Recurse -File -Filter *.cs -Name |
    ForEach-Object { "src/$_" -replace '\\', '/' } |
    Where-Object { $_ -notmatch '/(bin|obj)/' }

function Find-Fault([string] $Source) {
    [bool] $isPlatformCode = $Source.StartsWith($platformFolder)
    [int] $number = 0
    foreach ($line in [IO.File]::ReadAllLines("$Root/$Source")) {
        $number++
        if ($line.Length -gt $maxColumns) {
            "${Source}:${number}: The line has $($line.Length) columns, and may have $maxColumns."
        }
        if (-not $isPlatformCode -and $line -cmatch '^\s*#\s*if\b|\b(DllImport|LibraryImport)') {
            "${Source}:${number}: $($Matches[0].Trim()) belongs in $platformFolder."
        }
    }
}

[string[]] $faults = @($sources | ForEach-Object { Find-Fault $_ })
if ($faults) {
    $faults | Write-Host
    throw "The sources have $($faults.Count) faults."
}
Write-Host "$($sources.Count) sources are clean."
