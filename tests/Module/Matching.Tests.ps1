BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    $esc = [char] 27
    $fromAddress = [regex]::Unescape('\u6765\u81EA192.0.2.7\u7684')
    $database = [regex]::Unescape('\u6570\u636E\u5E93')
    $sentence = [regex]::Unescape('\u8FDE\u63A5\u6570\u636E\u5E93\u670D\u52A1\u5668')
}

Describe 'A plain space' {
    BeforeAll { $time = "at 3:04:05$([char] 0x202F)PM" }

    It 'finds a no-break space in <_>' -ForEach 'utf-8', 'utf-16' {
        $path = New-TestFile time.log (Get-Bytes "none`n$time`n" $_ -Mark)
        (Find-Substring '3:04:05 PM' $path).Value | Should -BeExactly $time.Substring(3)
        (Measure-Substring '3:04:05 PM' $path).Count | Should -Be 1
        (Get-Substring -From 'at ' -To ' PM' -Path $path).Value | Should -Be '3:04:05'
    }

    It 'is exact with -CaseSensitive, in edits and in bytes' {
        $time | Find-Substring '05 PM' -Quiet | Should -BeTrue
        $time | Find-Substring '05 PM' -CaseSensitive -Quiet | Should -BeFalse
        $time | Edit-Substring '05 PM' x | Should -BeExactly $time
        Find-ByteSequence -Text '05 PM' -Path (New-TestFile time.log $time) | Should -BeNullOrEmpty
    }
}

Describe 'Word boundaries' {
    It 'lie at colour codes and changes of script, in searches and edits' {
        $path = New-TestFile words.log "$esc[36m192.0.2.7$esc[0m`n$fromAddress`nm192.0.2.7`n"
        (Find-Substring 192.0.2.7 $path -WholeToken).LineNumber | Should -Be 1, 2
        (Edit-Substring 192.0.2.7 masked $path -WholeToken -PassThru).Count | Should -Be 2
    }

    It 'warn once when <_> passes over a hit in a script without spaces' -ForEach 'Find', 'Measure', 'Edit', 'Get' {
        $name = "$_-Substring"
        $given = switch ($_) {
            Get { @{ From = $database; To = 'x' } }
            Edit { @{ Pattern = $database; Replacement = 'x' } }
            default { @{ Pattern = $database } }
        }
        $files = Get-Item (New-TestFile one.log $sentence), (New-TestFile two.log $sentence)
        foreach ($inputs in @($sentence, $sentence), $files) {
            $warnings = (Get-Outcome { $inputs | & $name @given -WholeWord }).Warnings
            $warnings.Count | Should -Be 1
            $warnings[0] | Should -BeLike '*no spaces to tell words by*-WholeWord.'
        }
    }
}

Describe '-WholeLine' {
    It 'takes any line of a file or a string' {
        $text = "old x`r`nold`r`n old`r`n"
        (Find-Substring old (New-TestFile lines.log $text) -WholeLine).LineNumber | Should -Be 2
        ($text | Find-Substring old -WholeLine).Index | Should -Be 7
        $text | Edit-Substring "old`n" '' -WholeLine | Should -BeExactly "old x`r`n old`r`n"
    }
}

Describe '-Indicator' {
    It 'takes a feed as it was published' {
        $feed = New-TestFile feed.txt "# today`nbad[.]example # phishing`n192.0.2[.]7`n"
        $log = New-TestFile net.log "www.bad.example`nnot-bad.example`nbad.example.org`n192.0.2.7.443`n192.0.2.77`n"
        $found = Find-Substring -PatternPath $feed -Indicator -Path $log
        $found.LineNumber | Should -Be 1, 4
        $found.Pattern | Should -Be 'bad[.]example', '192.0.2[.]7'
        $found.Value | Should -Be 'bad.example', '192.0.2.7'
    }

    It 'refuses a range by name' {
        { 'x' | Find-Substring 10.0.0.0/8 -Indicator } | Should -Throw -ErrorId 'InvalidPattern,*' '*10.0.0.0/8*'
    }
}

Describe '-Loose' {
    BeforeAll {
        $jose = "Jos$([char] 0xE9)"
        $lines = "$jose CORP\\alice", "ERROR$esc[0m: disk", 'GET /my%20file?R&amp;D', 'C:\new', 'nothing'
        $patterns = 'CORP\alice', 'ERROR: disk', 'my file', 'C:\new'
        $log = New-TestFile loose.log ($lines -join "`n")
    }

    It 'gives the text as stored, in files and piped text' {
        $values = 'CORP\\alice', "ERROR$esc[0m: disk", 'my%20file', 'C:\new'
        $found = Find-Substring $patterns $log -Loose
        $found.Value | Should -BeExactly $values
        $found[0].Index, $found[0].ByteOffset | Should -Be 5, 6
        ($lines | Find-Substring $patterns -Loose).Value | Should -BeExactly $values
    }

    It 'applies to -Without, counts, markers and matchers' {
        (Find-Substring $patterns $log -Loose -Without jose, 'R&D').LineNumber | Should -Be 2, 4
        (Measure-Substring $patterns $log -Loose).Count | Should -Be 4
        (Get-Substring -From 'my ' -To 'R&D' -Path $log -Loose).Value | Should -Be 'file?'
        (New-SubstringMatcher jose -Loose).FindAll("a $jose").Value | Should -BeExactly $jose
    }
}

Describe 'An invisible mark at the end of a pattern' {
    It 'is named in a warning, and trimmed in a list' {
        $marked = "$([char] 0x200E)ab12cd"
        $outcome = Get-Outcome { 'thumb=ab12cd' | Find-Substring $marked }
        $outcome.Output | Should -BeNullOrEmpty
        $outcome.Warnings[0] | Should -BeLike '*U+200E (left-to-right mark)*'
        'thumb=ab12cd' | Find-Substring -PatternPath (New-TestFile marked.txt $marked) -Quiet | Should -BeTrue
    }
}
