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

Describe '-Loose' {
    It 'finds <Pattern> however it is written' -ForEach @(
        @{ Pattern = 'jose'; Line = 'José' }
        @{ Pattern = "can't"; Line = "can`u{2019}t" }
        @{ Pattern = 'ERROR: disk'; Line = "`e[31mERROR`e[0m: disk" }
        @{ Pattern = 'CORP\alice'; Line = '"CORP\\alice"' }
        @{ Pattern = 'my file'; Line = '/my%20file' }
        @{ Pattern = 'R&D'; Line = '<a>R&amp;D</a>' }
    ) {
        Get-FoundLine @{ Pattern = $Pattern; Loose = $true } "other`n$Line`n" | Should -Be 2
        $Line | Find-Substring $Pattern -Quiet | Should -BeFalse
    }

    It 'applies to -Without and to markers' {
        'by José', 'by Ann' | Find-Substring by -Without jose -Loose -Raw | Should -BeExactly 'by Ann'
        $path = New-TestFile quoted.txt "say `u{201C}José`u{201D}"
        Get-Substring -From '"' -To '"' $path -Loose -Raw | Should -BeExactly 'José'
    }
}

Describe '-Indicator' {
    It 'takes a feed as it is published' {
        $feed = New-TestFile feed.txt "# Hosts`nbad[.]example # seen in March"
        $lines = "not-bad.example`nwww.bad.example`nbad.example.org`n"
        Get-FoundLine @{ PatternPath = $feed; Indicator = $true } $lines | Should -Be 2
        (Get-Outcome { $lines | Find-Substring -PatternPath $feed }).Warnings | Should -BeLike '*-Indicator*'
    }
}

Describe 'A matcher' {
    It 'refuses -<_> if it was made without, and shows it if it was made with it' -ForEach 'Loose', 'Indicator' {
        $rule = @{ $_ = $true }
        { 'a' | Find-Substring -Matcher (New-SubstringMatcher a) @rule } |
            Should -Throw "*Give -$_ to*" -ErrorId 'ConflictingParameters*'
        $matcher = New-SubstringMatcher a @rule
        'a' | Find-Substring -Matcher $matcher @rule -Quiet | Should -BeTrue
        @($matcher | Get-View)[0] | Should -BeLike "* $_ *"
    }
}

Describe '-GitIgnore' {
    BeforeAll {
        $null = New-TestFile repository/.gitignore '*.out'
        $null = New-TestFile repository/made/a.out '<hit>'
        $kept = New-TestFile repository/a.txt "<hit>`n"
        $given = @{ Path = Split-Path $kept; Recurse = $true; GitIgnore = $true }
    }

    It 'serves each cmdlet that walks' {
        (Measure-Substring hit @given -By Total).Count | Should -Be 1
        (Get-Substring -From '<' -To '>' @given).Path | Should -Be $kept
        (Watch-Substring hit @given -FromStart -Timeout 0).Path | Should -Be $kept
        (Compare-SearchAlgorithm hit @given)[0].Count | Should -Be 1
    }

    It 'is named if it leaves no file' {
        (Get-Outcome { Find-Substring hit @given -Include *.out }).Warnings | Should -BeLike 'No file was read.*-GitIgnore*'
    }
}

Describe 'With no switch' {
    It '<Pattern> is found in <Name>' -ForEach @(
        @{ Name = 'a time of .NET'; Pattern = '3:04:05 PM'; Line = "3:04:05`u{202F}PM"; WholeToken = $false }
        @{ Name = 'colour codes'; Pattern = '192.0.2.7'; Line = "`e[36m192.0.2.7`e[0m"; WholeToken = $true }
        @{ Name = 'Chinese'; Pattern = '192.0.2.7'; Line = '来自192.0.2.7的连接'; WholeToken = $true }
    ) {
        Get-FoundLine @{ Pattern = $Pattern; WholeToken = $WholeToken } "$Line`n" | Should -Be 1
    }

    It 'an edit masks an address in Chinese, and takes spaces exactly' {
        '来自192.0.2.7的连接' | Edit-Substring 192.0.2.7 HOST -WholeToken | Should -BeExactly '来自HOST的连接'
        "a`u{A0}b a b" | Edit-Substring 'a b' x | Should -BeExactly "a`u{A0}b x"
    }

    It 'a word that is passed over in a script with no spaces gives a warning in <_>' -ForEach @(
        '$text, $text | Find-Substring 数据库'
        'Find-Substring 数据库 $path'
        'Find-Substring error $path -Without 数据库'
        'Measure-Substring 数据库 $path'
        'Watch-Substring 数据库 $path -FromStart -Timeout 0'
        'Get-Substring -From 数据库 -To x $path'
        'Edit-Substring 数据库 x $path'
        '$text | Edit-Substring 数据库 x'
    ) {
        $text = 'error: 无法连接数据库服务器'
        $path = New-TestFile chinese.log "$text`n"
        $warnings = (Get-Outcome ([scriptblock]::Create("$_ -WholeWord"))).Warnings
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -BeLike '*no spaces*-WholeWord.'
    }

    It 'a binary file gives its UTF-16, and its ASCII if it starts like UTF-16' {
        $noise = [byte[]] (0..255) + [byte[]]::new(64)
        $program = New-TestFile tool.exe ((Get-Bytes MZ) + $noise + (Get-Bytes badtool utf-16) + $noise)
        $marked = New-TestFile marked.bin ([byte[]] (0xFF, 0xFE) + $noise + (Get-Bytes badtool) + $noise)
        (Find-Substring badtool $program, $marked -WarningAction Ignore).Path | Should -Be $program, $marked
    }
}
