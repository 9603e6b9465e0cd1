BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Get-Stamp([double] $HoursAgo) { [datetime]::UtcNow.AddHours(-$HoursAgo).ToString('o') }

    $recent = New-TestFile recent.log (@(
            "$(Get-Stamp 240) ERROR old"
            "$(Get-Stamp 1) ERROR new"
            '  at Db.Open()'
            "$(Get-Stamp 50) ERROR out of order"
            "$(Get-Stamp 0.5) INFO fine"
        ) -join "`n")
    $lines = '2024-03-15 09:10:00 ERROR a, error b', 'Db.Open error', '2024-03-15 11:59:59 ERROR c'
    $fixed = New-TestFile fixed.log ($lines -join "`r`n")
}

Describe 'Times and entries of logs' {
    It 'takes a span or a time, however it is typed' {
        (Find-Substring error $recent -Since 2h).LineNumber | Should -Be 2
        (Find-Substring error $recent -Since 7d).LineNumber | Should -Be 2, 4
        (Find-Substring error $recent -Since '1w' -Until 1h30m).LineNumber | Should -Be 4
        (Find-Substring error $recent -Since 30000s).LineNumber | Should -Be 2
        (Find-Substring error $recent -Until ([timespan]::FromDays(3))).LineNumber | Should -Be 1
        (Find-Substring error $recent -Since ([datetime]::Now.AddHours(-3))).LineNumber | Should -Be 2
        (Find-Substring error $recent -Since ([datetime]::UtcNow.AddHours(-3))).LineNumber | Should -Be 2
        (Find-Substring error $fixed -Since 2024-03-15 -Until '2024-03-15 11:59:59').LineNumber | Should -Be 1, 2
    }

    It 'takes today and yesterday, with or without a time of day' {
        # A search that straddles midnight is made again.
        do {
            $today = [datetime]::Today
            $night = -25, -23, -7, -5, 5, 7 | ForEach-Object { $today.AddHours($_).ToString('s') + " error $_" }
            $found = @(
                @{ Since = 'yesterday' }, @{ Since = 'Yesterday 18:00'; Until = '06:00' }, @{ Until = 'today' }, @{ Until = 'today 6am' } |
                    ForEach-Object { ($night | Find-Substring error @_ -WarningAction Ignore).LineNumber -join '' })
        } until ($today -eq [datetime]::Today)
        $found | Should -Be '23456', '45', '1234', '12345'
    }

    It 'takes <_> as the latest such day, as syslog means it' -ForEach 'MMM d HH:mm', 'MMM  d HH:mm:ss', 'MMMM dd HH:mm', 'd MMM HH:mm', 'MMM d, htt' {
        foreach ($daysAgo in 2, 100, 200, 350) {
            $day = [datetime]::Today.AddDays(-$daysAgo)
            if ($day.Month -eq 2 -and $day.Day -eq 29) { $day = $day.AddDays(-1) }
            $evening = 17, 19 | ForEach-Object { $day.AddHours($_).ToString('s') + ' error' }
            $typed = $day.AddHours(18).ToString($_, [cultureinfo]::InvariantCulture)
            ($evening | Find-Substring error -Since $typed).LineNumber | Should -Be 2
        }
    }

    It 'says which time it took, if that is still to come or after -Until' {
        $outcome = Get-Outcome { Find-Substring error $recent -Since '2999-03-15 22:00' }
        $outcome.Warnings | Should -BeLike '-Since is 2999-03-15 22:00:00, which is still to come.*'
        (Get-Outcome { Find-Substring error $recent -Since 0s }).Warnings | Should -BeNullOrEmpty
        { Find-Substring error $recent -Since '2024-03-15 22:00' -Until '2024-03-15 06:00' } |
            Should -Throw '-Since (2024-03-15 22:00:00) must be earlier than -Until (2024-03-15 06:00:00)*'
    }

    It 'refuses <Arguments.Keys> <Arguments.Values> with <Id>' -ForEach @(
        @{ Id = 'InvalidTime'; Arguments = @{ Since = 'yesterday evening' } }
        @{ Id = 'InvalidTime'; Arguments = @{ Since = 'yesterday 25:00' } }
        @{ Id = 'InvalidTime'; Arguments = @{ Since = 'Jan 1 18' } }
        @{ Id = 'InvalidTime'; Arguments = @{ Since = '15-Mar-24 18:00' } }
        @{ Id = 'InvalidTime'; Arguments = @{ Since = 2 } }
        @{ Id = 'InvalidTime'; Arguments = @{ Since = '6M' } }
        @{ Id = 'InvalidTime'; Arguments = @{ Since = '03/04/2024' } }
        @{ Id = 'InvalidTime'; Arguments = @{ Until = '999999999w' } }
        @{ Id = 'InvalidTime'; Arguments = @{ Since = '1h'; Until = '2h' } }
        @{ Id = 'InvalidDateFormat'; Arguments = @{ DateFormat = 'yyyy-mm-dd' } }
        @{ Id = 'ConflictingParameters'; Arguments = @{ WholeEntry = $true; Context = 1 } }
        @{ Id = 'ConflictingParameters'; Arguments = @{ Last = 1; First = 1 } }
    ) {
        { Find-Substring error $fixed @Arguments } | Should -Throw -ErrorId "$Id,*"
    }

    It 'reads and shows times alike in a culture with another calendar' {
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'th-TH'
            $found = Find-Substring 'Db.Open' $fixed -Since 2024-03-15 -DateFormat yyyy-MM-dd
            $shown = Measure-Substring error $fixed -By Day | Get-View
        } finally {
            [cultureinfo]::CurrentCulture = $culture
        }
        $found.Time | Should -Be ([datetime]::new(2024, 3, 15, 9, 10, 0))
        $found.Time.Kind | Should -Be Local
        $shown[2] | Should -BeLike '2024-03-15 *'
    }

    It 'keeps the time of a line through a chain of searches' {
        (Find-Substring 'Db.Open' $recent | Find-Substring at -Since 2h).LineNumber | Should -Be 3
        $sent = [Management.Automation.PSSerializer]::Serialize((Find-Substring 'Db.Open' $recent))
        ([Management.Automation.PSSerializer]::Deserialize($sent) | Find-Substring at -Since 2h).LineNumber | Should -Be 3
    }

    It 'warns of hits that it leaves out for want of a time' {
        $outcome = Get-Outcome { Select-String 'Db.Open' $recent -SimpleMatch | Find-Substring at -Since 2h }
        $outcome.Output | Should -BeNullOrEmpty
        $outcome.Warnings | Should -BeLike '*recent.log*-DateFormat*'
    }

    It 'gives, saves and passes on whole entries' {
        Find-Substring 'Db.Open' $fixed -WholeEntry -Raw | Should -BeExactly "$($lines[0])`r`n$($lines[1])"
        $lines | Find-Substring 'Db.Open' -WholeEntry -PassThru | Should -Be $lines[0, 1]
        Find-Substring 'Db.Open' $fixed -WholeEntry -OutFile "$TestDrive/entry.txt"
        [IO.File]::ReadAllText("$TestDrive/entry.txt") | Should -BeExactly "$($lines[0])`r`n$($lines[1])`r`n"
    }

    It 'gives the last results of each file' {
        (Find-Substring error $recent, $fixed -Last 2).LineNumber | Should -Be 2, 4, 2, 3
        (Find-Substring error $fixed -Last 3 -AllMatches).Index | Should -Be 29, 8, 20
        Find-Substring error $fixed -Last 1 -OutFile "$TestDrive/last.txt"
        Get-Content -LiteralPath "$TestDrive/last.txt" | Should -Be $lines[2]
    }

    It 'lists the logs that lack a text in a period, silent ones too' {
        (Find-Substring error $recent, $fixed -Since 2h -NotMatch -Scope File -List).Filename | Should -Be fixed.log
        (Find-Substring error $recent -Since 45m -NotMatch -Scope File -List).LineNumber | Should -Be 5
    }

    It 'draws a bar for each period' {
        $block = [string] [char] 0x2588
        (Measure-Substring error $fixed -By Hour | Get-View | Select-Object -Skip 2) -replace ' +', ' ' |
            Should -Be "2024-03-15 09:00 3 2 $($block * 30)", '2024-03-15 10:00 0 0', "2024-03-15 11:00 1 1 $($block * 10)"
    }

    It 'names the limit on periods' {
        { '2001-01-01 00:00 a', '2024-01-01 00:00 a' | Measure-Substring a -By Minute } | Should -Throw -ErrorId 'TooManyPeriods,*'
    }
}
