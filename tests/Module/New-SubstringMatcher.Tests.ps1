BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $log = New-TestFile app.log "ran evil.exe`nok`nПароль leaked`n"
}

Describe 'New-SubstringMatcher' {
    It 'has methods for tight loops' {
        $matcher = 'evil', 'evil.exe' | New-SubstringMatcher
        $matcher.IsMatch('EVIL'), $matcher.IsMatch('good'), $matcher.IndexOf('an evil evil'), $matcher.IndexOf('an evil evil', 4) | Should -Be $true, $false, 3, 8
        $matcher.FindAll('evil.exe').Pattern | Should -Be 'evil', 'evil.exe'
    }

    It 'is safe in ForEach-Object -Parallel' {
        $matcher = New-SubstringMatcher (1..50 | ForEach-Object { "<$_>" })
        1..4 |
            ForEach-Object -Parallel { $shared = $using:matcher; (1..500 | Where-Object { $shared.IsMatch("x<$_>") }).Count } | Should -Be 50, 50, 50, 50
    }

    It 'brings its rules to a search, which may add to them' {
        $matcher = New-SubstringMatcher evil, OK -CaseSensitive
        (Find-Substring -Matcher $matcher $log).Pattern | Should -Be 'evil'
        Find-Substring -Matcher $matcher $log -WholeToken | Should -BeNullOrEmpty
        $matcher.WholeToken | Should -BeFalse
        { Find-Substring -Matcher (New-SubstringMatcher a) $log -CaseSensitive } |
            Should -Throw -ErrorId 'ConflictingParameters,*'
    }
}

Describe 'Lists of patterns' {
    It 'reads a list saved as <_>, with blank lines, spaces and repeats' -ForEach 'utf-8', 'utf-16', 'utf-16BE' {
        $list = New-TestFile list.txt (Get-Bytes "evil.exe  `r`n`r`n `t`r`n  пароль`r`nevil.exe`r`n" $_ -Mark)
        (New-SubstringMatcher -PatternPath $list).Patterns | Should -BeExactly 'evil.exe', 'пароль'
        (Find-Substring -PatternPath $list $log).Pattern | Should -BeExactly 'evil.exe', 'пароль'
    }

    It 'names the one that hit among a hundred thousand' {
        $list = New-TestFile many.txt ((@(foreach ($number in 1..100000) { $number.ToString('host000000') }) + 'LEAKED') -join "`n")
        (Find-Substring -PatternPath $list $log).Pattern | Should -BeExactly 'LEAKED'
    }

    It 'refuses a list that is empty or missing' {
        { Find-Substring -PatternPath (New-TestFile blank.txt " `r`n") $log } |
            Should -Throw -ErrorId 'EmptyPatternList,*' -ExpectedMessage '*blank.txt*'
        { Find-Substring -PatternPath "$TestDrive/absent.txt" $log } |
            Should -Throw -ErrorId 'PathNotFound,*' -ExpectedMessage '*absent.txt*'
    }
}
