BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    # Runs of spaces would be lost where a line is wrapped between words.
    $long = '  start  ' + 'some  words ' * 200 + 'needle' + '  more words' * 200 + '  end  '
    $other = $long.Replace('needle', 'nothing')
    $log = New-TestFile "$('a long name ' * 10)x/app.log" "$other`n$long`n$other`n"

    function Copy-Serialized($Value) {
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Value))
    }
}

Describe 'Output that is saved with <Way>' -ForEach @(
    @{ Way = '>'; Save = { $args[0] > $args[1]; Get-Content -LiteralPath $args[1] } }
    @{ Way = 'Out-File'; Save = { $args[0] | Out-File -LiteralPath $args[1]; Get-Content -LiteralPath $args[1] } }
    @{ Way = 'Out-String'; Save = { ($args[0] | Out-String) -split '\r?\n' } }
    @{ Way = 'Tee-Object'; Save = { $null = $args[0] | Tee-Object -LiteralPath $args[1]; Get-Content $args[1] } }
) {
    BeforeAll {
        function Get-Saved($Results) { & $Save $Results "$TestDrive/saved.txt" | Where-Object { $_ } }
    }

    It 'holds whole lines and context, with no escape codes' {
        $result = Find-Substring needle $log -Context 1
        $expected = "  ${log}:1:$other", "> ${log}:2:$long", "  ${log}:3:$other"
        Get-Saved $result | Should -BeExactly $expected
        Get-Saved (Copy-Serialized $result) | Should -BeExactly $expected
    }

    It 'holds whole pieces' {
        Get-Saved ("<$long>" | Get-Substring -From '<' -To '>') | Should -BeExactly $long
    }

    It 'holds the whole path or text of each row' {
        $text = $long.Trim()
        @(Get-Saved (Measure-Substring needle $log))[2] | Should -BeExactly "          1           1 $log"
        @(Get-Saved (Edit-Substring needle NEEDLE (New-TestFile "$log.copy" needle) -PassThru))[2] |
            Should -BeExactly "          1 $log.copy"
        $rows = @(
            Measure-Substring $text $log -By Pattern
            (Find-Substring $text $log).Matches
            Test-CyclicRotation $text $text -Detailed
            Get-RollingHash $text $text -CaseSensitive
        )
        $rows | ForEach-Object { @(Get-Saved $_)[2].Contains($text) } | Should -Be $true, $true, $true, $true
    }
}

Describe 'Output that is piped to a program' {
    It 'holds whole lines' {
        $program, $arguments = Get-PowerShellCommandLine
        Find-Substring needle $log | & $program @arguments -Command '[Console]::In.ReadToEnd()' |
            Where-Object { $_ } | Should -BeExactly "${log}:2:$long"
    }
}

Describe '-Snippet' {
    It 'shows <Shown> for <Line>' -ForEach @(
        @{ Line = '0123456789hit0123456789'; Snippet = 3; Shown = '…789hit012…' }
        @{ Line = '89hit012'; Snippet = 3; Shown = '89hit012' }
        @{ Line = 'hit0123456789hit0123hit'; Snippet = 2; Shown = 'hit01…89hit0123hit' }
        @{ Line = 'a hit b'; Snippet = 0; Shown = '…hit…' }
        @{ Line = 'a hit b'; Snippet = [int]::MaxValue; Shown = 'a hit b' }
        @{ Line = 'a😀hit😀b'; Snippet = 1; Shown = '…😀hit😀…' }
    ) {
        $result = $Line | Find-Substring hit -Snippet $Snippet
        $result | Get-View | Should -BeExactly $Shown
        $result.Line, "$result" | Should -BeExactly $Line, $Line
    }

    It 'shows the start of a line that has no hit' {
        'abcdefgh', 'xxxhitxxx' | Find-Substring hit -Snippet 2 -Context 1 | Get-View |
            Should -BeExactly '  abcd…', '> …xxhitxx…'
    }

    It 'serves a watch too' {
        Watch-Substring needle $log -FromStart -First 1 -Timeout 30 -Snippet 2 | Get-View -Width 1000 |
            Should -BeExactly "${log}:2:…s needle  …"
    }

    It 'is 100 by itself for a long binary line' {
        ("`0" + 'x' * 5000 + 'needle' + 'y' * 5000) | Find-Substring needle | Get-View -Width 1000 |
            Should -BeExactly ('…' + 'x' * 100 + 'needle' + 'y' * 100 + '…')
    }
}

Describe 'Groups of context' {
    BeforeAll {
        $first = New-TestFile groups/a.txt "hit`n2`n3`nhit hit`n5`n6`n7`nhit"
        $null = New-TestFile groups/b.txt hit

        # Each line of the view as its number, or a dash if it is empty.
        function Get-Numbers($Results) {
            ($Results | Out-String -Width 500).Trim() -split '\r?\n' -replace '^.*:(\d):.*$', '$1' -replace '^$', '-' -join ''
        }
    }

    It 'have an empty line between them, and none where they touch' {
        Get-Numbers (Find-Substring hit (Split-Path $first) -Context 1) | Should -BeExactly '12345-78-1'
        Get-Numbers (Find-Substring hit $first -Context 1 -AllMatches) | Should -BeExactly '123445-78'
        Get-Numbers (Find-Substring hit $first) | Should -BeExactly '148'
    }

    It 'are not set apart in -Raw or ToString()' {
        Find-Substring hit $first -Context 1 -Raw | Should -Not -Contain ''
        "$((Find-Substring hit $first -Context 1)[2])" | Should -BeLike '  *:7:7*'
    }
}

Describe 'A place in a terminal' -Skip:(-not $Host.UI.SupportsVirtualTerminal) {
    BeforeAll {
        $file = New-TestFile colour.txt '<hit>'

        function Get-Drawn($Result, $Rendering = 'Ansi', $NoColor) {
            $before = $PSStyle.OutputRendering
            $PSStyle.OutputRendering = $Rendering
            try { Use-Environment @{ NO_COLOR = $NoColor } { $Result.ViewRow } } finally { $PSStyle.OutputRendering = $before }
        }
    }

    It 'has a colour for its path and one for its number' {
        Get-Drawn (Find-Substring hit $file) | Should -BeExactly "`e[35m${file}:`e[32m1:`e[0m<`e[7mhit`e[0m>"
        Get-Drawn (Get-Substring -From '<' -To '>' $file) | Should -BeExactly "`e[35m${file}:`e[32m1:`e[0mhit"
        Get-Drawn (Find-ByteSequence '3C' $file) | Should -BeExactly "`e[35m${file}:`e[32m0x00000000:`e[0m3C"
    }

    It 'has them in up to 20 lines of context, and beyond that only on the matching line' {
        $log = New-TestFile context.txt "$("-`n" * 11)hit$("`n-" * 11)"
        (Get-Drawn (Find-Substring hit $log -Context 10)) -split "`n" -match '\e\[35m' | Should -HaveCount 21
        (Get-Drawn (Find-Substring hit $log -Context 11)) -split "`n" -match '\e' | Should -BeLike '> ?`[35m*12:*hit*'
    }

    It 'has none with PlainText, NO_COLOR or -NoEmphasis' {
        Get-Drawn (Find-Substring hit $file) PlainText | Should -BeExactly "${file}:1:<hit>"
        Get-Drawn (Find-Substring hit $file) -NoColor 1 | Should -BeExactly "${file}:1:<hit>"
        Get-Drawn (Find-Substring hit $file -NoEmphasis) | Should -BeExactly "${file}:1:<hit>"
    }
}

Describe 'The views' {
    BeforeAll {
        $file = New-TestFile small.txt "one`na <hit> here`nthree"
        $everyKind = {
            param($file)
            $line = Find-Substring hit $file -Context 1
            $line, $line.Context, $line.Matches[0]
            'File', 'Pattern', 'Total' | ForEach-Object { Measure-Substring hit $file -By $_ }
            Get-Substring -From '<' -To '>' $file
            Find-ByteSequence '68 69' $file -Context 2
            Edit-Substring here HERE (Copy-Item -LiteralPath $file "$file.copy" -PassThru).FullName -PassThru
            New-SubstringMatcher hit
            Get-KmpTable a
            Get-MatchDfa a
            Get-BoyerMooreTable a
            Get-BoyerMooreTable a GoodSuffix
            Get-RollingHash a a
            Trace-SubstringSearch a a
            Test-CyclicRotation ab ba -Detailed
        }
        $results = & $everyKind $file
    }

    It 'add nothing to what a result exports, and show a copy as they show the result' {
        foreach ($result in $results) {
            $copy = Copy-Serialized $result
            foreach ($item in $result, $copy) {
                $item.psobject.Properties.Name | Should -Be $result.GetType().GetProperties().Name
                [Management.Automation.PSSerializer]::Serialize($item) | Should -Not -Match 'N="View'
                ($item | ConvertTo-Json -Depth 4) + ($item | ConvertTo-Csv) + ($item | Format-List * | Out-String) |
                    Should -Not -MatchExactly 'View[A-Z]'
            }
            $result | Get-View | Should -Not -BeNullOrEmpty
            $copy | Get-View | Should -BeExactly ($result | Get-View)
        }
    }

    It 'show a result after any other as they show it alone' {
        $drawn = $results | Where-Object { $_ -isnot [StringMatch.LineContext] } | Sort-Object { $_.GetType().Name } -Unique
        foreach ($order in $drawn, $drawn[-1..-$drawn.Count], @($results[2], $results[0], $results[2])) {
            $order | Get-View | Should -BeExactly ($order | ForEach-Object { $_ | Get-View })
        }
    }

    It 'are one view, which a new type must join' {
        $formats = Get-ChildItem -LiteralPath "$(Split-Path $ModuleManifest)/Formatting" -Filter *.Format.ps1xml
        ($formats | Select-Xml '//View[CustomControl]').Node.Name | Should -Be WholeRows
    }

    It 'let a property that a script added travel' {
        (Copy-Serialized (Find-Substring hit $file | Add-Member Note kept -PassThru)).Note | Should -BeExactly kept
    }

    It 'follow the current folder' {
        $result = Find-Substring hit $file
        $result | Get-View | Should -BeLike "${file}:2:*"
        Push-Location -LiteralPath $TestDrive
        try { $result | Get-View | Should -BeLike 'small.txt:2:*' } finally { Pop-Location }
        $result | Get-View | Should -BeLike "${file}:2:*"
    }

    It 'show the same in constrained language mode, where the import says nothing' {
        $script = New-TestFile Show.ps1 "Import-Module `$args[0]
            `$ExecutionContext.SessionState.LanguageMode
            & {$everyKind} `$args[1] | ForEach-Object { `$_ | Out-String -Stream -Width 200 }
            `$Error.Count"
        $constrain = '$ExecutionContext.SessionState.LanguageMode = ''ConstrainedLanguage'''
        $shown = Invoke-PowerShell -Command "$constrain; & '$script' '$ModuleManifest' '$file'" |
            ForEach-Object { ($_ -replace '\e\[[0-9;]*m').TrimEnd() } | Where-Object { $_ }
        $shown | Should -BeExactly (@('ConstrainedLanguage') + ($results | ForEach-Object { $_ | Get-View }) + '0')
    }
}
