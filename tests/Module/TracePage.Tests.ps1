BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'The exported page in Chromium' -Tag Once {
    BeforeAll {
        $chromium = Get-Command chromium, chromium-browser -CommandType Application -ErrorAction Ignore | Select-Object -First 1
        $obstacle = if (Test-Wine) { 'Wine cannot run the Chromium of Linux' }
        elseif (-not $chromium) { 'Chromium is not installed' }
        if ($obstacle) {
            return
        }

        # It is longer than a line of the page, so the line must follow the pattern.
        $text = "abaabab</script>$([char] 27) 😀<i><!--&lt;abab"
        $algorithms = 'Kmp', 'Dfa', 'BoyerMooreGalil', 'RabinKarp', 'Naive'
        $page = (Export-SearchTrace abab $text "$TestDrive/page.html" $algorithms -PassThru).FullName
        $driver = [IO.File]::ReadAllText("$PSScriptRoot/drive-page.mjs")
        [IO.File]::AppendAllText($page, "<script type=`"module`">$driver</script>")

        $options = @(
            '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'
            '--disable-component-update', '--disable-sync', "--user-data-dir=$TestDrive/profile"
            '--virtual-time-budget=20000', '--dump-dom'
            if (-not $IsWindows -and (id -u) -eq '0') { '--no-sandbox' }
        )
        $ErrorActionPreference = 'Continue'
        $document = & $chromium @options ([uri]::new($page).AbsoluteUri) 2> "$TestDrive/chromium.log" | Out-String
        $report = [regex]::Match($document, '<pre id="report">(.+?)</pre>').Groups[1].Value
        if (-not $report) {
            throw "The page gave no report. $(Get-Content -LiteralPath "$TestDrive/chromium.log" -Raw)"
        }
        $seen = [uri]::UnescapeDataString($report) | ConvertFrom-Json

        # What one algorithm's panel showed at some positions.
        function Get-Panel($Algorithm, $First, $Count) {
            $seen.forwards[$First..($First + $Count - 1)] | ForEach-Object { $_[$algorithms.IndexOf($Algorithm)] }
        }
    }

    BeforeEach {
        if ($obstacle) { Set-ItResult -Skipped -Because $obstacle }
    }

    It 'plays the steps of <_>, side by side with the others' -ForEach 'Kmp', 'Dfa', 'BoyerMooreGalil', 'RabinKarp', 'Naive' {
        $seen.names | Should -Be $algorithms
        $steps = Trace-SubstringSearch abab $text $_
        $shown = Get-Panel $_ ($seen.searchStart + 1) $steps.Count
        $shown.Reason -join "`n" | Should -BeExactly ($steps.Reason -join "`n")
        "$($shown.Shift)" | Should -Be "$($steps.Shift)"
        "$($shown.Marked)" | Should -Be "$($steps | ForEach-Object { if ($_.Outcome -eq 'Found') { $_.Shift + 3 } else { $_.TextIndex } })"
        "$($shown.Counts -replace '.*?(\d+) comparisons?$', '$1')" | Should -Be "$($steps.Step)"
        (Get-Panel $_ $seen.end 1).Reason | Should -BeExactly "Done: 2 occurrences in $($steps.Count) comparisons."
    }

    It 'plays the preparation first, and fills in the table as it goes' {
        $steps = Get-KmpTable abab MorrisPratt -Explain
        $shown = Get-Panel Kmp 1 $steps.Count
        $shown.Reason | Should -BeExactly $steps.Reason
        $shown[1].Tables.Trim() | Should -BeExactly 'a b a b  -1 0'
        $shown[-1].Tables | Should -BeExactly 'a b a b  -1 0 0 1 2'
    }

    It 'marks the entry in use' {
        (Get-Panel Kmp ($seen.searchStart + 1) 5).Read | Should -Be '', '', '', '1', '0'
        (Get-Panel Dfa ($seen.searchStart + 1) 5).Read | Should -Be 1, 2, 3, 1, 2
    }

    It 'shows the same backwards, and after a jump of the slider' {
        ConvertTo-Json $seen.backwards -Depth 3 | Should -BeExactly (ConvertTo-Json $seen.forwards -Depth 3)
        ConvertTo-Json $seen.slid | Should -BeExactly (ConvertTo-Json $seen.forwards[$seen.searchStart + 3])
    }

    It 'obeys keys and buttons, plays and pauses' {
        $seen.keys | Should -Be $seen.end, $seen.end, ($seen.end - 1), 0, 0, 1, $seen.searchStart
        $seen.buttons | Should -Be $seen.end, ($seen.end - 1), 0, 1
        $seen.playing | Should -Be 2, 4, 4, 4
    }

    It 'has a light theme and a dark one' {
        $seen.themes | Sort-Object | Should -Be 'rgb(20, 23, 28) on rgb(255, 255, 255)', 'rgb(241, 243, 246) on rgb(20, 23, 28)'
    }

    It 'keeps text as text, and fetches nothing' {
        $seen.firstLine | Should -BeExactly 'abaabab</script>␛␣😀·<i><'
        $seen.title | Should -BeLike '*<i><!--&lt;abab*'
        $seen.strayElements, $seen.requests | Should -Be 0, 0
    }
}
