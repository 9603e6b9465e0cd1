BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Compare-SearchAlgorithm' {
    It 'counts the comparisons of each classic algorithm' {
        $rows = Compare-SearchAlgorithm AAAAB -Text ('A' * 100)
        $rows.Algorithm | Should -Be 'Naive', 'RabinKarp', 'Dfa', 'Kmp', 'BoyerMoore', 'BoyerMooreGalil'
        $rows.Comparisons | Should -Be 480, 96, 100, 196, 96, 96
        $rows[1].RelativeComparisons | Should -Be 0.2
        $rows.PreparationTime + $rows.SearchTime | Should -BeOfType TimeSpan
    }

    It 'makes as many comparisons as a trace has steps' {
        foreach ($row in Compare-SearchAlgorithm abab -Text abababbabbabababb) {
            $row.Count | Should -Be 4
            (Trace-SubstringSearch abab abababbabbabababb $row.Algorithm).Count | Should -Be $row.Comparisons
        }
    }

    It 'ignores case unless told, and finds both spellings of an accent' {
        $text = "$([char] 0xE9) E$([char] 0x301)"
        Compare-SearchAlgorithm ([char] 0xE9) -Text $text | ForEach-Object Count | Should -Be (, 2 * 6)
        Compare-SearchAlgorithm ([char] 0xE9) -Text $text -CaseSensitive | ForEach-Object Count | Should -Be (, 1 * 6)
    }

    It 'adds up files in any encoding, and matches nothing across two of them' {
        $null = New-TestFile 'sum/1.txt' "one`r`ntwo one`n"
        $null = New-TestFile 'sum/2.txt' (Get-Bytes "two one`ntwo" utf-16 -Mark)
        Compare-SearchAlgorithm "one`ntwo" -Path "$TestDrive/sum/*.txt" | ForEach-Object Count | Should -Be (, 2 * 6)
    }

    It 'reports a missing file, and gives no rows of zeros' {
        Compare-SearchAlgorithm a "$TestDrive/missing.txt" -ErrorVariable failures -ErrorAction SilentlyContinue |
            Should -BeNullOrEmpty
        $failures.FullyQualifiedErrorId | Should -BeLike 'PathNotFound,*'
    }

    It 'goes on without a DFA that is past its limit' {
        $rows = Compare-SearchAlgorithm (-join [char[]] (0x4E00..0x7200)) -Text x -ErrorVariable failures -ErrorAction SilentlyContinue
        $rows.Algorithm | Should -Be 'Naive', 'RabinKarp', 'Kmp', 'BoyerMoore', 'BoyerMooreGalil'
        $failures.FullyQualifiedErrorId | Should -BeLike 'DfaTooLarge,*'
    }

    It 'refuses bad input' {
        { Compare-SearchAlgorithm '' -Text a } | Should -Throw -ErrorId 'EmptyPattern,*'
        { Compare-SearchAlgorithm a } | Should -Throw -ErrorId 'MissingText,*'
        { Compare-SearchAlgorithm a -Text a -Path a } | Should -Throw -ErrorId 'ConflictingParameters,*'
    }

    It 'draws bars that fit 80 columns, also after a job' {
        $remote = Start-Job { Import-Module $using:ModuleManifest; Compare-SearchAlgorithm AAAAB -Text ('A' * 100) } |
            Receive-Job -Wait -AutoRemoveJob
        foreach ($rows in (Compare-SearchAlgorithm AAAAB -Text ('A' * 100)), $remote) {
            $view = $rows | Get-View -Width 80
            $view[2] | Should -Match '^Naive +0 .*s +480 █{16}$'
            $view[3] | Should -Match '^RabinKarp +0 .*s +96 ███▎$'
        }
    }

    It 'stops in the middle of a million million comparisons' {
        $shell = [powershell]::Create().AddScript({
                param($manifest, $path)
                Import-Module $manifest
                Compare-SearchAlgorithm ('a' * 1000000 + 'b') $path -Verbose
            }).AddArgument($ModuleManifest).AddArgument((New-TestFile 'hostile.txt' ('a' * 2000000)))
        $running = $shell.BeginInvoke()
        while (-not $shell.Streams.Verbose.Count -and -not $running.IsCompleted) {
            Start-Sleep -Milliseconds 20
        }

        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be Stopped
        $shell.Dispose()
    }
}
