BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # Starts a watch, and waits until it has opened its files.
    function Start-Watch($Options) {
        $script:watch = Start-Runspace { $given = $args[0]; Watch-Substring @given -Verbose } $Options
        Wait-Until { ($watch.Shell.Streams.Verbose.Message -like 'Following*') -or $watch.Shell.Streams.Warning.Count }
    }

    # Another process does the writing.
    function Write-Log($Commands) {
        sh -c "cd '$folder' && $Commands"
    }

    function Wait-Result($Count) {
        Wait-Until { $watch.Output.Count -ge $Count }
        0..($watch.Output.Count - 1) | ForEach-Object { $watch.Output[$_] } | ForEach-Object { "$($_.Filename):$($_.LineNumber):$($_.Line)" }
    }
}

Describe 'Watch-Substring' -Skip:$IsWindows {
    BeforeEach {
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
        Write-Log 'printf "hit old\nother\n" > app.log'
        $script:watch = $null
    }
    AfterEach {
        if ($watch) { Stop-Runspace $watch }
        if ($IsLinux) { Get-OpenTestFile | Should -BeNullOrEmpty }
    }

    It 'starts at the end, with true line numbers and offsets' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log" }
        Write-Log 'printf "no\nhit new\n" >> app.log'
        Wait-Result 1 | Should -Be 'app.log:4:hit new'
        $watch.Output[0].ByteOffset | Should -Be 17
    }

    It 'takes half a line, half a character and half a CRLF as one' {
        Start-Watch @{ Pattern = 'café'; Path = "$folder/app.log" }
        Write-Log '{ printf "a caf"; sleep .25; printf "\303"; sleep .25; printf "\251 b\r"; sleep .25; printf "\ncaf\303\251\n"; } >> app.log'
        Wait-Result 2 | Should -Be 'app.log:3:a café b', 'app.log:4:café'
    }

    It 'loses no line around a rename, and gives none twice, when it watches <_>' -ForEach 'app.log', 'app.log*' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/$_" }
        Write-Log 'exec 3>> app.log; echo hit before >&3; mv app.log app.log.1; echo hit after > app.log; sleep .4; echo hit late >&3; sleep .3; echo hit last >> app.log'
        (Wait-Result 4) -replace '^.*?:' | Should -Be '3:hit before', '1:hit after', '4:hit late', '2:hit last'
    }

    It 'starts again after a truncation, even if the file is longer by then' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log" }
        Write-Log 'echo hit short > app.log; sleep .4; printf "a longer first line\nhit again\n" > app.log'
        Wait-Result 2 | Should -Be 'app.log:1:hit short', 'app.log:2:hit again'
    }

    It 'reads a file that appears later from its start, in its own encoding' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/*.txt" }
        Write-Log '{ printf "\377"; sleep .25; printf "\376h\0i\0t\0\n"; sleep .25; printf "\0"; } > new.txt'
        Wait-Result 1 | Should -Be 'new.txt:1:hit'
    }

    It 'finds a pattern that spans lines as soon as its last line is there' {
        Start-Watch @{ Pattern = "full`nretry"; Path = "$folder/app.log" }
        Write-Log '{ echo full; sleep .25; echo retry; } >> app.log'
        Wait-Result 1 | Should -Be "app.log:3:full`nretry"
    }

    It 'does not hold a result back for context that never comes' {
        Start-Watch @{ Pattern = 'fatal'; Path = "$folder/app.log"; Context = 3 }
        Write-Log 'printf "fatal\nbye\n" >> app.log'
        Wait-Result 1 | Should -Be 'app.log:3:fatal'
        $watch.Output[0].Context.PostContext | Should -Be 'bye'
    }

    It 'ends on -First' {
        (Watch-Substring hit, other "$folder/app.log" -FromStart -First 1 -Timeout 60).Line | Should -Be 'hit old'
    }

    It 'ends on -Timeout without an error, and then gives a new last line that has no end' {
        Write-Log 'printf "hit unfinished" >> app.log'
        $outcome = Get-Outcome { Watch-Substring hit "$folder/app.log" -Timeout 0.2 }
        $outcome.Output + $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
        Watch-Substring hit "$folder/app.log" -Timeout 0 -FromStart -Raw | Should -Be 'hit old', 'hit unfinished'
    }

    It 'refuses what cannot be followed' {
        { 'text' | Watch-Substring hit } | Should -Throw -ErrorId 'UnsupportedInput,*'
    }
}
