BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Get-KmpTable' {
    It 'gives the four tables of <Pattern>' -ForEach @(
        @{ Pattern = 'ababaabba'; Prefix = '0 0 1 2 3 1 2 0 1'; MorrisPratt = '-1 0 0 1 2 3 1 2 0 1'; Knuth = '-1 0 -1 0 -1 3 0 2 -1 1'; OneBased = '0 1 1 2 3 4 2 3 1 2' }
        @{ Pattern = 'ababb'; Prefix = '0 0 1 2 0'; MorrisPratt = '-1 0 0 1 2 0'; Knuth = '-1 0 -1 0 2 0'; OneBased = '0 1 1 2 3 1' }
        @{ Pattern = 'abab'; Prefix = '0 0 1 2'; MorrisPratt = '-1 0 0 1 2'; Knuth = '-1 0 -1 0 2'; OneBased = '0 1 1 2 3' }
        @{ Pattern = 'abababca'; Prefix = '0 0 1 2 3 4 0 1'; MorrisPratt = '-1 0 0 1 2 3 4 0 1'; Knuth = '-1 0 -1 0 -1 0 4 -1 1'; OneBased = '0 1 1 2 3 4 5 1 2' }
        @{ Pattern = 'abababaca'; Prefix = '0 0 1 2 3 4 5 0 1'; MorrisPratt = '-1 0 0 1 2 3 4 5 0 1'; Knuth = '-1 0 -1 0 -1 0 -1 5 -1 1'; OneBased = '0 1 1 2 3 4 5 6 1 2' }
        @{ Pattern = 'ababc'; Prefix = '0 0 1 2 0'; MorrisPratt = '-1 0 0 1 2 0'; Knuth = '-1 0 -1 0 2 0'; OneBased = '0 1 1 2 3 1' }
        @{ Pattern = 'abcdabcwz'; Prefix = '0 0 0 0 1 2 3 0 0'; MorrisPratt = '-1 0 0 0 0 1 2 3 0 0'; Knuth = '-1 0 0 0 -1 0 0 3 0 0'; OneBased = '0 1 1 1 1 2 3 4 1 1' }
        @{ Pattern = 'xyxy'; Prefix = '0 0 1 2'; MorrisPratt = '-1 0 0 1 2'; Knuth = '-1 0 -1 0 2'; OneBased = '0 1 1 2 3' }
        @{ Pattern = 'xyxz'; Prefix = '0 0 1 0'; MorrisPratt = '-1 0 0 1 0'; Knuth = '-1 0 -1 1 0'; OneBased = '0 1 1 2 1' }
        @{ Pattern = 'babbaabba'; Prefix = '0 0 1 1 2 0 1 1 2'; MorrisPratt = '-1 0 0 1 1 2 0 1 1 2'; Knuth = '-1 0 -1 1 0 2 -1 1 0 2'; OneBased = '0 1 1 2 2 3 1 2 2 3' }
        @{ Pattern = 'ABABAC'; Prefix = '0 0 1 2 3 0'; MorrisPratt = '-1 0 0 1 2 3 0'; Knuth = '-1 0 -1 0 -1 3 0'; OneBased = '0 1 1 2 3 4 1' }
    ) {
        foreach ($kind in 'Prefix', 'MorrisPratt', 'Knuth', 'OneBased') {
            (Get-KmpTable $Pattern -Kind $kind).Value -join ' ' | Should -BeExactly (Get-Variable $kind -ValueOnly)
        }
    }

    It 'numbers the entries of <Kind>' -ForEach @(
        @{ Kind = 'Prefix'; Rows = '0a 1B' }
        @{ Kind = 'Knuth'; Rows = '0a 1B 2' }
        @{ Kind = 'OneBased'; Rows = '1a 2B 3' }
    ) {
        (Get-KmpTable aB -Kind $Kind | ForEach-Object { "$($_.Index)$($_.Character)" }) -join ' ' | Should -BeExactly $Rows
    }

    It 'ignores case unless told, and shows the characters as typed' {
        $table = Get-KmpTable éAÉa
        $table.Value -join ' ' | Should -Be '0 0 1 2'
        -join $table.Character | Should -BeExactly éAÉa
        (Get-KmpTable éAÉa -CaseSensitive).Value -join ' ' | Should -Be '0 0 0 0'
    }

    It 'leaves accents as they are given' {
        (Get-KmpTable "$([char] 0xE9)e$([char] 0x301)").Value -join ' ' | Should -Be '0 0 0'
    }

    It 'refuses an empty pattern' {
        { Get-KmpTable '' } | Should -Throw -ErrorId 'EmptyPattern,*'
    }

    It 'shows control characters, also after a job' {
        $view = Get-KmpTable "a$([char] 27) $([char] 0x9B)" | Get-View
        $view[0] | Should -BeLike 'Prefix: *'
        $view[3..6] -replace ' +', ' ' | Should -BeExactly ' 0 a 0', ' 1 ␛ 0', ' 2 ␣ 0', ' 3 U+009B 0'
        Start-Job { Import-Module $using:ModuleManifest; Get-KmpTable "a$([char] 27) $([char] 0x9B)" } |
            Receive-Job -Wait -AutoRemoveJob | Get-View | Should -BeExactly $view
    }
}
