BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    $lines = @(
        '2026-03-02 08:00:00 ERROR one', '  at a'
        '2026-03-02 09:00:00 ERROR two', '  at b'
        '2026-03-02 10:00:00 INFO end'
    )
    $log = New-TestFile a.log (($lines -join "`r`n") + "`r`n")
    $rtf = New-TestFile a.rtf "{\rtf1 $($lines -join '\par ')\par}"
    $saved = Join-Path $TestDrive saved.txt
}

Describe 'Forms of output with times and documents' -Tag Once {
    It 'saves the last entry of each file with its own line ends' {
        Find-Substring ERROR $log, $rtf -Document -WholeEntry -Last 1 -OutFile $saved
        [IO.File]::ReadAllText($saved) | Should -BeExactly "$($lines[2])`r`n  at b`r`n$($lines[2])`n  at b`n"
    }

    It 'gives the last raw line with all its context' {
        Find-Substring ERROR $rtf -Document -Last 1 -Context 1 -Raw | Should -Be $lines[1..3]
    }

    It 'passes through each object of the last entry, and each file once' {
        $lines | Find-Substring ERROR -WholeEntry -Last 1 -PassThru | Should -Be $lines[2..3]
        (Find-Substring ERROR $log, $rtf -Document -Last 2 -PassThru).Name | Should -Be a.log, a.rtf
    }

    It 'judges the entries of a document under -Quiet' {
        $options = @{ Document = $true; WholeEntry = $true; RequireAll = $true; Quiet = $true }
        Find-Substring one, 'at a' $rtf @options | Should -BeTrue
        Find-Substring one, 'at b' $rtf @options | Should -BeFalse
    }

    It 'says under -Quiet that a log which fell silent lacks a text' {
        Find-Substring INFO $log -NotMatch -Scope File -Since '2026-03-02 11:00' -Quiet | Should -BeTrue
        Find-Substring INFO $log -NotMatch -Scope File -Since '2026-03-02 09:00' -Quiet | Should -BeFalse
    }

    It 'refuses -Last with -List' {
        { Find-Substring ERROR $log -Last 1 -List } | Should -Throw -ErrorId 'ConflictingParameters*'
    }

    It 'warns once that a whole log in one string has one time' {
        $whole = $lines -join "`n"
        (Get-Outcome { $whole, $whole | Find-Substring ERROR -Since '2026-03-02 08:30' }).Warnings |
            Should -HaveCount 1
        (Get-Outcome { $lines[2..3] -join "`n" | Find-Substring ERROR -Since '2026-03-02 08:30' }).Warnings |
            Should -HaveCount 0
    }
}
