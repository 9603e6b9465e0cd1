Describe 'In a terminal of 40 columns' {
    BeforeAll {
        . "$PSScriptRoot/Helpers.ps1"

        $hasTerminal = $IsLinux -and (Get-Command script -CommandType Application -ErrorAction Ignore)
        if (-not $hasTerminal) { return }

        $random = [Random]::new(1)
        $words = 'hit', 'a', 'some', 'longer-word', ' ', 'Grüße', '日本語', '😀', 'x hit y', "`t", ('w' * 38), ('W' * 39), ('json' * 25)
        $prose = foreach ($length in 1..60) { (1..$length | ForEach-Object { $words[$random.Next($words.Count)] }) -join ' ' }
        $null = New-TestFile p "$($prose -join " <hit>`n")"
        $unbroken = "$('😀日x' * 40)hit$([char] 0xA0)$('z' * 100)"
        $null = New-TestFile u $unbroken
        $accented = "hit$("e$([char] 0x301)" * 60)x$("e$([char] 0x301)" * 60)"
        $null = New-TestFile a $accented

        # After the first thousand results, the rows themselves are written.
        $manyCount = 1100
        $null = New-TestFile m ((1..$manyCount | ForEach-Object { "hit $($prose[$_ % 12]) hit`nskipped`nskipped`nskipped" }) -join "`n")
        $null = New-TestFile own.ps1xml @'
<Configuration><ViewDefinitions><View>
  <Name>Own</Name>
  <ViewSelectedBy><TypeName>StringMatch.LineMatch</TypeName></ViewSelectedBy>
  <CustomControl><CustomEntries><CustomEntry><CustomItem><Text>own view</Text></CustomItem></CustomEntry></CustomEntries></CustomControl>
</View></ViewDefinitions></Configuration>
'@

        # What goes through ForEach-Object is left for PowerShell to wrap.
        $commands = [ordered] @{
            Lines           = 'fss hit p'
            TheirLines      = 'fss hit p | % { $_ }'
            Context         = 'fss Grüße p -Context 1 | Out-Host'
            TheirContext    = 'fss Grüße p -Context 1 | % { $_ } | Out-Host'
            Pieces          = 'Get-Substring -From hit -To hit p'
            TheirPieces     = 'Get-Substring -From hit -To hit p | % { $_ }'
            Many            = 'fss hit m -Context 1; Measure-Substring hit m'
            TheirMany       = 'fss hit m -Context 1 | % { $_ }; Measure-Substring hit m'
            ManyPieces      = 'Get-Substring -From hit -To skipped m | Out-Host'
            TheirManyPieces = 'Get-Substring -From hit -To skipped m | % { $_ } | Out-Host'
            Unbroken        = 'fss hit u -OutVariable kept; $kept > kept.txt'
            Accents         = 'fss hit a'
            Saved           = 'fss hit u > sent.txt; fss hit u | Out-File piped.txt; & { fss hit u } *> block.txt'
            ByCmdlet        = 'fss hit m -OutVariable kept; Save-Types cmdlet'
            ByFunction      = 'function Find-Hit { [CmdletBinding()] param() fss hit m }; Find-Hit -OutVariable kept; Save-Types function'
            ByCaller        = 'Invoke-Command { fss hit m } -OutVariable kept; Save-Types caller'
            ByScreen        = 'fss hit m | Out-Default -OutVariable kept; Save-Types screen'
            ByDefault       = '& { $PSDefaultParameterValues = @{ "Out-Default:OutVariable" = "kept" }; fss hit m | Out-Default; Save-Types default }'
            Passing         = '1..1100 | % { $last = $passing; "hit" } | fss hit -PipelineVariable passing; $kept = $last; Save-Types passing'
            PassingOuter    = '& { [CmdletBinding()] param() 1..1100 | % { $script:kept = $outer; "hit" } | fss hit } -PipelineVariable outer; Save-Types outer'
            OwnView         = 'Update-FormatData -PrependPath own.ps1xml; fss hit m | Out-Host'
        }
        $script = New-TestFile show.ps1 @"
[cultureinfo]::CurrentCulture = 'en-US'
[Console]::OutputEncoding = [Text.UTF8Encoding]::new()
Import-Module '$ModuleManifest'
Set-Location -LiteralPath '$TestDrive'
function Save-Types(`$Name) { `$kept | ForEach-Object { `$_.GetType().Name } > "`$Name.types" }
$($commands.Keys | ForEach-Object { "Write-Host '==$_=='; $($commands[$_])`n" })
Write-Host '==End=='
"@
        $commandLine = (Get-PowerShellCommandLine) + '-File', $script | ForEach-Object { "'$_'" }
        $null = Use-Environment @{ TERM = 'xterm'; NO_COLOR = $null } {
            Invoke-Program sh -c 'script -qec "stty cols 40 rows 50; $1" /dev/null < /dev/null > "$2"' sh "$commandLine" "$TestDrive/screen"
        }
        $screen = [IO.File]::ReadAllText("$TestDrive/screen")

        function Get-Shown($Name, [switch] $WithCodes) {
            $part = [regex]::Match($screen, "(?s)==$Name==\r\n(.*?)==").Groups[1].Value
            if (-not $WithCodes) { $part = $part -replace '\e\[[\d?;]*[a-zA-Z]|\e=' }

            # A failure's message goes into XML, which cannot hold an escape.
            $part -replace '\e', '^' -split '\r\n' -ne ''
        }
    }

    BeforeEach {
        if (-not $hasTerminal) { Set-ItResult -Skipped -Because 'the terminal is made by the script program of Linux' }
    }

    It 'breaks <_> where PowerShell would, with fewer escape codes' -ForEach 'Lines', 'Context', 'Pieces', 'Many', 'ManyPieces' {
        $shown = Get-Shown $_
        $shown.Count | Should -BeGreaterThan 100
        $shown -join "`n" | Should -BeExactly ((Get-Shown "Their$_") -join "`n")

        # PowerShell 7.7 no longer repeats them.
        if ($PSVersionTable.PSVersion -lt '7.7') {
            "$(Get-Shown $_ -WithCodes)".Length | Should -BeLessThan "$(Get-Shown "Their$_" -WithCodes)".Length
        }
    }

    It 'writes the later rows of many as they are' {
        $furtherLines = (Get-Shown ManyPieces -WithCodes) -match 'hit' -notmatch 'm:'

        # Where PowerShell splits a row, it starts each further line with the codes of the first.
        $furtherLines[-1] | Should -Not -BeLike '^*'
        if ($PSVersionTable.PSVersion -lt '7.7') { $furtherLines[0] | Should -BeLike '^*' }
    }

    It 'keeps every one of many results for the -OutVariable of the <_>' -ForEach 'cmdlet', 'function', 'caller', 'screen', 'default' {
        Get-Content -LiteralPath "$TestDrive/$_.types" | Should -BeExactly (@('LineMatch') * $manyCount)
    }

    It 'gives a late result to the -PipelineVariable <_> as an object' -ForEach 'passing', 'outer' {
        Get-Content -LiteralPath "$TestDrive/$_.types" | Should -BeExactly 'LineMatch'
    }

    It "shows every one of many results in a user's own view" {
        Get-Shown OwnView | Should -BeExactly (@('own view') * $manyCount)
    }

    It 'loses nothing of a line with no space, and splits no character' {
        $shown = Get-Shown Unbroken
        -join $shown | Should -BeExactly "u:1:$unbroken"
        $shown | ForEach-Object { ($_ -replace '日', '..').Length | Should -BeLessOrEqual 39 }
    }

    It 'keeps a letter and its accent on one row' {
        $shown = Get-Shown Accents
        -join $shown | Should -BeExactly "a:1:$accented"
        $shown | ForEach-Object { [int] $_[0] | Should -Not -Be 0x301 }
    }

    It 'leaves a row whole in <_>' -ForEach 'kept.txt', 'sent.txt', 'piped.txt', 'block.txt' {
        (Get-Content -LiteralPath "$TestDrive/$_") -ne '' | Should -BeExactly "u:1:$unbroken"
    }
}
