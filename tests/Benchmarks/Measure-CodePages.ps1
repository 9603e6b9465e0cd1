<#
.SYNOPSIS
Measures how often a word is found in a file whose code page is not named, and how often in files that lack it.
.PARAMETER Path
Files, each in a folder whose name starts with that of its encoding, such as windows-1250 or koi8-r-russian.
#>
param(
    [Parameter(Mandatory)] [string[]] $Path,
    [int] $WordsPerLength = 3,
    [int] $Seed = 1
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../out/StringMatch"
$random = [Random]::new($Seed)
$lengths = [ordered] @{ '1' = 1, 1; '2' = 2, 2; '3' = 3, 3; '4-5' = 4, 5; '6+' = 6, 12 }

function Get-FolderEncoding([string] $File) {
    $name = (Split-Path (Split-Path $File) -Leaf) -replace ' .*' -replace '^cp949', 'ks_c_5601-1987' -replace '^cp932', 'sjis'
    while ($name) {
        try { return [Text.Encoding]::GetEncoding($name) } catch { $name = $name -replace '-?[^-]*$' }
    }
    throw "The folder of '$File' names no encoding."
}

# Where words have no spaces between them, any run of letters stands for one.
function Get-Word([string] $Text, [int] $Shortest, [int] $Longest) {
    $unspaced = '[\p{L}\p{M}-[\u0000-\u0DFF\u0E80-\u2FFF\uAC00-\uD7FF]]'
    $word = "$unspaced{$Shortest,$Longest}|(?<![\p{L}\p{M}])[\p{L}\p{M}]{$Shortest,$Longest}(?![\p{L}\p{M}])"
    $words = @(@([regex]::Matches($Text, $word).Value) -cmatch '[^\u0000-\u007F]' | Select-Object -First 2000)
    if ($words) { 1..$WordsPerLength | ForEach-Object { $words[$random.Next($words.Count)] } | Select-Object -Unique }
}

$texts = [ordered] @{}
$lines = @{}
foreach ($file in Convert-Path -LiteralPath $Path) {
    $texts[$file] = (Get-FolderEncoding $file).GetString([IO.File]::ReadAllBytes($file))
    $lines[$file] = $texts[$file] -split '\r\n|\r|\n'
}

$files = @($texts.Keys)
foreach ($length in $lengths.Keys) {
    $sum = [ordered] @{ Length = $length; Words = 0; Lines = 0; Found = 0; ShownRight = 0; Others = 0; False = 0; FalseIn1252 = 0 }
    foreach ($file in $files) {
        foreach ($word in Get-Word $texts[$file] $lengths[$length][0] $lengths[$length][1]) {
            $own = @(Find-Substring $word -LiteralPath $file -WarningAction Ignore)
            $expected = @($lines[$file] | Find-Substring $word -WarningAction Ignore | ForEach-Object LineNumber)
            $found = @($own.Where({ $_.LineNumber -in $expected }))
            $right = @($found.Where({ $_.Line.Equals($lines[$file][$_.LineNumber - 1]) }))
            $others = @($files.Where({ $texts[$_].IndexOf($word, [StringComparison]::OrdinalIgnoreCase) -lt 0 }))
            $search = @{ Pattern = $word; LiteralPath = $others; List = $true; WarningAction = 'Ignore' }
            $sum.Words++
            $sum.Lines += $expected.Count
            $sum.Found += $found.Count
            $sum.ShownRight += $right.Count
            $sum.Others += $others.Count
            $sum.False += @(Find-Substring @search).Count
            $sum.FalseIn1252 += @(Find-Substring @search -FallbackEncoding 1252).Count
            if ($right.Count -lt $expected.Count) {
                Write-Verbose "$word in ${file}: $($expected.Count) lines, $($found.Count) found, $($right.Count) shown right"
            }
        }
    }
    [pscustomobject] $sum
}
