BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe '-Explain' {
    It 'gives each fallback of KMP' {
        Get-KmpTable aab -Explain | Get-View | Should -BeExactly @(
            'Building Prefix'
            'Step Reason'
            '---- ------'
            '   1 one character has only the empty border, so table[0] = 0'
            "   2 P[1] = P[0] = 'a'; the border grows to 1, so table[1] = 1"
            "   3 P[2] = 'b' but P[1] = 'a'; fall back to table[0] = 0"
            "   4 P[2] = 'b' but P[0] = 'a'; no border is shorter"
            "   5 no border goes on with 'b', so table[2] = 0"
        )
    }

    It 'gives the restart states of the automaton' {
        (Get-MatchDfa ABABAC -Explain | Where-Object Source -NE $null).Source | Should -Be 0, 0, 1, 2, 3, 0
    }

    It 'gives the steps of each Boyer-Moore table' {
        (Get-BoyerMooreTable NEEDLE -Explain)[-1].Reason | Should -BeExactly "P[5] = 'E', so last('E') = 5 in place of 2"
        (Get-BoyerMooreTable NEEDLE GoodSuffix -Explain).Table | Select-Object -Unique | Should -Be 'Agreement', 'GoodSuffix'
    }

    It 'gives the arithmetic of a roll' {
        (Get-RollingHash 31415 314152 -Alphabet '0123456789' -Modulus 13 -Explain)[-1].Reason |
            Should -BeExactly "shift 1 drops '3' and adds '2'; hash = ((7 - 3*3)*10 + 2) mod 13 = 8"
    }

    It 'names a control character by its number, and travels' {
        $steps = Get-BoyerMooreTable "$([char] 27)" -Explain
        $steps[1].Character, $steps[1].Reason | Should -BeExactly "$([char] 27)", 'P[0] = U+001B, so last(U+001B) = 0'
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($steps)) |
            ForEach-Object { $_ } | Get-View | Should -BeExactly ($steps | Get-View)
    }

    It 'goes with no other form' {
        { Get-KmpTable a -Explain -Format Dot } | Should -Throw -ErrorId 'ConflictingParameters,*'
        { Get-MatchDfa a -Horizontal -Format Mermaid } | Should -Throw -ErrorId 'ConflictingParameters,*'
        { Get-BoyerMooreTable a -Explain -Horizontal } | Should -Throw -ErrorId 'ConflictingParameters,*'
    }
}

Describe '-Horizontal' {
    It 'lays each table down' {
        Get-KmpTable abab Knuth -Horizontal | Get-View |
            Should -BeExactly 'Index      0  1  2  3  4', 'Character  a  b  a  b', 'Value     -1  0 -1  0  2'
        Get-MatchDfa ab -Horizontal | Get-View | Should -BeExactly 'State  0  1 *2', 'a      1  1  1', 'b      0  2  0'
        Get-BoyerMooreTable 'a 語' -Horizontal | Get-View | Should -BeExactly 'Character  a  ␣ 語', 'Value      0  1  2'
        (Get-BoyerMooreTable NEEDLE GoodSuffix -Horizontal | Get-View)[2] | Should -BeExactly 'Value      6  6  6  6  3  1'
    }

    It 'goes on below where a table is too wide' {
        $lines = Get-KmpTable ('a' * 120) -Horizontal | Get-View
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 80
        "$($lines -like 'Value*' -replace 'Value' -split ' +' -ne '')" | Should -Be "$(0..119)"
    }
}

Describe 'The KMP NFA' {
    It 'has the <Kind> table as its failure links' -ForEach @(
        @{ Kind = 'Prefix'; Chain = '0a1 0other0 1a2 2b3'; Links = '1>0 2>1 3>0' }
        @{ Kind = 'Knuth'; Chain = '-1any0 0a1 1a2 2b3'; Links = '0>-1 1>-1 2>1 3>0' }
        @{ Kind = 'OneBased'; Chain = '0any1 1a2 2a3 3b4'; Links = '1>0 2>1 3>2 4>1' }
    ) {
        $dot = (Get-KmpTable aab $Kind -Format Dot) -split '\n *'
        "$($dot -match '>.*label' -replace '(\S+) -> (\S+) \[label="(\w+)".*', '$1$3$2')" | Should -BeExactly $Chain
        "$($dot -match 'style=dashed' -replace ' -> (\S+).*', '>$1')" | Should -BeExactly $Links
        $mermaid = (Get-KmpTable aab $Kind -Format Mermaid) -split '\n *'
        "$($mermaid -match '-\.->' -replace ' -\.-> ', '>' -replace 'none', '-1' -replace 's')" | Should -BeExactly $Links
    }
}

Describe 'A likely mistake' {
    It 'with digits is pointed to -Alphabet' {
        (Get-Outcome { Get-RollingHash 31 314 -Radix 10 }).Warnings | Should -BeLike "*-Alphabet '0123456789'*"
        (Get-Outcome { Get-RollingHash 31 314 -Alphabet 134; Get-RollingHash 31 pi314; Trace-SubstringSearch 31 314 }).Warnings |
            Should -BeNullOrEmpty
    }

    It 'with a text in place of a path is pointed to -Text' {
        $outcome = Get-Outcome { Compare-SearchAlgorithm abab abaabab }
        $outcome.Errors | Should -Be PathNotFound
        "$($outcome.Records)" | Should -BeLike '*abaabab*-Text*'
    }
}

Describe 'A trace after a table' {
    It 'is drawn as it is alone' {
        & { Get-KmpTable abab; Trace-SubstringSearch abab abaabab } | Get-View |
            Should -BeExactly (@(Get-KmpTable abab | Get-View) + (Trace-SubstringSearch abab abaabab | Get-View))
    }
}
