# The archives are those that Invoke-Tests.ps1 has had make-archives.sh make. The oracle is the files that went in.
BeforeDiscovery {
    function Get-Made($Kind) {
        $names = @(Get-ChildItem -LiteralPath "$PSScriptRoot/../../out/test-archives/$Kind" -Name -ErrorAction Ignore)
        $names ? $names : 'none'
    }
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    $made = [IO.Path]::GetFullPath("$PSScriptRoot/../../out/test-archives")
    $hasArchives = Test-Path -LiteralPath "$made/large/model.7z"

    function Get-Expected($Name) {
        $offset = $number = 0
        foreach ($line in [IO.File]::ReadAllLines("$made/files/$Name")) {
            $number++
            if ($line.Contains('hit')) { "${number}:$($offset + $line.IndexOf('hit')):$line" }
            $offset += $line.Length + 1
        }
    }

    filter Format-Hit { "$($_.LineNumber):$($_.ByteOffset):$($_.Line)" }
    if ($hasArchives) { $inLog = Get-Expected logs/app.log }
}

Describe 'An archive that is cut short' {
    BeforeAll {
        $members = Split-Path (New-TestFile cut/members/0.bin ("`0`u{1}hit`n" + (1..300 -join ' ')))
        1..5 | ForEach-Object { $null = New-TestFile "cut/members/$_.txt" ("2024-03-15 10:00:00 hit`n" + (1..(300 * $_ * $_) -join "`n")) }
        Copy-Item "$members/0.bin" "$members/3.bin"
        [IO.Compression.ZipFile]::CreateFromDirectory($members, "$TestDrive/cut/whole.zip")
        [Formats.Tar.TarFile]::CreateFromDirectory($members, "$TestDrive/cut/whole.tar", $false)
        $cutFiles = foreach ($format in 'zip', 'tar') {
            $bytes = [IO.File]::ReadAllBytes("$TestDrive/cut/whole.$format")
            foreach ($percent in 2, 3, 5, 7, 11, 17, 23, 41, 61, 83) {
                $path = "$TestDrive/cut/$percent.$format"
                [IO.File]::WriteAllBytes($path, [byte[]] $bytes[0..(2 * [int] ($bytes.Length * $percent / 200))])
                $path
            }
        }
    }

    It 'is reported by <_>' -ForEach @(
        { Find-Substring hit $args[0] -List }
        { Find-Substring hit $args[0] -List -Context 1 }
        { Find-Substring hit $args[0] -List -Document }
        { Find-Substring hit $args[0] -NoBinary }
        { Find-Substring hit $args[0] -Last 1 }
        { Find-Substring hit $args[0] -List -WholeEntry }
        { Find-Substring hit $args[0] -Scope File -NotMatch -List }
        { Find-Substring hit $args[0] -Scope File -Without 2 }
        { Find-Substring hit, 2 $args[0] -Scope File -RequireAll -List }
        { Find-Substring hit $args[0] -EntryExclude *.txt }
        { Find-Substring hit $args[0] -List -Bookmark "$($args[0]).json" }
        { Measure-Substring hit $args[0] -NoBinary }
        { Get-Substring -From h -To t -Path $args[0] }
    ) {
        $search = $_
        $cutFiles | Where-Object { $path = $_; 'DamagedArchive' -notin (Get-Outcome { & $search $path }).Errors } | Should -BeNullOrEmpty
    }
}

Describe 'Archives' {
    BeforeEach {
        if (-not $hasArchives) { Set-ItResult -Skipped -Because 'an archiver for Linux is not installed' }
    }

    It 'reads <_>' -ForEach (Get-Made single) {
        $outcome = Get-Outcome { Find-Substring hit "$made/single/$_" | Format-Hit }
        $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
        $outcome.Output -join "`n" | Should -BeExactly ($inLog -join "`n")
    }

    It 'reads each member of <_>' -ForEach (Get-Made several) {
        $outcome = Get-Outcome { Find-Substring hit "$made/several/$_" -CaseSensitive | Where-Object Entry }
        $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
        $expected = @($inLog -replace '^', 'logs/app.log ') + 'logs/Müller.txt 2:4:hit', 'logs/old.log.gz 3:10:hit'
        ($outcome.Output | ForEach-Object { "$($_.Entry) $($_ | Format-Hit)" } | Sort-Object) -join "`n" |
            Should -BeExactly (($expected | Sort-Object) -join "`n")
    }

    It 'gives the true name, lines and offsets of a sparse file in <_>' -ForEach (Get-Made sparse) {
        $outcome = Get-Outcome { Find-Substring hit "$made/sparse/$_" }
        $outcome.Errors | Should -BeNullOrEmpty
        $outcome.Output.Entry | Should -BeExactly (@('holes.log') * 30 + 'logs/old.log.gz')
        $outcome.Output[0..29] | Format-Hit | Should -BeExactly (Get-Expected holes.log)
    }

    It 'says that <Name> is an <Id>' -ForEach @(
        'content.7z', 'names.7z', 'aes.zip' | ForEach-Object { @{ Name = $_; Id = 'EncryptedArchive' } }
        'pieces.7z.001', 'pieces.z01', 'pieces.zip' | ForEach-Object { @{ Name = $_; Id = 'SplitArchive' } }
    ) {
        $outcome = Get-Outcome { Find-Substring 'hit last' "$made/refused/$Name", "$made/single/plain.xz" }
        $outcome.Errors | Select-Object -Unique | Should -BeExactly $Id
        $outcome.Output[-1].Filename | Should -BeExactly plain.xz
    }

    It 'gives the hits before a cut in <_>, and says that it is cut' -ForEach @(
        'single/plain.xz', 'single/plain.bz2', 'single/joined.zst', 'single/plain.lz4', 'single/legacy.lz4'
        'several/mszip.cab', 'several/streamed.zip', 'several/LZMA.zip', 'several/logs.tar.xz'
    ) {
        $bytes = [IO.File]::ReadAllBytes("$made/$_")
        [Array]::Resize([ref] $bytes, $bytes.Length * 0.8)
        $outcome = Get-Outcome { Find-Substring hit (New-TestFile cut $bytes) | Where-Object Entry -In $null, logs/app.log | Format-Hit }
        $outcome.Records[0].ToString() | Should -BeLike '*The archive is cut short.'
        $outcome.Output.Count | Should -BeGreaterThan 1
        $outcome.Output | Should -BeExactly $inLog[0..($outcome.Output.Count - 1)]
    }

    It 'gives an error, or all the hits, whichever byte is changed' -Tag Once {
        $random = [Random]::new(1)
        $checked = Get-ChildItem "$made/single", "$made/several" | Where-Object Name -Match '^(plain|blocks|linked)|(LZMA2|BCJ2|loose).7z|mszip|(LZMA|64)\.zip'
        $silent = foreach ($file in $checked) {
            $bytes = [IO.File]::ReadAllBytes($file)
            $whole = (Measure-Substring hit $file -By Total).Count
            foreach ($place in 1..3 | ForEach-Object { $random.Next(8, 60), $random.Next(8, $bytes.Length), - $random.Next(1, 120) }) {
                $changed = $bytes.Clone()
                $changed[$place] = $changed[$place] -bxor (1 -shl $random.Next(8))
                $found = @(Find-Substring hit (New-TestFile changed $changed) -ErrorAction SilentlyContinue -ErrorVariable errors 3>$null)

                # A cabinet has no checksum for its list of files.
                if (-not $errors -and $found.Count -ne $whole -and $file.Extension -ne '.cab') { "$($file.Name) at $place" }
            }
        }
        $silent | Should -BeNullOrEmpty
    }

    It 'stops a decoder when asked' {
        $started = Start-Runspace { param($Path) 'started'; while ($true) { Find-Substring hit $Path 2>$null } } "$made/large/bomb.bz2"
        Wait-Until { $started.Output.Count }
        Stop-Runspace $started
    }

    Context 'in a process whose heap cannot pass 512 MiB' -Tag Once {
        BeforeAll {
            $script = New-TestFile limits.ps1 @"
Import-Module '$ModuleManifest'
foreach (`$file in Get-ChildItem '$made/large') {
    "`$(`$file.Name)=`$((Find-Substring hit `$file 2>&1).FullyQualifiedErrorId -replace ',.*')"
}
"@
            if ($hasArchives) {
                $lines = Use-Environment @{ DOTNET_GCHeapHardLimit = '0x20000000' } { Invoke-PowerShell -File $script }
                $said = $lines -join "`n" | ConvertFrom-StringData
            }
        }

        It 'holds <_> to its limit' -ForEach (Get-Made large) {
            $said[$_] | Should -BeExactly ($_ -like 'bomb*' ? 'DecompressedTooLarge' : 'DecoderTooLarge')
        }
    }

    Context 'and the assembly that reads them' {
        It "loads it only when a file needs it, and keeps its packages apart from another module's" {
            $script = New-TestFile isolation.ps1 @"
function Get-Loaded { "`$([AppDomain]::CurrentDomain.GetAssemblies().GetName().Name -match 'SharpCompress|StringMatch.Formats' | Sort-Object)" }
Add-Type -Path '$made/SharpCompress.dll'
Import-Module '$ModuleManifest'
`$null = Find-Substring hit '$made/files/logs', '$made/several/zip64.zip', '$made/several/pax.tar'
Get-Loaded
(Find-Substring 'hit last' '$made/single/plain.zst', '$made/several/LZMA2.7z', '$made/several/Deflate64.zip').Count
Get-Loaded
[Reflection.Assembly]::Load('SharpCompress').GetName().Version.ToString(3)
"@
            Invoke-PowerShell -File $script |
                Should -BeExactly 'SharpCompress', '3', 'SharpCompress SharpCompress StringMatch.Formats', '0.34.2'
        }

        It 'reports the files that needed it where <_> is missing, and searches the rest' -Tag Once -ForEach 'StringMatch.Formats', 'SharpCompress' {
            $copy = "$TestDrive/$_/StringMatch"
            Copy-Item -LiteralPath (Split-Path $ModuleManifest) -Destination $copy -Recurse
            Get-ChildItem -LiteralPath $copy -Recurse -Filter "$_.dll" | Remove-Item
            $search = "Find-Substring 'hit last' '$made/single/plain.xz', '$made/single/plain.zst', '$made/several/gnu.tar' 2>&1"
            Invoke-PowerShell -Command "Import-Module '$copy'; $search | % { `$_.Line ?? `$_.FullyQualifiedErrorId.Split(',')[0] }; exit 0" |
                Should -BeExactly ReaderUnavailable, ReaderUnavailable, 'hit last'
        }

        It 'keeps them apart on Mono too' -Tag Once {
            if (-not $IsLinux) { Set-ItResult -Skipped -Because 'the tests run Mono only on Linux' }
            if (-not (Get-Command mcs -ErrorAction Ignore)) { Set-ItResult -Skipped -Because 'Mono is not installed' }

            $copy = "$TestDrive/mono"
            Copy-Item -LiteralPath (Split-Path $ModuleManifest) -Destination $copy -Recurse
            $source = New-TestFile Search.cs @'
using System.Linq;
static class Search
{
    static void Main(string[] paths)
    {
        System.Console.WriteLine(System.Reflection.Assembly.LoadFrom(paths[0]).GetName().Version.ToString(3));
        System.Console.WriteLine(new StringMatch.SubstringMatcher(new[] { "hit last" }).FindLines(paths.Skip(1)).Count());
    }
}
'@
            Invoke-Program mcs $source "-r:$copy/net472/StringMatch.Engine.dll" "-out:$copy/net472/Search.exe"
            $archives = (Get-ChildItem "$made/single", "$made/several").FullName
            Invoke-Program mono "$copy/net472/Search.exe" "$made/SharpCompress.dll" @archives |
                Should -BeExactly '0.34.2', "$($archives.Count)"
        }
    }
}
