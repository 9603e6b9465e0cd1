BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function New-Proxy($Name) {
        [scriptblock]::Create([Management.Automation.ProxyCommand]::Create((Get-Command $Name)))
    }
}

Describe '<Name> with <Stop>' -ForEach @(
    @{ Name = 'Find-Substring'; Stop = '-Quiet'; Given = @{ Pattern = 'b'; Quiet = $true }; Gives = $true }
    @{ Name = 'Find-Substring'; Stop = '-First'; Given = @{ Pattern = 'b'; First = 1; Raw = $true }; Gives = '<b>' }
    @{ Name = 'Get-Substring'; Stop = '-First'; Given = @{ From = '<'; To = '>'; First = 1; Raw = $true }; Gives = 'b' }
    @{ Name = 'Find-ByteSequence'; Stop = '-Quiet'; Given = @{ Hex = '62'; Quiet = $true }; Gives = $true }
) {
    BeforeAll {
        $items = 'a', '<b>', '<b> again' | ForEach-Object { Get-Item (New-TestFile "$([guid]::NewGuid())" $_) }
    }

    It 'lets later commands end when it is behind a proxy function' {
        $shown = $items | & (New-Proxy $Name) @Given | Out-String
        "$shown".Trim() | Should -BeExactly "$Gives"
    }

    It 'gives its answer once, and at once, in a steppable pipeline' {
        $steps = { & $Name @Given }.GetSteppablePipeline()
        $steps.Begin($true)
        $counts = foreach ($item in $items) { @($steps.Process($item)).Count }
        $counts + @($steps.End()).Count | Should -Be 0, 1, 0, 0
    }

    It 'still stops the commands before it when its output is redirected' {
        $seen = [Collections.Generic.List[object]]::new()
        $items | ForEach-Object { $seen.Add($_); $_ } | & $Name @Given > "$TestDrive/out.txt"
        (Get-Content "$TestDrive/out.txt"), $seen.Count | Should -BeExactly "$Gives", 2
    }

    It 'still stops a proxy function before it' {
        $seen = [Collections.Generic.List[object]]::new()
        $shown = $items | & (New-Proxy ForEach-Object) { $seen.Add($_); $_ } | & $Name @Given | Out-String
        $shown.Trim(), $seen.Count | Should -BeExactly "$Gives", 2
    }
}
