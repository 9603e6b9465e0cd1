# Searches of many files. SOURCE_TREE names a folder of source code, in place of the system's C headers.

if (Test-Wanted '10,000 files of 8 KiB') {
    [string] $tree = Get-Data tree
    Compare-Job '10,000 files of 8 KiB' @{ Run = { Find-Substring $Patterns.Rare $tree -Recurse } } -FloorPath $tree -ReadsLine -Peers @(
        Get-Ripgrep '-n', '-i', '--no-ignore', '-e', $Patterns.Rare, $tree 1.3
        @{ Name = 'Get-ChildItem, Select-String'; Goal = 4; Run = { Get-ChildItem $tree -Recurse | Select-String -SimpleMatch $Patterns.Rare } }
    )
}

if (Test-Wanted '10,000 files, each named') {
    [string] $tree = Get-Data tree
    [string[]] $paths = [IO.Directory]::GetFiles($tree, '*', 'AllDirectories')
    Compare-Job '10,000 files, each named' @{ Run = { Find-Substring $Patterns.Rare $paths } } -FloorPath $tree -ReadsLine -Peers (
        Get-Ripgrep (@('-n', '-i', '-e', $Patterns.Rare) + $paths) 1)
}

# Office files are zip files, which ripgrep does not unpack. Only the hits in the logs are compared.
if (Test-Wanted 'Mixed tree') {
    [string] $tree = Get-Data mixed-tree
    [scriptblock] $inLogs = { @($args[0] | Where-Object { "$_" -match '\.log:\d+:' }).Count }
    [string[]] $arguments = '-n', '-i', '-uuu', '-a', '-e', $Patterns.Rare, $tree
    Compare-Job 'Mixed tree, -NoDecompress' -Peers (Get-Ripgrep $arguments 1.3 $inLogs) -FloorPath $tree -ReadsLine -Ours @{
        Run = { Find-Substring $Patterns.Rare $tree -Recurse -NoDecompress -WarningAction Ignore }; Answer = $inLogs
    }

    [scriptblock] $unpacking = { ugrep -r -z -a -F -i -n -e $Patterns.Rare $tree }
    Compare-Job 'Mixed tree' -FloorPath $tree -ReadsLine -Peers @(
        Get-Ripgrep $arguments 1.3 $inLogs
        @{ Name = 'ugrep -z'; Goal = 1.3; Answer = $inLogs; Run = (Get-Program ugrep) ? $unpacking : $null }
    ) -Ours @{ Run = { Find-Substring $Patterns.Rare $tree -Recurse -WarningAction Ignore }; Answer = $inLogs }
}

# ripgrep passes over links to files, and StringMatch follows them, so both search a copy that has none.
if (Test-Wanted 'Source tree') {
    [string] $tree = Get-Data source
    [string] $word = [StringMatch.Benchmarks.PatternDraw]::new($Seed).NameIn($tree)
    [int] $count = [IO.Directory]::GetFiles($tree, '*', 'AllDirectories').Count
    Compare-Job ('Source tree of {0:N0} files' -f $count) @{ Run = { Find-Substring $word $tree -Recurse -Force -WarningAction Ignore } } `
        (Get-Ripgrep '-n', '-i', '-uuu', '-a', '-e', $word, $tree 1.5) $tree -ReadsLine
}

if (Test-Wanted 'SDK') {
    [string] $tree = (dotnet --list-sdks | Select-Object -Last 1) -replace '^(\S+) \[(.+)\]$', '$2/$1'
    [string] $word = [StringMatch.Benchmarks.PatternDraw]::new($Seed).NameIn($tree)
    [string[]] $arguments = '-uuu', '-a', '-l', '-e', $word, $tree

    # StringMatch also lists the programs that hold the word in UTF-16. All that ripgrep lists must be among its files.
    [string[]] $listed = if ($Ripgrep) { & $Ripgrep --no-config -F @arguments }
    Compare-Job "The .NET SDK's folder, -List" -Peers (Get-Ripgrep $arguments 1.5) -FloorPath $tree -ReadsLine -Ours @{
        Run    = { Find-Substring $word $tree -Recurse -List -CaseSensitive -NoDecompress -WarningAction Ignore }
        Answer = { @($args[0] | Where-Object { -not $Ripgrep -or $_.Path -in $listed }).Count }
    }
}
