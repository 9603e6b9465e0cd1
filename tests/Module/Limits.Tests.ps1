# Each limit at its real size, in a process whose heap cannot pass 512 MiB.
BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Limits under a memory cap' -Tag Once {
    BeforeAll {
        function New-LongLine($Name, $Length) {
            $path = New-TestFile $Name '<'
            $file = [IO.File]::OpenWrite($path)
            $file.Position = $Length
            $file.Write((Get-Bytes "needle`nnext needle"), 0, 18)
            $file.Dispose()
            $path
        }

        # Both are longer than the heap. The offsets in the second pass 32 bits, except under Wine, which reads it slowly.
        $long = New-LongLine long.log 600MB
        $farthest = (Test-Wine) ? 600MB : 5GB
        $longest = New-LongLine longest.log $farthest

        $member = Get-Gzip (Get-Bytes ("$('x' * 1023)`n" * 64KB))
        $bomb = New-TestFile bomb.gz (Get-Gzip ($member * 20))
        $nested = New-TestFile nested.gz (Get-Gzip (Get-Gzip (Get-Gzip (Get-Gzip 'needle'))))
        $manyTerms = "$TestDrive/many.txt"
        [IO.File]::WriteAllText($manyTerms, [string]::Join[int]("`n", [Linq.Enumerable]::Range(1, 2000001)))
        $script = New-TestFile limits.ps1 @"
Import-Module '$ModuleManifest'
function Show(`$Name, `$Command) {
    `$said = try { & `$Command 2>&1 3>&1 } catch { `$_ }
    "`$Name=`$(`$said | ForEach-Object { if (`$_.FullyQualifiedErrorId) { `$_.FullyQualifiedErrorId.Split(',')[0] } else { `$_ } })"
    [GC]::Collect()
}
Show Line { Find-Substring needle '$longest' | ForEach-Object { `$_.LineNumber, `$_.ByteOffset, `$_.IsTruncated, `$_.Line.Substring(`$_.Index, `$_.Length) } }
Show Raw { (Find-Substring '<' '$long' -First 1 | Find-Substring '<' -Raw 3>&1)[0].Message -like '*64 MiB*' }
Show Piece { Get-Substring -From '<' -To '>' '$long' 2>&1 | Select-Object -First 1 }
Show Pattern { Find-Substring -PatternPath '$long' '$nested' }
Show Patterns { Find-Substring -PatternPath '$manyTerms' '$nested' }
Show Dfa { 'a' | Find-Substring (-join [char[]] (0x4E00..0x9000)) -Algorithm Dfa }
Show Depth { Find-Substring needle '$nested' }
Show Size { Find-Substring needle '$bomb' }
"@
        $run = { Use-Environment @{ DOTNET_GCHeapHardLimit = '0x20000000' } { Invoke-PowerShell -File $script } }
        $lines = try {
            & $run
        } catch {
            # Only under Wine, where the runtime itself is not steady, does the process get one more try.
            if (-not (Test-Wine)) { throw }
            Write-Warning "$_ It gets one more try."
            & $run
        }

        $said = @{}
        foreach ($line in $lines) {
            $name, $value = $line.Split('=', 2)
            $said[$name] = $value
        }
    }

    It 'Line: an excerpt, and true offsets' {
        $said.Line | Should -BeExactly "1 $farthest True needle 2 $($farthest + 12) False needle"
    }

    It '<Name>: <Expected>' -ForEach @(
        @{ Name = 'Raw'; Expected = 'True' }
        @{ Name = 'Piece'; Expected = 'PieceTooLong' }
        @{ Name = 'Pattern'; Expected = 'PatternTooLong' }
        @{ Name = 'Patterns'; Expected = 'TooManyPatterns' }
        @{ Name = 'Dfa'; Expected = 'DfaTooLarge' }
        @{ Name = 'Depth'; Expected = 'ArchiveTooDeep' }
        @{ Name = 'Size'; Expected = 'DecompressedTooLarge' }
    ) {
        $said[$Name] | Should -BeExactly $Expected
    }
}
