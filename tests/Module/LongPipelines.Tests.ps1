# Part of the way through a long pipeline, the cmdlets shorten the list of parameters that PowerShell binds.
BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $lines = 1..2500 | ForEach-Object { if ($_ % 7) { "line <$_>" } elseif ($_ % 2) { "a needle <$_>" } else { "a NEEDLE <$_>" } }
    $hits = 1..2500 | Where-Object { $_ % 7 -eq 0 }
}

Describe 'A long pipeline' {
    It 'leaves the binder no parameter to look through, and a short one all of them' {
        function Get-Private($Owner, $Name) {
            $flags = [Reflection.BindingFlags] 'Instance, NonPublic'
            ($Owner.GetType().GetProperty($Name, $flags) ?? $Owner.GetType().GetField($Name, $flags)).GetValue($Owner)
        }

        $steps = { Find-Substring absent }.GetSteppablePipeline()
        $steps.Begin($true)
        $binder = Get-Private (Get-Private (Get-Private $steps _pipeline) Commands) CmdletParameterBinderController
        $lines[0..99] | ForEach-Object { $steps.Process($_) }
        @(Get-Private $binder UnboundParameters).Count | Should -BeGreaterThan 40
        $lines | ForEach-Object { $steps.Process($_) }
        @(Get-Private $binder UnboundParameters).Count | Should -Be 0
        $steps.End()
    }

    It 'writes nothing but its results' {
        $DebugPreference = 'Stop'
        @($lines | Find-Substring needle *>&1).Count | Should -Be $hits.Count
    }

    It 'finds every line with <_>' -ForEach 'Pattern', 'PatternPath', 'Matcher' {
        $values = @{ Pattern = 'needle'; PatternPath = New-TestFile list.txt 'needle'; Matcher = New-SubstringMatcher needle }
        $given = @{ $_ = $values[$_] }
        ($lines | Find-Substring @given).LineNumber | Should -Be $hits
        ($lines | Measure-Substring @given).Count | Should -Be $hits.Count
    }

    It 'serves the other cmdlets that take text' {
        $lines | Edit-Substring needle pin | Should -BeExactly ($lines -replace 'needle', 'pin')
        $lines | Get-Substring -From '<' -To '>' -Raw | Should -Be (1..2500)
        (1..2500 | ForEach-Object { [byte] ($_ % 7) } | Find-ByteSequence '06 00').ByteOffset | Should -Be ($hits | ForEach-Object { $_ - 2 })
    }

    It 'still takes null, arrays, objects and files late in the input' {
        $found = @($lines) + @($null, @('x', 'needle'), @{ Key = 'needle' }, (Get-Item (New-TestFile late.txt 'needle'))) | Find-Substring needle
        $found[-3..-1].LineNumber | Should -Be 2503, 2504, 1
        $found[-1].Filename | Should -Be late.txt
    }

    It 'keeps default parameter values and common parameters' {
        $PSDefaultParameterValues = @{ 'Find-Substring:CaseSensitive' = $true }
        $lines | Find-Substring NEEDLE -OutVariable kept -PipelineVariable current | ForEach-Object { $current.LineNumber } | Should -Be ($hits | Where-Object { $_ % 2 -eq 0 })
        $kept.Count | Should -Be 178
    }

    It 'keeps a script block for -InputObject' {
        ($lines | ForEach-Object { @{ Text = $_; Other = 'needle' } } | Find-Substring needle -InputObject { $_.Text }).LineNumber | Should -Be $hits
    }

    It 'runs behind a proxy function' {
        $proxy = [scriptblock]::Create([Management.Automation.ProxyCommand]::Create((Get-Command Find-Substring)))
        ($lines | & $proxy needle).LineNumber | Should -Be $hits
    }

    It 'leaves its neighbours and later calls all their parameters' {
        $objects = $lines | Find-Substring '<' | Find-Substring needle | ForEach-Object { [pscustomobject] @{ Path = "a/$($_.LineNumber)"; ChildPath = 'b' } }
        $objects | Join-Path | Should -Be ($hits | ForEach-Object { Join-Path "a/$_" b })
        'a', 'B' | Find-Substring b -NotMatch -CaseSensitive -Raw | Should -Be 'a', 'B'
    }
}
