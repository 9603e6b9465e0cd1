BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Test-CyclicRotation' {
    It 'judges <Text> against <Reference>' -ForEach @(
        @{ Text = 'ROTATEDSTRING'; Reference = 'STRINGROTATED'; IsRotation = $true; Offset = 6 }
        @{ Text = 'ABABABBABBABA'; Reference = 'BABBABBABAABA'; IsRotation = $true; Offset = 10 }
        @{ Text = 'ROTATEDSTRING'; Reference = 'GNIRTSDETATOR'; IsRotation = $false; Offset = $null }
    ) {
        Test-CyclicRotation $Text $Reference | Should -BeExactly $IsRotation
        $result = Test-CyclicRotation -Text $Text -Reference $Reference -Detailed
        $result.IsRotation | Should -Be $IsRotation
        $result.Offset | Should -Be $Offset
    }

    It 'takes the one positional argument as the reference of piped texts' {
        'bca', 'acb', '', 'abc' | Test-CyclicRotation abc | Should -Be $true, $false, $false, $true
        ('bca', 'cab' | Test-CyclicRotation -Reference abc -Detailed).Offset | Should -Be 1, 2
        @() | Test-CyclicRotation abc | Should -BeNullOrEmpty
    }

    It 'takes two empty strings as rotations' {
        (Test-CyclicRotation '' '' -Detailed).Offset | Should -BeExactly 0
    }

    It 'ignores case unless told' {
        Test-CyclicRotation Éa Aé | Should -BeTrue
        Test-CyclicRotation Éa Aé -CaseSensitive | Should -BeFalse
    }

    It 'refuses one string, or three' {
        { Test-CyclicRotation abc } | Should -Throw -ErrorId 'MissingText,*'
        { 'abc' | Test-CyclicRotation } | Should -Throw -ErrorId 'MissingText,*'
        { 'abc' | Test-CyclicRotation abc abc } | Should -Throw -ErrorId 'ConflictingParameters,*'
    }

    It 'shows control characters' {
        (Test-CyclicRotation "a$([char] 27)" "$([char] 27)a" -Detailed | Get-View)[2] | Should -BeLike '*True*1 a␛'
    }
}
