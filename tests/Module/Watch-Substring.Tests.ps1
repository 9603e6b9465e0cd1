BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # Starts a watch, and waits until it has opened its files.
    function Start-Watch($Options) {
        $script:watch = Start-Runspace { $given = $args[0]; Watch-Substring @given -Verbose } $Options
        Wait-Until { ($watch.Shell.Streams.Verbose.Message -like 'Following*') -or $watch.Shell.Streams.Warning.Count }
    }

    # Opens a log as a program that lets others read, rename and delete it.
    function Open-Log($Name = 'app.log', $Mode = 'OpenOrCreate', $Share = 'ReadWrite, Delete') {
        $log = [IO.FileStream]::new("$folder/$Name", $Mode, 'Write', $Share, 1)
        $log.Position = $log.Length
        $log
    }

    function Write-Piece($Log, $Piece) {
        $bytes = if ($Piece -is [string]) { Get-Bytes $Piece } else { , [byte[]] $Piece }
        $Log.Write($bytes, 0, $bytes.Length)
    }

    # Leaves time for a few polls.
    function Wait-Poll { Start-Sleep -Milliseconds 250 }

    # Writes strings or bytes, with polls between them.
    function Write-Log([object[]] $Pieces, $Name = 'app.log', $Mode = 'OpenOrCreate') {
        $log = Open-Log $Name $Mode
        for ($i = 0; $i -lt $Pieces.Count; $i++) {
            if ($i) { Wait-Poll }
            Write-Piece $log $Pieces[$i]
        }
        $log.Dispose()
    }

    # A writer that shares nothing is refused in the moment of a read, as it is by any reader.
    function Lock-Log {
        Wait-Until { try { $script:locked = Open-Log -Share None; $true } catch [IO.IOException] { $false } }
        $locked
    }

    function Wait-Result($Count) {
        Wait-Until { $watch.Output.Count -ge $Count }
        0..($watch.Output.Count - 1) | ForEach-Object { $watch.Output[$_] } | ForEach-Object { "$($_.Filename):$($_.LineNumber):$($_.Line)" }
    }
}

Describe 'Watch-Substring' {
    BeforeEach {
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
        Write-Log "hit old`nother`n"
        $script:watch = $null
    }
    AfterEach {
        if ($watch) { Stop-Runspace $watch }
        if ($IsLinux) { Get-OpenTestFile | Should -BeNullOrEmpty }
    }

    It 'starts at the end, with true line numbers and offsets' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log" }
        Write-Log "no`nhit new`n"
        Wait-Result 1 | Should -Be 'app.log:4:hit new'
        $watch.Output[0].ByteOffset | Should -Be 17
    }

    It 'takes half a line, half a character and half a CRLF as one' {
        Start-Watch @{ Pattern = 'café'; Path = "$folder/app.log" }
        Write-Log 'a caf', @(0xC3), @(0xA9, 0x20, 0x62, 0x0D), "`ncafé`n"
        Wait-Result 2 | Should -Be 'app.log:3:a café b', 'app.log:4:café'
    }

    It 'loses no line around a rename, and gives none twice, when it watches <_>' -ForEach 'app.log', 'app.log*' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/$_" }
        $old = Open-Log
        Write-Piece $old "hit before`n"
        [IO.File]::Move("$folder/app.log", "$folder/app.log.1")
        Write-Log "hit after`n"
        $null = Wait-Result 2
        Write-Piece $old "hit late`n"
        $old.Dispose()
        $null = Wait-Result 3
        Write-Log "hit last`n"
        (Wait-Result 4) -replace '^.*?:' | Should -Be '3:hit before', '1:hit after', '4:hit late', '2:hit last'
    }

    It 'starts again after a truncation, even if the file is longer by then' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log" }
        Write-Log "hit short`n" -Mode Create
        $null = Wait-Result 1
        Write-Log "a longer first line`nhit again`n" -Mode Create
        Wait-Result 2 | Should -Be 'app.log:1:hit short', 'app.log:2:hit again'
    }

    It 'reads the last lines of a log that is moved to another folder' {
        $null = New-Item "$folder/archive" -ItemType Directory
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log" }
        [IO.File]::Move("$folder/app.log", "$folder/archive/old.log")
        Write-Log "hit late`n" -Name archive/old.log
        Wait-Result 1 | Should -Be 'app.log:3:hit late'
    }

    It 'does not replay the copy of a log that is copied and truncated' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log*" }
        Write-Log "hit before`n"
        Copy-Item "$folder/app.log" "$folder/app.log.1"
        Write-Log "hit after`n" -Mode Create
        (Wait-Result 2) -replace '^.*?:' | Should -Be '3:hit before', '1:hit after'
    }

    It 'finds what is written over the padding of a preallocated log of <_> lines' -ForEach 0, 200 {
        Write-Log ("other`n" * $_)
        $log = Open-Log
        $log.SetLength(64KB)
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log" }
        Wait-Poll
        Write-Piece $log "hit new`n"
        $log.Dispose()
        Wait-Result 1 | Should -Be "app.log:$($_ + 3):hit new"
    }

    It 'leaves a quiet log free for writers that do not share it' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log" }
        Write-Log "hit new`n"
        $null = Wait-Result 1
        Wait-Poll
        (Open-Log -Share None).Dispose()
        Clear-Content "$folder/app.log"
        Wait-Poll
        Wait-Poll
        Set-Content "$folder/app.log" 'hit again'
        Wait-Result 2 | Should -Be 'app.log:3:hit new', 'app.log:1:hit again'
    }

    It 'has the log closed while a result is handled' {
        Watch-Substring hit "$folder/app.log" -FromStart -First 1 -Timeout 60 | ForEach-Object { Set-Content $_.Path new }
        Get-Content "$folder/app.log" | Should -Be 'new'
    }

    It 'neither replays nor loses lines, and says nothing, when the log is locked at the start and later' {
        $log = Lock-Log
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log" }
        Write-Piece $log "hit first lock`n"
        Wait-Poll
        $log.Dispose()
        $null = Wait-Result 1
        $log = Lock-Log
        Write-Piece $log "hit second lock`n"
        Wait-Poll
        $log.Dispose()
        Wait-Result 2 | Should -Be 'app.log:3:hit first lock', 'app.log:4:hit second lock'
        $watch.Shell.Streams.Error.Count + $watch.Shell.Streams.Warning.Count | Should -Be 0
    }

    It 'reports a log that is still locked when the time is up, where a lock keeps readers out' {
        $log = Lock-Log
        $outcome = Get-Outcome { Watch-Substring hit "$folder/app.log" -FromStart -Timeout 0 -Raw }
        $log.Dispose()
        $outcome.Errors + $outcome.Output | Should -Be $(if ($IsWindows) { 'ReadFailed' } else { 'hit old' })
    }

    It 'reads a file that appears later from its start, in its own encoding' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/*.txt" }
        Write-Log @(0xFF), @(0xFE, 0x68, 0, 0x69, 0, 0x74, 0, 0x0A), @(0) -Name new.txt
        Wait-Result 1 | Should -Be 'new.txt:1:hit'
    }

    It 'finds a pattern that spans lines as soon as its last line is there' {
        Start-Watch @{ Pattern = "full`nretry"; Path = "$folder/app.log" }
        Write-Log "full`n", "retry`n"
        Wait-Result 1 | Should -Be "app.log:3:full`nretry"
    }

    It 'does not hold a result back for context that never comes' {
        Start-Watch @{ Pattern = 'fatal'; Path = "$folder/app.log"; Context = 3 }
        Write-Log "fatal`nbye`n"
        Wait-Result 1 | Should -Be 'app.log:3:fatal'
        $watch.Output[0].Context.PostContext | Should -Be 'bye'
    }

    It 'ends on -First' {
        (Watch-Substring hit, other "$folder/app.log" -FromStart -First 1 -Timeout 60).Line | Should -Be 'hit old'
    }

    It 'ends on -Timeout without an error, and then gives a new last line that has no end' {
        Write-Log 'hit unfinished'
        $outcome = Get-Outcome { Watch-Substring hit "$folder/app.log" -Timeout 0.2 }
        $outcome.Output + $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
        Watch-Substring hit "$folder/app.log" -Timeout 0 -FromStart -Raw | Should -Be 'hit old', 'hit unfinished'
    }

    It 'starts with the last lines on -Tail' {
        Write-Log "hit new`n"
        Watch-Substring hit "$folder/app.log" -Tail 2 -Timeout 0 -Raw | Should -Be 'hit new'
        { Watch-Substring hit "$folder/app.log" -Tail 2 -FromStart } | Should -Throw -ErrorId 'ConflictingParameters,*'
    }

    It 'gives a whole entry in its time once the log is quiet' {
        Start-Watch @{ Pattern = 'hit'; Path = "$folder/app.log"; WholeEntry = $true; Since = [datetime] '2020-01-02'; DateFormat = 'yyyy~MM~dd' }
        Write-Log "2020~01~01 hit early`n2020~01~03 failed`nat hit`n"
        Wait-Result 1 | Should -Be "app.log:4:2020~01~03 failed`nat hit"
    }

    It 'goes on from a bookmark of version 1' {
        # Its paths are of another machine, so the logs are known by their content alone.
        Copy-Item -LiteralPath "$PSScriptRoot/bookmark-version-1.json" -Destination "$folder/state.json"
        Write-Log ((1..1000 | ForEach-Object { "hit $_`n" } | Join-String) + "hit half and whole`n") 'v1.log'
        Write-Log (, (Get-Gzip "hit packed`r`nhit no end")) 'v2.log.gz'
        Write-Log "hit first`nother`nhit second`nhit third`n" 'v3.log'
        Write-Log (, (Get-Bytes "hit wide`r`nhit new`r`n" 'utf-16' -Mark)) 'v4.log'

        $outcome = Get-Outcome { Watch-Substring hit "$folder/v*" -Bookmark "$folder/state.json" -Timeout 0 }
        $outcome.Output | ForEach-Object { "$($_.LineNumber):$($_.Line)" } | Should -Be '1001:hit half and whole', '4:hit third', '2:hit new'
        $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
        Watch-Substring hit "$folder/v*" -Bookmark "$folder/state.json" -Timeout 0 | Should -BeNullOrEmpty
    }

    It 'refuses what cannot be followed' {
        { 'text' | Watch-Substring hit } | Should -Throw -ErrorId 'UnsupportedInput,*'
    }
}
