# 64 MiB of the log as each program packs it by default, and memory at ten times that size.

[Collections.IDictionary] $packers = [ordered] @{
    Zstandard = @{ Program = 'zstd'; Extension = 'zst'; Goal = 1 }
    xz        = @{ Program = 'xz'; Extension = 'xz'; Goal = 0.7 }
    bzip2     = @{ Program = 'bzip2'; Extension = 'bz2'; Goal = 0.7 }
    LZ4       = @{ Program = 'lz4'; Extension = 'lz4'; Goal = 0 }
}

function Get-PackedLog([hashtable] $Packer) {
    [string] $path = "$DataFolder/log-64MiB.$($Packer.Extension)"
    if (-not (Test-Path -LiteralPath $path)) {
        Invoke-Program sh -c 'head -c 64M "$1" | "$2" > "$3"' sh (Get-Data log) $Packer.Program "$path.partial"
        Move-Item -LiteralPath "$path.partial" -Destination $path
    }
    $path
}

[string[]] $packable = $packers.Keys | Where-Object { Get-Program $packers[$_].Program }
foreach ($format in $packable | Where-Object { Test-Wanted "Archives: $_" }) {
    [string] $packedLog = Get-PackedLog $packers[$format]
    Compare-Job "Archives: $format, 64 MiB" @{ Run = { Find-Substring $Patterns.Rare $packedLog -CaseSensitive } } `
        (Get-Ripgrep '-z', '--', $Patterns.Rare, $packedLog -Goal $packers[$format].Goal)
}

# Memory.ps1 calls this for its table. Each of these formats lets files be joined end to end.
function Write-ArchiveCosts {
    foreach ($format in $packable) {
        [string] $once = Get-PackedLog $packers[$format]
        [string] $tenfold = "$once.tenfold"
        [StringMatch.Benchmarks.DataFiles]::Repeat($once, $tenfold, 10, $false)
        Write-Cost "$format, 64 MiB" "(Find-Substring '$($Patterns.Rare)' '$once').Count"
        Write-Cost "$format, 640 MiB" "(Find-Substring '$($Patterns.Rare)' '$tenfold').Count"
        Remove-Item -LiteralPath $tenfold
    }
}
