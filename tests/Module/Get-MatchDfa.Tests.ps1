BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Get-MatchDfa' {
    It 'gives the automaton of <Pattern>' -ForEach @(
        @{ Pattern = 'ababca'; Alphabet = 'abc'; Next = 'a: 1 1 3 1 3 6 1, b: 0 2 0 4 0 0 2, c: 0 0 0 0 5 0 0' }
        @{ Pattern = 'ababaca'; Alphabet = 'abc'; Next = 'a: 1 1 3 1 5 1 7 1, b: 0 2 0 4 0 4 0 2, c: 0 0 0 0 0 6 0 0' }
        @{ Pattern = 'ABABAC'; Alphabet = 'ABC'; Next = 'A: 1 1 3 1 5 1 1, B: 0 2 0 4 0 4 0, C: 0 0 0 0 0 6 0' }
        @{ Pattern = '1001'; Alphabet = '01'; Next = '0: 0 2 3 0 2, 1: 1 1 1 4 1' }
        @{ Pattern = '111'; Alphabet = '01'; Next = '0: 0 0 0 0, 1: 1 2 3 3' }
    ) {
        $states = Get-MatchDfa $Pattern -Alphabet $Alphabet
        $states.State | Should -Be (0..$Pattern.Length)
        ($states | Where-Object IsAccepting).State | Should -Be $Pattern.Length
        $columns = foreach ($key in $states[0].Transitions.Keys) { "${key}: $($states | ForEach-Object { $_.Transitions[$key] })" }
        $columns -join ', ' | Should -BeExactly $Next
    }

    It 'takes <Pattern> to state <State> on <Text>' -ForEach @(
        @{ Pattern = 'aba'; Text = 'cba'; State = 1 }
        @{ Pattern = 'aba'; Text = 'abc'; State = 0 }
        @{ Pattern = 'aba'; Text = 'cab'; State = 2 }
        @{ Pattern = 'aba'; Text = 'caba'; State = 3 }
        @{ Pattern = 'ABABAC'; Text = 'BCBAABA'; State = 3 }
        @{ Pattern = 'ABABAC'; Text = 'BAABABAB'; State = 4 }
    ) {
        $states = Get-MatchDfa $Pattern
        $current = 0
        foreach ($character in $Text.ToCharArray()) { $current = [int] $states[$current].Transitions["$character"] }
        $current | Should -Be $State
        (Trace-SubstringSearch $Pattern $Text -Algorithm Dfa)[-1].State | Should -Be $State
    }

    It 'ignores case unless told' {
        $states = Get-MatchDfa aA
        $states[0].Alphabet | Should -BeExactly 'a'
        $states[1].Transitions['A'] | Should -Be 2
        (Get-MatchDfa aA -CaseSensitive)[1].Transitions['a'] | Should -Be 1
    }

    It 'refuses bad input with <Id>' -ForEach @(
        @{ Id = 'EmptyPattern'; Arguments = @{ Pattern = '' }; Message = '*empty*' }
        @{ Id = 'EmptyAlphabet'; Arguments = @{ Pattern = 'a'; Alphabet = '' }; Message = '*-Alphabet*' }
        @{ Id = 'CharacterNotInAlphabet'; Arguments = @{ Pattern = 'abx'; Alphabet = 'ab' }; Message = "*'x' (U+0078) at index 2*" }
        @{ Id = 'RepeatedAlphabetCharacter'; Arguments = @{ Pattern = 'a'; Alphabet = 'aba' }; Message = "*'a' (U+0061) at index 2*" }
        @{ Id = 'RepeatedAlphabetCharacter'; Arguments = @{ Pattern = 'a'; Alphabet = 'aA' }; Message = '*-CaseSensitive*' }
        @{ Id = 'DfaTooLarge'; Arguments = @{ Pattern = -join [char[]] (0x4E00..0x7200) }; Message = '*256 MiB*Kmp*' }
    ) {
        { Get-MatchDfa @Arguments } | Should -Throw -ErrorId "$Id,*" -ExpectedMessage $Message
    }

    It 'is viewed as a table, also after a job' {
        $table = 'State    ␛   A   a', '    0    0   0   1', '    1    0   2   1', '    2    3   0   1', '   *3    0   0   1'
        Get-MatchDfa "aA$([char] 27)" -CaseSensitive | Get-View | Should -BeExactly $table
        Start-Job { Import-Module $using:ModuleManifest; Get-MatchDfa "aA$([char] 27)" -CaseSensitive } |
            Receive-Job -Wait -AutoRemoveJob | Get-View | Should -BeExactly $table
    }

    It 'lists the transitions when there are too many columns' {
        (Get-MatchDfa abcdefghijklmnopqrstuvwxyz | Get-View -Width 80)[3] | Should -BeExactly '    2  a→1 c→3'
    }

    It 'keeps its transitions in CSV and JSON' {
        (Get-MatchDfa ab | ConvertTo-Csv | ConvertFrom-Csv)[1].Transitions | Should -BeExactly 'a=1; b=2'
        (Get-MatchDfa ab | ConvertTo-Json | ConvertFrom-Json)[1].Transitions.b | Should -Be 2
    }

    It 'writes Mermaid with its punctuation escaped' {
        (Get-MatchDfa '"' -Alphabet '"|a' -Format Mermaid) -split "`n" | Should -BeExactly @(
            'flowchart LR'
            '    start([start]) --> s0'
            '    s0((0))'
            '    s0 ==>|"#34;"| s1'
            '    s0 -->|"#124;, a"| s0'
            '    s1(((1)))'
            '    s1 -->|"#34;"| s1'
            '    s1 -->|"#124;, a"| s0'
        )
    }

    It 'writes DOT that Graphviz draws with the right labels for <_>' -ForEach 'ababaca', 'a"\[a"\N]&<{|' {
        if (Test-Wine) {
            Set-ItResult -Skipped -Because 'Wine cannot pipe to the Graphviz of Linux'
        }
        if (-not (Get-Command dot -CommandType Application -ErrorAction Ignore)) {
            Set-ItResult -Skipped -Because 'Graphviz is not installed'
        }

        $svg = [xml] ((Get-MatchDfa $_ -Format Dot | dot -Tsvg) -join "`n" -replace '(?s)<!DOCTYPE.*?>')
        $LASTEXITCODE | Should -Be 0
        $drawn = $svg.svg.g.g | Where-Object { $_.class -eq 'edge' -and $_.text } |
            ForEach-Object { "$($_.title) $($_.text.InnerText)" }
        $expected = foreach ($state in Get-MatchDfa $_) {
            $state.Transitions.GetEnumerator() | Where-Object Value |
                ForEach-Object { "$($state.State)->$($_.Value) $($_.Key)" }
        }
        $drawn | Sort-Object | Should -BeExactly ($expected | Sort-Object)
    }
}
