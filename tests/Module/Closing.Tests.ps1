BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

# Only Windows refuses to rewrite an open file, so elsewhere the test looks at what the process holds.
Describe 'A file that needs no more reading' {
    It 'can be rewritten by the command after <_>' -ForEach @(
        { Find-Substring hit $path -List }
        { Find-Substring hit $path -First 1 }
        { Find-Substring hit $path -Without absent -Scope File }
        { Measure-Substring hit $path }
        { Get-Substring -From '<' -To '>' -Path $path }
        { Find-ByteSequence 3C $path }
    ) {
        $path = New-TestFile a.txt "<hit>`nother`n"
        & $_ | ForEach-Object {
            if ($IsLinux) { Get-OpenTestFile | Should -BeNullOrEmpty }
            Set-Content -LiteralPath $_.Path -Value new -ErrorAction Stop
        }
        Get-Content -LiteralPath $path | Should -Be 'new'
    }
}
