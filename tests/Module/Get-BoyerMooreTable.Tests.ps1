BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Get-BoyerMooreTable' {
    It 'gives both tables of <Pattern>' -ForEach @(
        @{ Pattern = 'NEEDLE'; BadCharacter = 'N=0 E=5 D=3 L=4'; GoodSuffix = '6 6 6 6 3 1' }
        @{ Pattern = 'ABBBB'; BadCharacter = 'A=0 B=4'; GoodSuffix = '5 1 2 3 4' }
        @{ Pattern = 'GCAGAGAG'; BadCharacter = 'G=7 C=1 A=6'; GoodSuffix = '7 7 7 2 7 4 7 1' }
    ) {
        (Get-BoyerMooreTable $Pattern -Kind BadCharacter | ForEach-Object { "$($_.Character)=$($_.Value)" }) -join ' ' |
            Should -BeExactly $BadCharacter
        $table = Get-BoyerMooreTable $Pattern -Kind GoodSuffix
        $table.Value -join ' ' | Should -Be $GoodSuffix
        $table.Index | Should -Be (0..($Pattern.Length - 1))
        -join $table.Character | Should -BeExactly $Pattern
    }

    It 'ignores case unless told, and spells a letter as it first occurs' {
        Get-BoyerMooreTable aBA | ConvertTo-Csv -NoTypeInformation |
            Should -BeExactly '"Character","Value"', '"a","2"', '"B","1"'
        (Get-BoyerMooreTable aBA -CaseSensitive).Value | Should -Be 0, 1, 2
    }

    It 'refuses an empty pattern' {
        { Get-BoyerMooreTable '' -Kind GoodSuffix } | Should -Throw -ErrorId 'EmptyPattern,*'
    }

    It 'shows control characters in <_>' -ForEach 'BadCharacter', 'GoodSuffix' {
        (Get-BoyerMooreTable "$([char] 27)" -Kind $_ | Get-View)[2] | Should -BeLike '* ␛ *'
    }
}
