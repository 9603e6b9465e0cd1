# The lints and the test runner must be able to fail.
BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    . "$PSScriptRoot/../Jobs.ps1"
    . "$PSScriptRoot/../Suites.ps1"

    # Lints a checkout that holds one file, and gives all that the lint says.
    function Invoke-Lint($Lint, $Path, $Content) {
        $checkout = "$TestDrive/$([guid]::NewGuid())"
        $null = New-TestFile "$checkout/$Path" $Content
        try {
            & "$PSScriptRoot/../$Lint.ps1" -Root $checkout 6>&1 | ForEach-Object ToString
        } catch {
            'Failed'
        }
    }
}

Describe 'The lint' -Tag Once {
    It 'fails on <Fault>' -ForEach @(
        @{ Lint = 'Test-Sources'; Path = 'src/A/B.cs'; Content = "`n$('x' * 121)"; Fault = '121 columns' }
        @{ Lint = 'Test-Sources'; Path = 'src/A/Platform/B.cs'; Content = "`n  #if NET"; Fault = '#if belongs' }
        @{ Lint = 'Test-Sources'; Path = 'src/A/B.cs'; Content = "`n[DllImport(`"c`")]"; Fault = 'DllImport belongs' }
        @{ Lint = 'Test-Scripts'; Path = 'docs/a.ps1'; Content = "`n1 | % { }"; Fault = 'an alias' }
        @{ Lint = 'Test-Scripts'; Path = '.ci/a.psm1'; Content = "`nparam(`$A)"; Fault = 'no type' }
        @{ Lint = 'Test-Scripts'; Path = 'a.ps1'; Content = "`nif ("; Fault = 'missing' }
    ) {
        $said = Invoke-Lint $Lint $Path $Content
        $said[0] | Should -BeLike "${Path}:2: *$Fault*"
        $said[-1] | Should -Be 'Failed'
    }

    It "allows 120 columns, and platform code in the engine's folder for it" {
        Invoke-Lint Test-Sources src/StringMatch.Engine/Platform/B.cs "#if NET`n[DllImport]`n$('x' * 120)" |
            Should -Be '1 sources are clean.'
    }
}

Describe 'A suite' -Tag Once {
    It 'is ended at its time limit, and fails' {
        $job = @{ Name = 'Endless'; CommandLine = @(Get-PowerShellCommandLine) + '-Command', 'Start-Sleep 600' }
        $ended = Invoke-SideBySide $job $TestDrive ([timespan]::FromMilliseconds(1))
        $ended.Failure | Should -BeLike '*time limit*'
        $ended.Process.WaitForExit(60000) | Should -BeTrue
    }

    It 'is started only once more when patience with it ends' {
        $job = @{ Name = 'Slow'; CommandLine = @(Get-PowerShellCommandLine) + '-Command', 'Start-Sleep 600'; Patience = [timespan] 1 }
        $said = Invoke-SideBySide $job $TestDrive ([timespan]::FromMilliseconds(300)) 6>&1
        @($said -like '*one more try*').Count | Should -Be 1
        $said[-1].Failure | Should -BeLike '*time limit*'
    }

    It 'fails if it <Fault>' -ForEach @(
        @{ Fault = 'wrote no report'; Cases = $null; Failure = $null }
        @{ Fault = 'counted no test'; Cases = ' '; Failure = $null }
        @{ Fault = 'only skipped'; Cases = '<testcase name="On Linux"><skipped /></testcase>'; Failure = $null }
        @{ Fault = 'crashed after its report'; Cases = '<testcase status="Passed" />'; Failure = 'It exited with 1.' }
        @{ Fault = 'skipped for no good reason'; Cases = '<testcase status="Passed" /><testcase><skipped /></testcase>'; Failure = $null }
    ) {
        $report = $Cases ? (New-TestFile report.xml "<testsuites>$Cases</testsuites>") : "$TestDrive/absent.xml"
        (Measure-Suite @{ Report = $report; Failure = $Failure; SkipsMustMention = 'Wine|Linux' }).Failed | Should -Be 1
    }

    It 'that failed is shown again without what passed' {
        $log = New-TestFile suite.log "[+] Good.Tests.ps1`n[-] Bad test`nExpected 1, but got 2."
        $said = Show-Failure @{ Name = 'Module'; Log = $log; Failure = 'It exited with code 1.' } 6>&1
        $said.MessageData.Message.Trim() |
            Should -Be '== What failed in Module', '[-] Bad test', 'Expected 1, but got 2.', 'It exited with code 1.'
    }

    It 'passes with a skip that names its reason' {
        $skipped = '<testcase><skipped message="is skipped, because Wine has no ACLs" /></testcase>'
        $report = New-TestFile report.xml "<testsuites><testcase status='Passed' />$skipped</testsuites>"
        $score = Measure-Suite @{ Report = $report; SkipsMustMention = 'Wine|Linux' }
        $score.Passed, $score.Failed, $score.SkipReasons[0] | Should -Be 1, 0, 'Wine has no ACLs'
    }
}
