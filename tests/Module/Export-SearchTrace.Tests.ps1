BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Get-Recording($Path) {
        [regex]::Match([IO.File]::ReadAllText($Path), '(?s)"application/json">(.*?)</script>').Groups[1].Value | ConvertFrom-Json
    }
}

Describe 'Export-SearchTrace' {
    It 'holds the steps of each algorithm once, with the options given' {
        $path = "$TestDrive/[steps].html"
        Export-SearchTrace aaab aaacAAAB $path Kmp, RabinKarp, Kmp -Kind Knuth -Modulus 13 | Should -BeNullOrEmpty
        $runs = (Get-Recording $path).Runs
        $runs.Algorithm | Should -Be 'Kmp', 'RabinKarp'
        $runs[0].Preparation.Reason | Should -BeExactly (Get-KmpTable aaab Knuth -Explain).Reason
        $runs[0].Search.Reason | Should -BeExactly (Trace-SubstringSearch aaab aaacAAAB -Kind Knuth).Reason
        $runs[1].Search.Reason | Should -BeExactly (Trace-SubstringSearch aaab aaacAAAB RabinKarp -Modulus 13).Reason
    }

    It 'keeps any text whole, and names no address' {
        $text = "</script><!-- `"\`n`0é😀$([char] 0x2028){{trace.js}}"
        $file = Export-SearchTrace '</' $text "$TestDrive/text.html" -PassThru
        (Get-Recording $file.FullName).Text.Equals($text) | Should -BeTrue
        [IO.File]::ReadAllText($file.FullName) | Should -Not -Match 'https?:|\b(src|href)=|url\('
    }

    It 'replaces a file only with -Force, and not with -WhatIf' {
        $path = New-TestFile kept.html mine
        { Export-SearchTrace a b $path } | Should -Throw -ErrorId 'FileExists,*' -ExpectedMessage '*-Force*'
        Export-SearchTrace a b $path -Force -WhatIf
        [IO.File]::ReadAllText($path) | Should -BeExactly mine
        Export-SearchTrace a '' $path -Force
        (Get-Recording $path).Pattern | Should -BeExactly a
    }

    It 'refuses with <Id>, and writes nothing' -ForEach @(
        @{ Id = 'TooManySteps'; Run = { Export-SearchTrace a ('b' * 20001) $args[0] Naive } }
        @{ Id = 'TooManySteps'; Run = { Export-SearchTrace (-join [char[]] (0x4E00..0x4F40)) b $args[0] Dfa } }
        @{ Id = 'EmptyPattern'; Run = { Export-SearchTrace '' b $args[0] } }
        @{ Id = 'ConflictingParameters'; Run = { Export-SearchTrace a b $args[0] Kmp, Dfa -Modulus 7 } }
        @{ Id = 'WriteFailed'; Run = { Export-SearchTrace a b "$($args[0])/page.html" } }
        @{ Id = 'WriteFailed'; Run = { Export-SearchTrace a b (Split-Path $args[0]) -Force } }
        @{ Id = 'NotFileSystemPath'; Run = { Export-SearchTrace a b Env:page } }
    ) {
        { & $Run "$TestDrive/refused" } | Should -Throw -ErrorId "$Id,*"
        Test-Path -LiteralPath "$TestDrive/refused" | Should -BeFalse
    }
}
