BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $log = New-TestFile web.log "GET www.bad.example`nGET good.example`nby Smith, Ann`n"
    $rows = [pscustomobject] @{ Id = 1; Host = 'bad.example' }, [pscustomobject] @{ Id = 2; Host = 'Smith, Ann' }
}

Describe 'Lists of patterns' {
    It 'reads a column as Export-Csv saves it with <_>' -ForEach @(
        { $input | Export-Csv @args -NoTypeInformation }
        { $input | Export-Csv @args -IncludeTypeInformation -Encoding ascii }
        { $input | Export-Csv @args -Encoding unicode -Delimiter "`t" }
        { $input | Export-Csv @args -UseQuotes AsNeeded -Delimiter ';' }
    ) {
        $rows | & $_ -LiteralPath "$TestDrive/list.csv"
        $outcome = Get-Outcome { Find-Substring -PatternPath $TestDrive/list.csv -PatternColumn host -Path $log }
        $outcome.Output.Pattern | Should -BeExactly $rows.Host
        $outcome.Warnings | Should -BeNullOrEmpty
    }

    It 'gives the column to Measure-Substring and New-SubstringMatcher too' {
        $list = New-TestFile list.csv "Id,Host`n1,example"
        (Measure-Substring -PatternPath $list -PatternColumn Host -Path $log).Count | Should -Be 2
        (New-SubstringMatcher -PatternPath $list -PatternColumn Host).IsMatch('an example') | Should -BeTrue
    }

    It 'stops at a missing column, and lists those that are there' {
        $list = New-TestFile list.csv "Id,Host`n1,example"
        { Find-Substring -PatternPath $list -PatternColumn Domain -Path $log } |
            Should -Throw "*no column 'Domain'*'Id', 'Host'*" -ErrorId 'InvalidPattern,*'
    }

    It 'reads a feed as it is published' {
        $list = New-TestFile feed.txt "# Feed`nbad[.]example  # seen today`n#good.example"
        $outcome = Get-Outcome { Find-Substring -PatternPath $list -Indicator -Path $log }
        $outcome.Output.Pattern | Should -BeExactly 'bad[.]example'
        $outcome.Warnings | Should -BeNullOrEmpty
    }

    It 'names <Parameter> when it is missing' -ForEach @(
        @{ Parameter = '-PatternColumn'; Content = "Id,Host`n1,bad.example" }
        @{ Parameter = '-Indicator'; Content = "bad[.]example`nhost # note" }
    ) {
        $outcome = Get-Outcome { Find-Substring -PatternPath (New-TestFile list.txt $Content) -Path $log }
        $outcome.Warnings | Should -HaveCount 1
        $outcome.Warnings[0] | Should -BeLike "*$Parameter*"
    }

    It 'trims the invisible marks of a pasted entry' {
        $list = New-TestFile list.txt "$([char] 0x200E)good.example"
        (Find-Substring -PatternPath $list -Path $log).LineNumber | Should -Be 2
    }
}
