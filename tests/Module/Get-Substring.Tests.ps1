BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $page = New-TestFile quote.html (Get-Bytes "<b>Name</b>`r`nLast Trade: <B>12`r`n.5</b> <b>up</b>" utf-16 -Mark)
}

Describe 'Get-Substring' {
    It 'gives each piece with its position' {
        $pieces = Get-Substring -From '<b>' -To '</b>' $page
        $pieces.Value | Should -BeExactly 'Name', "12`r`n.5", 'up'
        $pieces[1].Path, $pieces[1].LineNumber, $pieces[1].Index, $pieces[1].Length, $pieces[1].ByteOffset |
            Should -Be $page, 2, 15, 6, 58
    }

    It 'gives the first piece after each anchor' {
        Get-Substring -After 'Last Trade:' -From '<b>' -To '</b>' $page -Raw | Should -BeExactly "12`r`n.5"
    }

    It 'takes -First, -IncludeMarker and -CaseSensitive' {
        Get-Substring -From '<b>' -To '</b>' $page -First 2 -IncludeMarker -CaseSensitive -Raw |
            Should -BeExactly '<b>Name</b>', '<b>up</b>'
    }

    It 'reads piped strings, with the same marker at both ends' {
        $pieces = 'none', 'say "a" and ""' | Get-Substring -From '"' -To '"'
        $pieces | ForEach-Object { "$($_.LineNumber) $($_.Index) $_" } | Should -Be '2 5 a', '2 13 '
    }

    It 'warns once of starts with no end' {
        $outcome = Get-Outcome { Get-Substring -From '<' -To '>' (New-TestFile open.txt ("<a>`n" + '<' * 1MB)) }
        $outcome.Output.Value | Should -Be 'a'
        $outcome.Warnings | Should -HaveCount 1
        $outcome.Warnings[0] | Should -BeLike 'Line 2 *no end*'
    }

    It 'refuses an empty marker' {
        { 'a' | Get-Substring -From '' -To a } | Should -Throw -ErrorId 'EmptyPattern,*'
    }
}
