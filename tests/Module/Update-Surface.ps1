# Adds to Surface.txt what is new in the staged module. It removes no line, so it cannot hide a breaking change.
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Surface.ps1"
Import-Module "$PSScriptRoot/../../out/StringMatch/StringMatch.psd1"

$record = "$PSScriptRoot/Surface.txt"
$facts = [Collections.Generic.SortedSet[string]]::new([string[]] @(Get-Content -LiteralPath $record -ErrorAction Ignore), [StringComparer]::Ordinal)
$added = @(Get-Surface | Where-Object { $facts.Add($_) })
[IO.File]::WriteAllText($record, ($facts -join "`n") + "`n")
Write-Host "Added $($added.Count) lines to $record"
