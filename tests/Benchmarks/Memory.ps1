# Time and memory as the input grows, each row in a process of its own.

[string] $import = "Import-Module '$Manifest';"

if (Test-Wanted 'Memory') {
    Write-Heading 'Time and memory as the input grows' 'Work, in a new process', 'Result', 'Time', 'Peak memory over an idle session'
    [double] $idle = (Measure-NewSession '0').Memory
    function Write-Cost([string] $Name, [string] $Command) {
        [hashtable] $run = Measure-NewSession "$import $Command"
        Write-Row $Name $run.Output (Format-Time $run.Time) ('{0:N0} MiB' -f ($run.Memory - $idle))
    }

    foreach ($size in @('256 MiB', 'log'), @('2.5 GiB', 'log-tenfold')) {
        [string] $path = Get-Data $size[1]
        Write-Cost "Rare pattern, $($size[0])" "(Find-Substring '$($Patterns.Rare)' '$path').Count"
        Write-Cost "Frequent pattern, slow consumer, $($size[0])" `
            "`$n = 0; Find-Substring '$($Patterns.Frequent)' '$path' | & { process { if (++`$script:n % 2000 -eq 0) { [Threading.Thread]::Sleep(10) } } }; `$n"
    }

    Write-ArchiveCosts
    Write-JournalCosts

    [string] $log = Get-Data log
    Write-Cost '100,000 terms, exact case' "(Find-Substring -PatternPath '$(Get-Data terms-100000)' '$log' -CaseSensitive).Count"
    Write-Cost '100,000 terms, case ignored' "(Find-Substring -PatternPath '$(Get-Data terms-100000)' '$log').Count"
    Write-Cost '1,000,000 terms, case ignored' "(Find-Substring -PatternPath '$(Get-Data terms-1000000)' '$log').Count"

    foreach ($algorithm in 'Auto', 'Kmp', 'Dfa') {
        Write-Cost "A stream of a billion As past 999 As and a B, $algorithm (the offset)" `
            "`$null = [Reflection.Assembly]::LoadFrom('$Helpers'); ([StringMatch.Benchmarks.LetterStream]::new(1000000000) | Find-Substring ('A' * 999 + 'B') -Algorithm $algorithm).ByteOffset"
    }

    [string] $scratch = "$DataFolder/one-line"
    $file = [IO.File]::Create($scratch)
    $file.Position = 5GB
    $file.Write([Text.Encoding]::ASCII.GetBytes('needle'))
    $file.Dispose()
    Write-Cost 'A file of 5 GiB with no line end (the offset)' "(Find-Substring needle '$scratch').ByteOffset"
    foreach ($hits in 100000, 1000000) {
        [IO.File]::WriteAllText($scratch, 'needle'.PadRight(50, '.') * $hits)
        Write-Cost ('One line of {0} MB, -AllMatches' -f ($hits / 20000)) "`$n = 0; Find-Substring needle '$scratch' -AllMatches | & { process { `$script:n++ } }; `$n"
    }
    Remove-Item -LiteralPath $scratch
}
