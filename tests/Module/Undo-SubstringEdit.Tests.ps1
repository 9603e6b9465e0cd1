BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    function Get-Text([string[]] $Path) { $Path | ForEach-Object { [IO.File]::ReadAllText($_) } }
}

Describe 'Undo-SubstringEdit' {
    It 'puts a tree back, though the journal lies in it' {
        $original = Get-Bytes "Old`r`nOLD" utf-16BE -Mark
        $paths = (New-TestFile tree/a.txt $original), (New-TestFile tree/sub/b.txt 'old')
        $journal = "$TestDrive/tree/edit[1].journal"
        Edit-Substring old néw "$TestDrive/tree" -Recurse -PreserveCase -Journal $journal -ErrorAction Stop
        Get-Text $paths | Should -BeExactly "Néw`r`nNÉW", 'néw'

        Undo-SubstringEdit $journal -WhatIf -PassThru | Should -BeNullOrEmpty
        { Undo-SubstringEdit $journal -Confirm } | Should -Throw -ExpectedMessage '*NonInteractive*'
        $outcome = Get-Outcome { Undo-SubstringEdit $journal -PassThru; Undo-SubstringEdit $journal -PassThru }
        $outcome.Output | ForEach-Object { "$(Split-Path $_.Path -Leaf) $($_.Count)" } | Should -Be 'a.txt 2', 'b.txt 1'
        $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
        [IO.File]::ReadAllBytes($paths[0]) | Should -Be $original
    }

    It 'leaves files that are changed, gone or read-only, and goes on' {
        $paths = 'a', 'b', 'c', 'd' | ForEach-Object { New-TestFile "later/$_" 'old 1' }
        Edit-Substring old new $paths -Journal "$TestDrive/later.journal"
        [IO.File]::WriteAllText($paths[0], 'new 2')
        [IO.File]::Delete($paths[1])
        (Get-Item $paths[2]).IsReadOnly = $true
        (Get-Outcome { Undo-SubstringEdit "$TestDrive/later.journal" }).Errors | Should -Be 'FileChanged', 'PathNotFound', 'ReadOnlyFile'
        Get-Text $paths[0, 2, 3] | Should -Be 'new 2', 'new 1', 'old 1'
    }

    It 'undoes an edit that a later command stopped' {
        $paths = 'a', 'b' | ForEach-Object { New-TestFile "early/$_" 'old' }
        $null = Edit-Substring old new $paths -Journal "$TestDrive/early.journal" -PassThru | Select-Object -First 1
        Get-Text $paths | Should -Be 'new', 'old'
        Undo-SubstringEdit "$TestDrive/early.journal" -WarningAction Stop
        Get-Text $paths | Should -Be 'old', 'old'
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'PathNotFound'; Command = { Undo-SubstringEdit "$TestDrive/none" } }
        @{ Id = 'NotFileSystemPath'; Command = { Undo-SubstringEdit Env:journal } }
        @{ Id = 'UnsupportedInput'; Command = { Undo-SubstringEdit $TestDrive } }
        @{ Id = 'DamagedJournal'; Command = { Undo-SubstringEdit (New-TestFile text 'text') } }
        @{ Id = 'JournalTooNew'; Command = { Undo-SubstringEdit (New-TestFile newer "StringMatch journal 10`n") } }
    ) {
        $Command | Should -Throw -ErrorId "$Id,*"
    }

    It 'brings the tree back after the edit is killed' -Tag Once {
        $paths = (New-TestFile killed/a 'old'), (New-TestFile killed/b), (New-TestFile killed/c 'old')
        [IO.File]::WriteAllText($paths[1], "old`n" * 1MB)
        $journal = "$TestDrive/killed.journal"

        # Each hit in the second file grows so much that its draft is far from done when the process is killed.
        $edit = "Import-Module '$ModuleManifest'; Edit-Substring old ('x' * 4000) '$TestDrive/killed' -Journal '$journal'"
        $program, $options = Get-PowerShellCommandLine
        $process = [Diagnostics.Process]::Start($program, [string[]] ($options + '-Command', $edit))
        try {
            Wait-Until { [IO.File]::Exists($journal) -and [IO.FileInfo]::new($journal).Length -gt 100KB }
        } finally {
            $process.Kill()
            $process.WaitForExit()
        }

        Get-Text $paths[0] | Should -Be ('x' * 4000)
        [IO.Directory]::GetFiles("$TestDrive/killed") | Should -HaveCount 4
        $outcome = Get-Outcome { Undo-SubstringEdit $journal }
        $outcome.Errors | Should -BeNullOrEmpty
        $outcome.Warnings | Should -BeLike '*cut short*'
        [IO.Directory]::GetFiles("$TestDrive/killed") | Should -HaveCount 3
        (Get-Text $paths[0, 2]) + (Get-Item $paths[1]).Length | Should -Be 'old', 'old', 4MB
    }
}
