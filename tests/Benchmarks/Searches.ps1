# Find-Substring beside ripgrep and Select-String, in this warm session.

function Compare-WithRipgrep([string] $Name, [string] $Data, [string] $Pattern, [double] $Goal, [hashtable] $Options = @{}, [string[]] $Switches = '-i') {
    if (Test-Wanted $Name) {
        [string] $path = Get-Data $Data
        [string[]] $what = $Options.PatternPath ? @('-f', (Get-Data $Options.PatternPath)) : @('-e', $Pattern)
        [hashtable] $given = $Options.Clone()
        $given[$Options.PatternPath ? 'PatternPath' : 'Pattern'] = $what[1]
        Compare-Search $Name { Find-Substring @given -Path $path } ($Switches + $what + $path) -Goals @{ ripgrep = $Goal } -FloorPath $path
    }
}

[string] $rare = $Patterns.Rare
if (Test-Wanted 'Rare pattern') {
    [string] $log = Get-Data log
    Compare-Search 'Rare pattern' { Find-Substring $rare $log } '-i', $rare, $log -FloorPath $log -Peers @{
        'Select-String'                  = { Select-String -SimpleMatch $rare $log }
        'Select-String -Culture Ordinal' = { Select-String -SimpleMatch -Culture Ordinal $rare $log }
    } -Goals ([ordered] @{ ripgrep = 2.5; 'Select-String' = 40; 'Select-String -Culture Ordinal' = 0 })
}
Compare-WithRipgrep 'Rare pattern, exact case' log $rare 1.5 @{ CaseSensitive = $true } '-s'
Compare-WithRipgrep 'Rare pattern, one thread' log $rare 1.2 @{ ThrottleLimit = 1 }

if ($env:DOTNET_EnableAVX512 -eq '0') {
    Compare-WithRipgrep 'Rare pattern, AVX-512 off' log $rare 0
} elseif (Test-Wanted 'Rare pattern, AVX-512 off') {
    $env:DOTNET_EnableAVX512 = '0'
    Invoke-PowerShell -File "$PSScriptRoot/Invoke-Benchmark.ps1" -Filter '*AVX-512 off' -NoHeading @(if ($SamplePath) { '-SamplePath', $SamplePath })
    Remove-Item Env:DOTNET_EnableAVX512
}

Compare-WithRipgrep 'Frequent pattern' log $Patterns.Frequent 2
Compare-WithRipgrep 'UTF-16' log-utf16 $rare 3
Compare-WithRipgrep 'Russian prose' Russian $Patterns.Russian 1.5
Compare-WithRipgrep 'Chinese prose' Chinese $Patterns.Chinese 1.5
Compare-WithRipgrep 'DNA, 32 letters' Dna $Patterns.Dna 1.5
Compare-WithRipgrep 'Periodic text, near miss of 1,000' Periodic $Patterns.NearMiss 1
Compare-WithRipgrep 'gzip' log-gzip.gz $rare 3 -Switches '-i', '-z'

if (Test-Wanted '10,000 files of 8 KiB') {
    [string] $tree = Get-Data tree
    Compare-Search '10,000 files of 8 KiB' { Find-Substring $rare $tree -Recurse } '-i', '--no-ignore', $rare, $tree -FloorPath $tree -Peers @{
        'Get-ChildItem, Select-String' = { Get-ChildItem $tree -Recurse | Select-String -SimpleMatch $rare }
    } -Goals ([ordered] @{ ripgrep = 1; 'Get-ChildItem, Select-String' = 4 })
}

Compare-WithRipgrep '10 terms' log -Goal 2 -Options @{ PatternPath = 'terms-10' }
Compare-WithRipgrep '1,000 terms' log -Goal 5 -Options @{ PatternPath = 'terms-1000' }
Compare-WithRipgrep '100,000 terms, exact case' log -Goal 5 -Options @{ PatternPath = 'terms-100000'; CaseSensitive = $true } -Switches '-s'
Compare-WithRipgrep '1,000 common words' log -Goal 0 -Options @{ PatternPath = 'words' }

if (Test-Wanted '1,000,000 terms') {
    [string] $log = Get-Data log
    [string[]] $lists = (Get-Data terms-100000), (Get-Data terms-1000000)
    [hashtable] $outcomes = Measure-InTurns ([ordered] @{ small = { Find-Substring -PatternPath $lists[0] $log }; large = { Find-Substring -PatternPath $lists[1] $log } }) -Turns 5
    [double] $growth = $outcomes.large.Time / $outcomes.small.Time
    Write-Row '1,000,000 terms' $outcomes.large.Results '' (Format-Time $outcomes.large.Time) 'itself, 100,000 terms' (Format-Time $outcomes.small.Time) `
        ('{0:N1} times as long' -f $growth) "at most 10$(if ($growth -gt 10) { ', **short**' })"
}

if (Test-Wanted '500,000 piped strings') {
    [string[]] $lines = [Linq.Enumerable]::Take([IO.File]::ReadLines((Get-Data log)), 500000)
    Compare-Search '500,000 piped strings' { $lines | Find-Substring $rare } -Peers @{ 'Select-String' = { $lines | Select-String -SimpleMatch $rare } } -Goals @{ 'Select-String' = 1.5 }
    $lines = $null
}
