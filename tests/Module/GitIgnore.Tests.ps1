BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $null = 'a.out1', 'a.src1', 'made/b.src1', 'code/c.out1', 'code/c.src1' | ForEach-Object { New-TestFile "r/$_" hit }
    $null = New-TestFile r/.git/HEAD
    $null = New-TestFile r/.gitignore "*.out1`nmade/`n"
}

Describe '-GitIgnore' {
    BeforeEach { Push-Location -LiteralPath $TestDrive/r }
    AfterEach { Pop-Location }

    It 'gives <Names> for <Command>' -ForEach @(
        @{ Command = { Find-Substring hit -Recurse }; Names = 'a.out1', 'a.src1', 'c.out1', 'c.src1', 'b.src1' }
        @{ Command = { Find-Substring hit -Recurse -GitIgnore }; Names = 'a.src1', 'c.src1' }
        @{ Command = { Find-Substring hit code -GitIgnore }; Names = 'c.src1' }
        @{ Command = { Find-Substring hit c.* -Recurse -GitIgnore }; Names = 'c.src1' }
        @{ Command = { Find-Substring hit */*.src1 -GitIgnore }; Names = 'c.src1' }
        @{ Command = { Find-Substring hit a.out1, made -GitIgnore }; Names = 'a.out1', 'b.src1' }
        @{ Command = { Find-ByteSequence -Hex '68 69 74' -Recurse -GitIgnore }; Names = 'a.src1', 'c.src1' }
    ) {
        (& $Command).Path | Split-Path -Leaf | Should -Be $Names
    }

    It 'names the pattern behind each skip under -Verbose' {
        @(Find-Substring hit -Recurse -GitIgnore -Verbose 4>&1) -like "*made': Git ignores it, by 'made/' in *" |
            Should -HaveCount 1
    }

    It 'keeps an edit away from what is ignored' {
        $kept = New-TestFile e/a.out1 hit
        $edited = New-TestFile e/a.src1 hit
        $null = New-TestFile e/.gitignore '*.out1'
        Edit-Substring hit new $TestDrive/e -GitIgnore
        Get-Content -LiteralPath $kept, $edited | Should -Be hit, new
    }

    It 'warns of an ignore file that cannot be read, on Linux' -Skip:(-not $IsLinux) {
        $null = New-TestFile locked/a.out1 hit
        chmod 000 (New-TestFile locked/.gitignore '*.out1')
        $outcome = Invoke-Unprivileged { Get-Outcome { Find-Substring hit $TestDrive/locked/*.out1 -GitIgnore } }
        $outcome.Output | Should -HaveCount 1
        $outcome.Warnings | Should -BeLike '*.gitignore*access is denied*'
    }
}
