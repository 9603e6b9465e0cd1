BeforeAll {
    . "$PSScriptRoot/Surface.ps1"
    $recorded = Get-Content -LiteralPath "$PSScriptRoot/Surface.txt"
    $actual = Get-Surface
}

Describe 'The public surface' {
    It 'has lost and changed nothing' {
        $recorded | Where-Object { $_ -cnotin $actual } | Join-String -Separator "`n" |
            Should -BeNullOrEmpty -Because 'scripts depend on every line of Surface.txt. Only a new major version may delete one'
    }

    It 'has gained nothing that is not recorded' {
        $actual | Where-Object { $_ -cnotin $recorded } | Join-String -Separator "`n" |
            Should -BeNullOrEmpty -Because 'what is public must be kept. Make it internal, or record it: run ./tests/Module/Update-Surface.ps1 in a new PowerShell 7 and commit Surface.txt'
    }
}
