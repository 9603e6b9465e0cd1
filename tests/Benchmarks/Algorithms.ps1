# Each algorithm beside string.IndexOf, and how preparation grows.

if (Test-Wanted 'Algorithms') {
    [string[]] $algorithms = [Enum]::GetNames([StringMatch.SearchAlgorithm])
    Write-Heading "Each algorithm's time over that of string.IndexOf" (@('Text', 'Pattern length', 'IndexOf') + $algorithms)
    foreach ($kind in 'English', 'Dna', 'Hostile') {
        [string] $text = $kind -eq 'Hostile' ? 'A' * 1MB : ([IO.File]::ReadAllText((Get-Data "$kind-4MiB")) -replace '[^ -~]', ' ').Substring(0, 1MB)
        foreach ($length in 2, 8, 64, 1024) {
            [string] $pattern = $kind -eq 'Hostile' ? 'A' * ($length - 1) + 'B' : $text.Substring(500KB, $length)
            [int] $expected = [StringMatch.Benchmarks.DataFiles]::CountWithIndexOf($text, $pattern)
            $contenders = [ordered] @{ IndexOf = { [StringMatch.Benchmarks.DataFiles]::CountWithIndexOf($text, $pattern) } }
            foreach ($algorithm in $algorithms) {
                $matcher = New-SubstringMatcher $pattern -Algorithm $algorithm -CaseSensitive
                $contenders[$algorithm] = {
                    if ((Measure-Substring -Matcher $matcher -InputObject $text).Count -ne $expected) { throw "$algorithm disagrees with IndexOf." }
                }.GetNewClosure()
            }
            [hashtable] $outcomes = Measure-InTurns $contenders -Turns 3
            [string[]] $cells = $algorithms | ForEach-Object { '{0:N1}' -f ($outcomes[$_].Time / $outcomes.IndexOf.Time) }
            Write-Row $kind $length ('{0:N2} ms' -f $outcomes.IndexOf.Time) @cells
        }
    }

    Write-Heading 'Growth of preparation' 'Work', '1,000,000 characters', '10,000,000 characters', 'Growth'
    [string] $dna = [IO.File]::ReadAllText((Get-Data Dna-4MiB)).Replace("`n", '') * 3
    [string] $small = $dna.Substring(0, 1000000)
    [string] $large = $dna.Substring(0, 10000000)
    [hashtable] $rotated = @{ $small.Length = $small.Substring(999) + $small.Substring(0, 999); $large.Length = $large.Substring(999) + $large.Substring(0, 999) }
    $works = [ordered] @{
        'Preparing Kmp'      = { New-SubstringMatcher $args[0] -Algorithm Kmp -CaseSensitive }
        'Preparing Dfa'      = { New-SubstringMatcher $args[0] -Algorithm Dfa -CaseSensitive }
        'Testing a rotation' = { if (-not (Test-CyclicRotation $rotated[$args[0].Length] $args[0] -CaseSensitive)) { throw 'A rotation was missed.' } }
    }
    foreach ($work in $works.GetEnumerator()) {
        # One large array sets off a collection of the whole session, which takes longer than the work.
        $outcomes = Measure-InTurns ([ordered] @{ small = { & $work.Value $small }; large = { & $work.Value $large } }) -WithoutCollections
        Write-Row $work.Key (Format-Time $outcomes.small.Time) (Format-Time $outcomes.large.Time) ('{0:N1}×' -f ($outcomes.large.Time / $outcomes.small.Time))
    }
}
