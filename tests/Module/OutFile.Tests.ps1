BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    function Get-Text($Path) { [IO.File]::ReadAllText("$folder/$Path") }
    function Get-Names { (Get-ChildItem -LiteralPath $folder -Force).Name | Sort-Object }
}

Describe 'Find-Substring -OutFile' {
    BeforeEach {
        $folder = Split-Path (New-TestFile "$(New-Guid)/a.log" "hit 1`r`nother`nhit 3")
        $null = New-TestFile "$folder/hits.log" 'earlier hit'
        $end = [Environment]::NewLine
        Push-Location -LiteralPath $folder
    }
    AfterEach { Pop-Location }

    It 'saves lines with their own ends, in UTF-8 with no mark, and gives no objects' {
        $null = New-TestFile "$folder/b.log" (Get-Bytes "hít`nhit é`r" utf-16 -Mark)
        Find-Substring hit a.log, b.log -OutFile 'new[1].txt' | Should -BeNullOrEmpty
        [IO.File]::ReadAllBytes("$folder/new[1].txt") | Should -Be (Get-Bytes "hit 1`r`nhit 3${end}hit é`r")
    }

    It 'saves what -Raw gives for <_>' -ForEach @(
        { Find-Substring hit a.log -NotMatch @args }
        { Find-Substring other a.log -Context 1 @args }
        { Find-Substring hit a.log -List -AllMatches @args }
        { 'a', 'hit', 'hit hit', 'hit' | Find-Substring hit -First 2 @args }
    ) {
        & $_ -OutFile hits.log
        Get-Content hits.log | Should -BeExactly (& $_ -Raw)
    }

    It 'does not search its own file in <_>' -ForEach @(
        { Find-Substring hit -OutFile hits.log }
        { Find-Substring hit *.log -OutFile hits.log }
        { Get-ChildItem -Force | Find-Substring hit -OutFile hits.log }
    ) {
        & $_
        Get-Text hits.log | Should -BeExactly "hit 1`r`nhit 3$end"
        Get-Names | Should -Be 'a.log', 'hits.log'
    }

    It 'empties the file when a sound search finds nothing' {
        Find-Substring absent a.log -OutFile hits.log
        Get-Text hits.log | Should -BeExactly ''
    }

    It 'leaves the file as it was after <Id>: <Command>' -ForEach @(
        @{ Id = 'ConflictingParameters'; Command = { Find-Substring hit a.log, ./hits.log -OutFile hits.log } }
        @{ Id = 'ConflictingParameters'; Command = { Find-Substring -PatternPath hits.log a.log -OutFile hits.log } }
        @{ Id = 'ConflictingParameters'; Command = { Find-Substring hit a.log -Quiet -OutFile hits.log } }
        @{ Id = 'PathNotFound'; Command = { Find-Substring hit a.log, absent -OutFile hits.log -ErrorAction Stop } }
        @{ Id = 'WriteFailed'; Command = { Find-Substring hit a.log -OutFile absent/hits.log } }
        @{ Id = 'WriteFailed'; Command = { Find-Substring hit a.log -OutFile . } }
        @{ Id = 'NotFileSystemPath'; Command = { Find-Substring hit a.log -OutFile Env:Hits } }
        @{ Id = 'upstream'; Command = { & { 'hit'; Write-Error x -ErrorId upstream -ErrorAction Stop } | Find-Substring hit -OutFile hits.log } }
    ) {
        $Command | Should -Throw -ErrorId "$Id*"
        (Get-Text hits.log), (Get-Names) | Should -Be 'earlier hit', ('a.log', 'hits.log')
    }

    It 'leaves the file as it was when the only path is mistyped' {
        (Get-Outcome { Find-Substring hit absent.log -OutFile hits.log }).Errors | Should -Be 'PathNotFound'
        Get-Text hits.log | Should -Be 'earlier hit'
    }

    It 'leaves the file as it was on Ctrl+C' {
        $started = Start-Runspace { & { while ($true) { 'hit' } } | Find-Substring hit -OutFile $args[0] } "$folder/hits.log"
        Wait-Until { @(Get-Names).Count -eq 3 }
        Stop-Runspace $started
        (Get-Text hits.log), (Get-Names) | Should -Be 'earlier hit', ('a.log', 'hits.log')
    }

    It 'keeps a link a link, and the mode of a private file, on Linux' -Skip:(-not $IsLinux) {
        chmod 600 "$folder/hits.log"
        ln -s hits.log "$folder/link"
        Find-Substring other -OutFile link
        (Get-Text hits.log), (stat -c %a "$folder/hits.log"), (Get-Item link).LinkTarget | Should -Be "other`n", 600, 'hits.log'
    }
}
