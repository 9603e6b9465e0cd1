# Each shared parameter reaches the engine from every cmdlet that has it. The engine's own tests hold the rules.
BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # The lines that each cmdlet finds in a file, which must be the same for all. Gives their numbers.
    function Get-FoundLine([hashtable] $Given, $Content) {
        $path = New-TestFile "$([guid]::NewGuid()).log" $Content
        $found = @((Find-Substring @Given -Path $path).LineNumber)
        ($Content -split '\r?\n' | Find-Substring @Given).LineNumber | Should -Be $found
        (Watch-Substring @Given -Path $path -FromStart -Timeout 0).LineNumber | Should -Be $found
        (Find-Substring -Matcher (New-SubstringMatcher @Given) -Path $path).LineNumber | Should -Be $found
        (Measure-Substring @Given -Path $path).LineCount | Should -Be $found.Count
        $found
    }
}

Describe '-WholeLine' {
    It 'finds only lines that are the pattern' {
        Get-FoundLine @{ Pattern = 'key'; WholeLine = $true } "key`r`nkey 2`n key`nKEY`n" | Should -Be 1, 4
    }

    It 'applies to -Without, and can be added to a matcher' {
        'a b', 'a' | Find-Substring x -NotMatch -Without a -WholeLine -Raw | Should -BeExactly 'a b'
        'a b', 'a' | Find-Substring -Matcher (New-SubstringMatcher a -WholeWord) -WholeLine -Raw | Should -BeExactly a
    }

    It 'edits only such lines, and keeps their ends' {
        $path = New-TestFile lines.txt "on`r`nonly`nturn on`non"
        Edit-Substring on off $path -WholeLine
        [IO.File]::ReadAllText($path) | Should -BeExactly "off`r`nonly`nturn on`noff"
    }

    It 'takes only such markers' {
        $path = New-TestFile markers.txt "no BEGIN`nBEGIN`nthe END`nEND`n"
        Get-Substring -From BEGIN -To END $path -WholeLine -Raw | Should -BeExactly "`nthe END`n"
    }
}

Describe '-PatternColumn' {
    BeforeAll {
        $list = "$TestDrive/hosts.csv"
        'web1', 'db, "main"' | ForEach-Object { [pscustomobject] @{ Owner = 'ann'; Host = $_ } } | Export-Csv -LiteralPath $list
    }

    It 'takes one column of what Export-Csv saved' {
        Get-FoundLine @{ PatternPath = $list; PatternColumn = 'Host' } "ann`nat web1`ndb, `"main`"`nHost`n" | Should -Be 2, 3
    }

    It 'is named by a warning if it is left out' {
        (Get-Outcome { 'web1' | Find-Substring -PatternPath $list }).Warnings | Should -BeLike '*-PatternColumn*'
        (Get-Outcome { New-SubstringMatcher -PatternPath $list }).Warnings | Should -BeLike '*-PatternColumn*'
    }

    It 'refuses a column that is not there' {
        { 'web1' | Find-Substring -PatternPath $list -PatternColumn Server } | Should -Throw '*Server*' -ErrorId 'InvalidPattern*'
    }
}

Describe 'An invisible mark at the end of a pattern' {
    BeforeAll {
        $pasted = "`u{200E}ab12cd"
        $path = New-TestFile thumb.txt "thumb=ab12cd`n"
    }

    It 'is named in a warning by <_>' -ForEach @(
        'Find-Substring $pasted $path'
        'Find-Substring thumb $path -Without $pasted'
        'Measure-Substring $pasted $path'
        'Watch-Substring $pasted $path -Timeout 0'
        'New-SubstringMatcher $pasted'
        'Get-Substring -From $pasted -To x $path'
        'Edit-Substring $pasted x $path'
        'Find-ByteSequence -Text $pasted -Path $path'
        'Compare-SearchAlgorithm $pasted $path'
    ) {
        $warnings = (Get-Outcome ([scriptblock]::Create($_))).Warnings
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -BeLike '*U+200E*'
    }

    It 'is trimmed in a list' {
        Get-FoundLine @{ PatternPath = New-TestFile pasted.txt $pasted } "thumb=ab12cd`n" | Should -Be 1
    }
}

Describe '-EntryInclude and -EntryExclude' {
    BeforeAll {
        $members = [ordered] @{ 'a.log' = Get-Bytes '<hit>'; 'old/b.log' = Get-Bytes '<hit>'; 'c.txt' = Get-Bytes '<hit>' }
        $zip = New-TestFile logs.zip (Get-Zip $members)
    }

    It 'choose <Entries>' -ForEach @(
        @{ Given = @{ EntryInclude = '*.log' }; Entries = 'a.log', 'old/b.log' }
        @{ Given = @{ EntryInclude = 'old/*', 'c.txt' }; Entries = 'old/b.log', 'c.txt' }
        @{ Given = @{ EntryInclude = '*.log'; EntryExclude = 'old' }; Entries = , 'a.log' }
    ) {
        (Find-Substring hit $zip @Given).Entry | Should -BeExactly $Entries
        (Measure-Substring hit $zip @Given).Entry | Should -BeExactly $Entries
        (Get-Substring -From '<' -To '>' $zip @Given).Entry | Should -BeExactly $Entries
        (Compare-SearchAlgorithm hit $zip @Given)[0].Count | Should -Be $Entries.Count
    }

    It 'warn if no member fits' {
        (Get-Outcome { Find-Substring hit $zip -EntryInclude .log }).Warnings | Should -BeLike 'No member*try [*].log.'
        (Get-Outcome { Get-Substring -From '<' -To '>' $zip -EntryInclude *.csv }).Warnings | Should -BeLike 'No member*'
        (Get-Outcome { Find-Substring absent $zip -EntryInclude *.txt }).Warnings | Should -BeNullOrEmpty
    }

    It 'are refused with -NoDecompress' {
        { Find-Substring hit $zip -EntryExclude *.log -NoDecompress } | Should -Throw -ErrorId 'ConflictingParameters*'
    }
}

Describe '-NoBinary' {
    BeforeAll {
        $binary = New-TestFile mixed/a.bin "`0`0`0`u{1}<hit>"
        $text = New-TestFile mixed/b.txt (Get-Bytes '<hit>' utf-16 -Mark)
        $folder = Split-Path $text
    }

    It 'leaves out binary files, and not text in UTF-16' {
        (Find-Substring hit $folder).Path | Should -Be $binary, $text
        (Find-Substring hit $folder -NoBinary -WarningAction Stop).Path | Should -Be $text
        (Measure-Substring hit $folder -NoBinary).Path | Should -Be $text
        (Get-Substring -From '<' -To '>' $folder -NoBinary).Path | Should -Be $text
    }

    It 'warns if that is all of them' {
        (Get-Outcome { Find-Substring hit $binary -NoBinary }).Warnings | Should -BeLike 'No file was read. -NoBinary*'
        (Get-Outcome { Get-Substring -From '<' -To '>' $binary -NoBinary }).Warnings | Should -BeLike 'No file was read.*'
    }
}

Describe '-NotMatch -Scope File' {
    It 'gives the files that lack a text' {
        $null = New-TestFile settings/a.conf "key`nother"
        $lacking = New-TestFile settings/b.conf other
        (Find-Substring key (Split-Path $lacking) -NotMatch -Scope File -PassThru).FullName | Should -Be $lacking
    }
}
