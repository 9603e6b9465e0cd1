BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Add-Log($Text) { [IO.File]::AppendAllText($log, $Text) }
}

Describe '-Bookmark' {
    BeforeEach {
        $log = New-TestFile "$(New-Guid)/app.log" "hit 1`nother`nhit 2`n"
        $folder = Split-Path $log
        $state = Join-Path $folder state.json
    }

    It 'gives only what is new, with true line numbers and offsets, and does not search itself' {
        Find-Substring hit, format $folder -Bookmark $state -Raw | Should -Be 'hit 1', 'hit 2'
        Add-Log "a hit`nhit half"
        $new = Find-Substring hit, format $folder -Bookmark $state
        "$($new.LineNumber) $($new.ByteOffset) $($new.Line)" | Should -Be '4 20 a hit'
        (Get-ChildItem -LiteralPath $folder -Force).Name | Should -Be 'app.log', 'state.json'
    }

    It 'counts what is new, with a row for each file' {
        $null = New-TestFile "$folder/app.log.1.gz" (Get-Gzip "hit packed`n")
        (Measure-Substring hit "$log*" -Bookmark $state).LineCount | Should -Be 2, 1
        Add-Log "hit 3`n"
        (Get-Item "$log*" | Measure-Substring hit -Bookmark $state).LineCount | Should -Be 1, 0
    }

    It 'moves past the last result of -First, and past everything for -Quiet' {
        Find-Substring hit $log -Bookmark $state -First 1 -Raw | Should -Be 'hit 1'
        Find-Substring hit $log -Bookmark $state -First 1 -Raw | Should -Be 'hit 2'
        Add-Log "hit 3`nhit 4`n"
        Find-Substring hit $log -Bookmark $state -Quiet | Should -BeTrue
        Find-Substring hit $log -Bookmark $state -Quiet | Should -BeFalse
    }

    It 'stays where it was when the pipeline is stopped or fails' {
        $null = Find-Substring hit $log -Bookmark $state | Select-Object -First 1
        { Find-Substring hit $log -Bookmark $state | ForEach-Object { throw 'no mail' } } | Should -Throw 'no mail'
        Find-Substring hit $log -Bookmark $state -OutFile "$folder/new.txt"
        Get-Content "$folder/new.txt" | Should -Be 'hit 1', 'hit 2'
        Find-Substring hit $log -Bookmark $state | Should -BeNullOrEmpty
    }

    It 'refuses a second run, a file that is no bookmark, a missing folder and piped text' {
        { Find-Substring hit $log -Bookmark $state | ForEach-Object { Measure-Substring hit $log -Bookmark $state } } |
            Should -Throw -ErrorId 'BookmarkInUse,*'
        { Find-Substring hit $log -Bookmark $log } | Should -Throw -ErrorId 'DamagedBookmark,*'
        { Find-Substring hit $log -Bookmark "$folder/none/state.json" } | Should -Throw -ErrorId 'WriteFailed,*'
        { 'hit' | Find-Substring hit -Bookmark $state } | Should -Throw -ErrorId 'UnsupportedInput,*'
        (Get-ChildItem -LiteralPath $folder -Force).Name | Should -Be 'app.log'
    }

    It 'refuses what would lose results' {
        $conflicts = @{ Until = '1h' }, @{ Scope = 'File' }, @{ Document = $true }, @{ Without = "a`nb" }, @{ First = 1; AllMatches = $true }
        foreach ($options in $conflicts) {
            { Find-Substring hit $log -Bookmark $state @options } | Should -Throw -ErrorId 'ConflictingParameters,*'
        }
    }

    It 'serves the scheduled check of the docs' -Tag Once {
        $page = [IO.File]::ReadAllText("$PSScriptRoot/../../docs/bookmarks.md")
        $check = New-TestFile "$folder/Check-Logs.ps1" ([regex]::Match($page, '(?s)# Check-Logs.ps1.*?(?=```)').Value -replace 'Import-Module.*')
        $null = New-TestFile "$folder/alerts.txt" 'hit'
        $log = New-TestFile "$folder/logs/app.log" "hit 1`n"
        Push-Location
        try {
            & $check
            Add-Log "hit 2`n"
            & $check
            & $check
        }
        finally {
            Pop-Location
        }
        (Get-Content "$folder/report.txt") -match 'hit' -replace '.*app.log:' | Should -Be '1:hit 1', '2:hit 2'
    }
}
