BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    $tree = Split-Path (Split-Path (New-TestFile tree/sub/app.conf 'key'))
    $empty = (New-Item -ItemType Directory -Path "$TestDrive/empty").FullName
}

Describe '<Name>, when it reads no file,' -ForEach @(
    @{ Name = 'Find-Substring'; Given = @{ Pattern = 'x' } }
    @{ Name = 'Measure-Substring'; Given = @{ Pattern = 'x' } }
    @{ Name = 'Get-Substring'; Given = @{ From = '<'; To = '>' } }
    @{ Name = 'Edit-Substring'; Given = @{ Pattern = 'x'; Replacement = 'y' } }
    @{ Name = 'Find-ByteSequence'; Given = @{ Text = 'x' } }
    @{ Name = 'Compare-SearchAlgorithm'; Given = @{ Pattern = 'x' } }
) {
    It 'says what to change' {
        $cases = [ordered] @{
            '*add -Recurse.'              = @{ Path = $tree }
            '*raise -Depth.'              = @{ Path = $tree; Depth = 0 }
            '*-Include*try [*].conf.'     = @{ Path = $tree; Recurse = $true; Include = '.conf' }
            "*-Exclude*'sub'."            = @{ Path = $tree; Recurse = $true; Exclude = 'sub' }
            "*-Exclude*'app.conf'."       = @{ Path = "$tree/sub/app.conf"; Exclude = '*.conf' }
            '* The folder holds no file.' = @{ Path = $empty }
        }
        foreach ($advice in $cases.Keys) {
            $paths = $cases[$advice]
            $warnings = (Get-Outcome { & $Name @Given @paths }).Warnings
            $warnings.Count | Should -Be 1
            $warnings[0] | Should -BeLike "No file was read.$advice"
        }
    }

    It 'does not warn if an error says why, or if any path gave a file' {
        (Get-Outcome { & $Name @Given -Path "$tree/gone" }).Warnings | Should -BeNullOrEmpty
        (Get-Outcome { & $Name @Given -Path $empty, "$tree/sub" }).Warnings | Should -BeNullOrEmpty
    }
}

Describe 'The warning that no file was read' {
    It 'comes when only folders are piped to <_>' -ForEach 'Find-Substring', 'Watch-Substring' {
        $name = $_
        (Get-Outcome { Get-ChildItem -LiteralPath $tree | & $name x }).Warnings |
            Should -BeExactly 'No file was read. To search a piped folder, add -Recurse.'
    }

    It 'names a folder of version control' {
        $null = New-TestFile repository/.git/config
        (Get-Outcome { Find-Substring x "$TestDrive/repository" -Recurse }).Warnings | Should -BeLike '*.git*-Force*'
    }

    It 'does not come for an empty pipeline, for folders among other input, or while a watch waits' {
        (Get-Outcome {
            @() | Find-Substring x
            Get-ChildItem -LiteralPath $tree -Recurse | Find-Substring x
            (Get-Item -LiteralPath $tree), 'text' | Find-Substring x
            Watch-Substring x $empty -Timeout 0
        }).Warnings | Should -BeNullOrEmpty
    }
}

Describe 'Warnings that share a cause' {
    BeforeAll {
        $files = 1..10 | ForEach-Object { New-TestFile "open/it's $_.txt" ("`n" * $_ + '<never closed') }
        $folder = Split-Path $files[0]
    }

    It 'are named three times, and then counted' {
        $warnings = (Get-Outcome { Get-Substring -From '<' -To '>' -LiteralPath $files }).Warnings
        $warnings | Should -BeExactly @(
            0..2 | ForEach-Object { "Line $($_ + 2) of '$($files[$_])' has a start marker with no end." }
            "7 more of this kind, which -Verbose names: Line … of '…' has a start marker with no end."
        )
    }

    It 'are all named under -Verbose' {
        $said = Get-Substring -From '<' -To '>' $folder -Verbose 3>&1 4>&1
        @($said.Message -like '*txt'' has a start marker*').Count | Should -Be 10
    }

    It 'do not hide one with another cause' {
        $warnings = (Get-Outcome { @(Get-ChildItem -LiteralPath $folder) + '<' | Get-Substring -From '<' -To '>' }).Warnings
        $warnings.Count | Should -Be 5
        $warnings[3] | Should -BeLike '*Each piped string*'
    }

    It 'are counted while a watch goes on' {
        1..5 | ForEach-Object { $null = New-TestFile "packed/$_.gz" (Get-Gzip text) }
        $started = Start-Runspace { Watch-Substring x $args[0] -FromStart 3>&1 } "$TestDrive/packed"
        try { Wait-Until { $started.Output.Count -eq 4 } } finally { Stop-Runspace $started }
        $started.Output[3].Message | Should -BeLike '2 more of this kind*'
    }
}
