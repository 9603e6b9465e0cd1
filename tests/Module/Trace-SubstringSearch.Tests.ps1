BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Trace-SubstringSearch' {
    It 'finds <Pattern> in <Text> with every algorithm, as a search does' -ForEach @(
        @{ Text = 'ababbabbaba'; Pattern = 'abbab'; Shifts = '2 5' }
        @{ Text = '13512631842'; Pattern = '512'; Shifts = '2' }
        @{ Text = '2359023141526739921'; Pattern = '31415'; Shifts = '6' }
        @{ Text = 'cbababcbababc'; Pattern = 'ababca'; Shifts = '' }
        @{ Text = 'abababbabbabababb'; Pattern = 'ababb'; Shifts = '2 12' }
        @{ Text = 'abababab'; Pattern = 'abab'; Shifts = '0 2 4' }
        @{ Text = 'abcababcababca'; Pattern = 'ababc'; Shifts = '3 8' }
        @{ Text = 'xyzxyxxyxypx'; Pattern = 'xyxy'; Shifts = '6' }
        @{ Text = 'acebbceeaabceedb'; Pattern = 'eeaab'; Shifts = '6' }
        @{ Text = 'dvganbbactababaababacabababacaagbk'; Pattern = 'ababaca'; Shifts = '15 23' }
        @{ Text = 'INAHAYSTACKNEEDLEINA'; Pattern = 'NEEDLE'; Shifts = '11' }
        @{ Text = 'FINDINAHAYSTACKNEEDLE'; Pattern = 'NEEDLE'; Shifts = '15' }
        @{ Text = 'ABACADABRAC'; Pattern = 'ABRA'; Shifts = '6' }
        @{ Text = 'AABACAABABACAA'; Pattern = 'ABABAC'; Shifts = '6' }
        @{ Text = 'ABAAAABAAAAAAAAA'; Pattern = 'BAAAAAAAAA'; Shifts = '6' }
        @{ Text = 'BBBBBBBBBB'; Pattern = 'ABBBB'; Shifts = '' }
    ) {
        foreach ($algorithm in 'Naive', 'RabinKarp', 'Dfa', 'Kmp', 'BoyerMoore', 'BoyerMooreGalil') {
            (Trace-SubstringSearch -Pattern $Pattern -Text $Text -Algorithm $algorithm -WarningAction Ignore | Where-Object Outcome -EQ Found).Shift -join ' ' | Should -Be $Shifts
            ($Text | Find-Substring $Pattern -Algorithm $algorithm -AllMatches).Index -join ' ' | Should -Be $Shifts
        }
    }

    It 'shows the shifts that BoyerMoore tries in <Text>' -ForEach @(
        @{ Text = 'FINDINAHAYSTACKNEEDLE'; Pattern = 'NEEDLE'; Shifts = '0 5 11 15' }
        @{ Text = 'BBBBBBBBBB'; Pattern = 'ABBBB'; Shifts = '0 1 2 3 4 5' }
    ) {
        ((Trace-SubstringSearch $Pattern $Text BoyerMoore).Shift | Select-Object -Unique) -join ' ' | Should -Be $Shifts
    }

    It 'searches with the table of <Kind>, and names its entry' -ForEach @(
        @{ Kind = 'MorrisPratt'; Reason = 'mismatch at j = 3; table[3] = 1, so slide 2' }
        @{ Kind = 'Prefix'; Reason = 'mismatch at j = 3; table[2] = 1, so slide 2' }
        @{ Kind = 'Knuth'; Reason = 'mismatch at j = 3; table[3] = 0, so slide 3' }
        @{ Kind = 'OneBased'; Reason = 'mismatch at j = 4; table[4] = 2, so slide 2' }
    ) {
        (Trace-SubstringSearch abab abaabab -Kind $Kind)[3].Reason | Should -BeExactly $Reason
    }

    It 'ignores case unless told' {
        (Trace-SubstringSearch É é).Outcome | Should -Be Found
        (Trace-SubstringSearch É é -CaseSensitive).Outcome | Should -Be Mismatch
    }

    It 'draws matches, mismatches and skips, also after a job' {
        $drawing = @(
            'BoyerMoore  0         5'
            'Step Shift  x ␛ x x a b'
            '   1     0  a(b)         mismatch at j = 1; last(U+001B) = -1,'
            '                         so slide 1 - (-1) = 2'
            "   2     2    > a(b)     mismatch at j = 1; last('x') = -1,"
            '                         so slide 1 - (-1) = 2'
            '   3     4        > a[b] match at j = 1'
            '   4     4         [a b] match at j = 0; found at shift 4; slide 1'
        )
        Trace-SubstringSearch ab "x$([char] 27)xxab" BoyerMoore | Get-View | Should -BeExactly $drawing
        Start-Job { Import-Module $using:ModuleManifest; Trace-SubstringSearch ab "x$([char] 27)xxab" BoyerMoore } |
            Receive-Job -Wait -AutoRemoveJob | Get-View | Should -BeExactly $drawing
    }

    It 'draws hashes and spurious hits' {
        Trace-SubstringSearch 12 153 RabinKarp -Alphabet '0123456789' -Modulus 3 | Get-View | Should -BeExactly @(
            'RabinKarp   0'
            'Step Shift  1 5 3  pattern 0'
            "   1     0 [1 2]   hash = 0, digit by digit; the pattern's too, so compare"
            '   2     0 [1]2    match at j = 0'
            '   3     0  1!2!   mismatch at j = 1; a spurious hit, so slide 1'
            '   4     1   (1 2) hash = ((0 - 1*1)*10 + 3) mod 3 = 2; not 0, so slide 1'
        )
    }

    It 'fits 80 columns on a long text with <_>' -ForEach 'Naive', 'RabinKarp', 'Dfa', 'Kmp', 'BoyerMoore', 'BoyerMooreGalil' {
        foreach ($pattern in 'lazy', ('the lazy dog; ' * 3)) {
            $view = Trace-SubstringSearch $pattern ('the lazy dog; ' * 7) $_ | Get-View
            ($view | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 80
            @($view -like 'Step Shift*').Count | Should -BeGreaterThan 2
        }
    }

    It 'keeps the pattern under the text when the numbers grow long' {
        $view = Trace-SubstringSearch ('a' * 9 + 'b') ('x' * 1000000 + 'a' * 9 + 'b') BoyerMoore | Select-Object -Last 1 |
            Get-View
        $view[2].IndexOf('b') | Should -Be $view[1].IndexOf('b')
    }

    It 'streams, so that Select-Object stops ten billion steps' {
        (Trace-SubstringSearch ('a' * 10000 + 'b') ('a' * 1000000) Naive | Select-Object -First 3).Step | Should -Be 1, 2, 3
    }

    It 'refuses what it cannot trace' {
        { Trace-SubstringSearch '' a } | Should -Throw -ErrorId 'EmptyPattern,*'
        { Trace-SubstringSearch a a Auto } | Should -Throw -ExpectedMessage '*Naive*'
        { Trace-SubstringSearch a a Dfa -Kind Knuth } | Should -Throw -ErrorId 'ConflictingParameters,*'
        { Trace-SubstringSearch a a Kmp -Modulus 7 } | Should -Throw -ErrorId 'ConflictingParameters,*'
    }
}
