BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $files = (New-TestFile a.log "aaa cat`nCat`n"), (New-TestFile b.log 'nothing')
    function Format-Row { process { "$($_.Path)$($_.Pattern) $($_.Count) $($_.LineCount)" } }
}

Describe 'Measure-Substring' {
    It 'counts by file, zeros included' {
        Measure-Substring aa, cat $files | Format-Row | Should -Be "$($files[0]) 4 2", "$($files[1]) 0 0"
    }

    It 'counts by pattern, zeros included' {
        Measure-Substring aa, dog, cat $files -By Pattern | Format-Row | Should -Be 'aa 2 1', 'dog 0 0', 'cat 2 2'
    }

    It 'counts in total, under the rules of a search' {
        Measure-Substring aa, cat $files -By Total -NoOverlap -CaseSensitive | Format-Row | Should -Be ' 2 1'
        Measure-Substring cat $files -By Total -Without aaa | Format-Row | Should -Be ' 1 1'
        @() | Measure-Substring cat -By Total | Format-Row | Should -Be ' 0 0'
    }

    It 'takes piped text as one source' {
        'cat cat', 'dog', 'cat' | Measure-Substring cat | Format-Row | Should -Be 'InputStream 3 2'
    }

    It 'shows a table' {
        ('cat' | Measure-Substring cat | Get-View) -replace '\s+', ' ' |
            Should -Be ' Count LineCount Path', ' ----- --------- ----', ' 1 1 InputStream'
    }
}
