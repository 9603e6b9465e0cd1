BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Get-RollingHash' {
    It 'hashes <Text> for <Pattern> modulo <Modulus>' -ForEach @(
        @{ Pattern = '512'; Text = '13512631842'; Alphabet = '0123456789'; Modulus = 0; Order = 'Descending'; PatternHash = 512; Hashes = '135 351 512 126 263 631 318 184 842'; Spurious = '' }
        @{ Pattern = '31415'; Text = '2359023141526739921'; Alphabet = '0123456789'; Modulus = 13; Order = 'Descending'; PatternHash = 7; Hashes = '8 9 3 11 0 1 7 8 4 5 10 11 7 9 11'; Spurious = '12' }
        @{ Pattern = 'eeaab'; Text = 'acebbceeaabceedb'; Alphabet = 'abcde'; Modulus = 0; Order = 'Descending'; PatternHash = 3001; Hashes = '356 1782 2664 824 995 1850 3001 2507 39 199 998 1866'; Spurious = '' }
        @{ Pattern = 'eeaab'; Text = 'acebbceeaabceedb'; Alphabet = 'abcde'; Modulus = 113; Order = 'Descending'; PatternHash = 63; Hashes = '17 87 65 33 91 42 63 21 39 86 94 58'; Spurious = '' }
        @{ Pattern = 'ababc'; Text = 'abcababcababca'; Alphabet = 'abc'; Modulus = 101; Order = 'Ascending'; PatternHash = 91; Hashes = '1 34 92 91 64 1 34 92 91 64'; Spurious = '' }
    ) {
        $rows = Get-RollingHash -Pattern $Pattern -Text $Text -Alphabet $Alphabet -Modulus $Modulus -Order $Order
        $rows.Hash -join ' ' | Should -Be $Hashes
        $rows.PatternHash | Select-Object -Unique | Should -Be $PatternHash
        ($rows | Where-Object IsSpurious).Shift -join ' ' | Should -Be $Spurious
        ($rows | Where-Object IsMatch).Shift | Should -Be ($rows | Where-Object Window -CEQ $Pattern).Shift
    }

    It 'takes the codes of the characters as typed, in radix 256' {
        (Get-RollingHash ab abc).Hash | Should -Be (97 * 256 + 98), (98 * 256 + 99)
    }

    It 'ignores case unless told' {
        $row = Get-RollingHash ab AB
        $row.Window, $row.Hash, $row.IsMatch | Should -BeExactly 'AB', $row.PatternHash, $true
        (Get-RollingHash ab AB -CaseSensitive).Hash | Should -Be (65 * 256 + 66)
    }

    It 'does not overflow with a modulus near 2^63' {
        $digits = '98765432109876543210987654321098765432'
        $rows = Get-RollingHash $digits "1$digits" -Alphabet '0123456789' -Modulus 9223372036854775783
        "$($rows[1].Hash)" | Should -Be "$([bigint]::Parse($digits) % 9223372036854775783)"
    }

    It 'gives exact numbers of any size, also after a job and in CSV' {
        $digits = '123456789' * 5
        (Get-RollingHash $digits $digits -Alphabet '0123456789' -Modulus 0 | ConvertTo-Csv | ConvertFrom-Csv).Hash |
            Should -BeExactly $digits
        $row = Start-Job { Import-Module $using:ModuleManifest; Get-RollingHash $using:digits $using:digits -Alphabet '0123456789' -Modulus 0 } | Receive-Job -Wait -AutoRemoveJob
        "$($row.Hash)" | Should -BeExactly $digits
    }

    It 'gives no row for a text shorter than the pattern' {
        Get-RollingHash abc '' | Should -BeNullOrEmpty
    }

    It 'refuses bad input with <Id>' -ForEach @(
        @{ Id = 'NegativeModulus'; Arguments = @{ Modulus = -7 }; Message = '*-Modulus*-7*' }
        @{ Id = 'InvalidRadix'; Arguments = @{ Radix = 0 }; Message = '*-Radix*' }
        @{ Id = 'CharacterNotInAlphabet'; Arguments = @{ Alphabet = 'ab' }; Message = "The text has 'c'*index 2*" }
    ) {
        { Get-RollingHash ab abc @Arguments } | Should -Throw -ErrorId "$Id,*" -ExpectedMessage $Message
    }

    It 'shows control characters' {
        (Get-RollingHash ab "a$([char] 27)" | Get-View)[2] | Should -BeLike '* a␛ *'
    }
}
