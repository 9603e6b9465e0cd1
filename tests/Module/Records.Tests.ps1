BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    $rows = 'alpha', 'beta', 'gamma' | ForEach-Object { [pscustomobject] @{ Name = $_; Note = "<$_>" } }
}

Describe 'The output of <_>' -ForEach 'Format-Table', 'Format-List', 'Format-Wide', 'Format-Custom' {
    BeforeAll { $format = $_ }

    It 'is searched as the lines that it would show' {
        $shown = $rows | & $format | Out-String -Stream | ForEach-Object TrimEnd
        ($rows | & $format | Find-Substring absent -NotMatch).Line | Should -BeExactly $shown
        ($rows | & $format | Find-Substring beta).LineNumber | Should -Be ($shown | Select-String beta).LineNumber
    }
}

Describe 'Formatted output' {
    It 'is not cut at the width of the window' {
        [pscustomobject] @{ Text = 'x ' * 500 + 'needle'; Last = 'end' } | Format-Table |
            Find-Substring needle, end -RequireAll -Quiet | Should -BeTrue
    }

    It 'is not spread over the width that keeps it whole' {
        $lines = Get-PSDrive | Format-Table | Find-Substring Provider, Environment -Raw
        $lines.Count | Should -Be 2
        $lines | ForEach-Object Length | Should -BeLessThan 500
    }

    It 'does not cut a row that comes late to the widths of the first' {
        $late = [pscustomobject] @{ Name = 'a long name'; Note = 'a long note' }
        & { $rows[0]; Start-Sleep -Milliseconds 350; $rows[1]; $late } | Format-Table | Find-Substring long -Raw |
            Should -BeExactly 'a long name a long note'
    }

    It 'is left as it was' {
        $table = Get-PSDrive Env | Format-Table
        $before = $table | Out-String
        $table | Find-Substring Environment -Quiet | Should -BeTrue
        $table | Out-String | Should -BeExactly $before
    }

    It 'serves the other cmdlets that take text' {
        ($rows | Format-Table | Measure-Substring beta).Count | Should -Be 2
        $rows | Format-Table | Get-Substring -From '<' -To '>' -Raw | Should -BeExactly alpha, beta, gamma
        $rows | Format-List Name | Edit-Substring beta BETA | Should -Contain 'Name : BETA'
    }

    It 'keeps its place among other input, also from a job' {
        $copy = [Management.Automation.PSSerializer]::Deserialize(
            [Management.Automation.PSSerializer]::Serialize(@($rows | Format-Table Name), 5))
        & { 'beta 1'; $rows | Format-Table Name; 'beta 2' | Format-Table; 'beta 3'; $copy } | Find-Substring beta -Raw |
            Should -BeExactly 'beta 1', beta, 'beta 2', 'beta 3', beta
    }

    It 'stops at -First' {
        $rows | Format-Table Name | Find-Substring ph, et, mm -First 2 -Raw | Should -BeExactly alpha, beta
    }

    It 'is searched if its end is missing, and refused if its start is' {
        $rows | Format-Table Name | Select-Object -First 3 | Find-Substring alpha -Raw | Should -BeExactly alpha
        { $rows | Format-Table | Select-Object -Skip 2 | Find-Substring alpha } | Should -Throw -ErrorId 'UnsupportedInput*'
    }
}

Describe 'An object whose string form is only the name of its type' {
    BeforeAll {
        class Node {
            [string] $Name
            [Node] $Parent
            [Node[]] $Children
        }
    }

    It 'is searched by its values' {
        $start = [Diagnostics.ProcessStartInfo]::new('tool', '<needle>')
        $start | Find-Substring needle -PassThru | Should -Be $start
        $start | Find-Substring ProcessStartInfo | Should -BeNullOrEmpty
        ($start | Measure-Substring needle).Count | Should -Be 1
        $start | Get-Substring -From '<n' -To 'le>' -Raw | Should -BeExactly eed
    }

    It 'is searched inside another, and once if it refers to its parent' {
        $root = [Node] @{ Name = 'root' }
        $root.Children = [Node] @{ Name = 'leaf'; Parent = $root }
        ($root | Measure-Substring root, leaf -By Pattern | ForEach-Object Count) | Should -Be 1, 1
        @{ Tree = $root } | Find-Substring leaf -Property Tree -Quiet | Should -BeTrue
    }

    It 'is told from one that has a string form' {
        ([version] '1.2.3' | Find-Substring 1.2).Line | Should -BeExactly 1.2.3
    }
}
