# Where text comes from: paths, folders and the pipeline.
BeforeAll { . "$PSScriptRoot/Helpers.ps1" }

Describe 'Paths and folders' {
    BeforeAll {
        'B.log', 'a.log', '.hidden.log', 'c.txt', 'sub/d.log', 'sub/deep/e.log', 'skip/f.log', '.git/g.log', 'x[1]/h[2].log' |
            ForEach-Object { $null = New-TestFile "tree/$_" 'hit' }
        Push-Location -LiteralPath "$TestDrive/tree"
    }
    AfterAll { Pop-Location }

    It 'advises -Recurse for a wildcard that fits nothing only if its folder exists' {
        "$((Get-Outcome { Find-Substring hit sub/*.md }).Records)" | Should -BeLike '*add -Recurse.'
        "$((Get-Outcome { Find-Substring hit absent/*.md }).Records)" | Should -BeLike "*md'. Its folder cannot be found."
    }

    It 'finds <Names> for <Command>' -ForEach @(
        @{ Command = { Find-Substring hit }; Names = '.hidden.log a.log B.log c.txt' }
        @{ Command = { Find-Substring hit sub }; Names = 'd.log' }
        @{ Command = { Find-Substring hit *.log }; Names = '.hidden.log a.log B.log' }
        @{ Command = { Find-Substring hit '[ab].log' }; Names = 'a.log B.log' }
        @{ Command = { Find-Substring hit s*/*.log }; Names = 'f.log d.log' }
        @{ Command = { Find-Substring hit */*.log -Exclude skip }; Names = 'd.log h[2].log' }
        @{ Command = { Find-Substring hit .git/*.log }; Names = 'g.log' }
        @{ Command = { Find-Substring hit -Recurse }; Names = '.hidden.log a.log B.log c.txt f.log d.log e.log h[2].log' }
        @{ Command = { Find-Substring hit -Recurse -Force -Include g*, e* }; Names = 'g.log e.log' }
        @{ Command = { Find-Substring hit sub/*.log -Recurse }; Names = 'd.log e.log' }
        @{ Command = { Find-Substring hit e.log -Recurse }; Names = 'e.log' }
        @{ Command = { Find-Substring hit su* -Recurse }; Names = 'd.log e.log' }
        @{ Command = { Find-Substring hit -Depth 1 -Exclude skip, *.txt, ?.log }; Names = '.hidden.log h[2].log' }
        @{ Command = { Find-Substring hit -Depth 1 -Include d*, e* }; Names = 'd.log' }
        @{ Command = { Find-Substring hit -Recurse -Exclude sub, skip, x* }; Names = '.hidden.log a.log B.log c.txt' }
        @{ Command = { Find-Substring hit 'x[1]/*.log' }; Names = 'h[2].log' }
        @{ Command = { Find-Substring hit 'x`[1`]/h`[2`].log' }; Names = 'h[2].log' }
        @{ Command = { Find-Substring hit -LiteralPath 'x[1]/h[2].log' }; Names = 'h[2].log' }
        @{ Command = { Find-Substring hit TestDrive:/tree/sub/../a.log }; Names = 'a.log' }
        @{ Command = { Get-ChildItem sub -Recurse | Sort-Object Name | Find-Substring hit }; Names = 'd.log e.log' }
        @{ Command = { Get-Item sub | Find-Substring hit -Recurse }; Names = 'd.log e.log' }
        @{ Command = { @() | Find-Substring hit }; Names = '' }
    ) {
        $outcome = Get-Outcome $Command
        "$($outcome.Output.Filename)" | Should -BeExactly $Names
        $outcome.Errors | Should -BeNullOrEmpty
    }

    It 'reports <Path> as <Id> and goes on' -ForEach @(
        @{ Path = 'absent.log'; Id = 'PathNotFound' }
        @{ Path = '*.absent'; Id = 'PathNotFound' }
        @{ Path = 'absent/*.log'; Id = 'PathNotFound' }
        @{ Path = 'a[.log'; Id = 'PathNotFound' }
        @{ Path = 'su*'; Id = 'PathNotFound' }
        @{ Path = 'Absent:/a.log'; Id = 'PathNotFound' }
        @{ Path = 'Env:PATH'; Id = 'NotFileSystemPath' }
    ) {
        $outcome = Get-Outcome { Find-Substring hit $Path, a.log }
        $outcome.Errors | Should -Be $Id
        $outcome.Records[0].TargetObject -replace '\\', '/' | Should -BeLike "*$([WildcardPattern]::Escape($Path))"
        $outcome.Output.Filename | Should -Be 'a.log'
    }

    It 'takes each path of a list for what it is alone, by <_>' -ForEach 'Path', 'LiteralPath' {
        $random = [Random]::new(3)
        $folders = '', './', 'sub/', 'sub\', 'sub/../', 'sub//deep/', 'x[1]/', 'x`[1`]/', '~/absent/', 'Env:/', 'Absent:/', 'TestDrive:/tree/',
        'TestDrive:tree/', "FileSystem::$TestDrive/tree/", "$TestDrive/tree/sub/", 'su*/'
        $names = 'a.log', 'A.LOG', 'd.log', 'sub', 'absent', '*.log', 'h[2].log', 'h`[2`].log', '', '.', '..', '...', 'a.log.', 'a.log ', ' a.log',
        '~absent', 'Env:PATH', 'TestDrive:', 'a.log:stream', '"a.log"'
        $paths = foreach ($folder in $folders) { $names | Sort-Object { $random.Next() } | ForEach-Object { $folder + $_ } | Where-Object { $_ } }
        $parameter = $_
        function Get-Places($Given) {
            $arguments = @{ $parameter = $Given; WarningAction = 'Ignore'; ErrorAction = 'Continue' }
            Find-Substring hit @arguments 2>&1 | ForEach-Object { $_.Path ?? "$($_.FullyQualifiedErrorId) $($_.TargetObject)" }
        }

        Get-Places $paths | Should -BeExactly @($paths | ForEach-Object { Get-Places $_ })
    }

    It 'reports a file that vanishes during a walk' {
        $files = 1..80 | ForEach-Object { New-TestFile "vanishing/$(100 + $_).log" 'hit' }
        $outcome = Get-Outcome { Find-Substring hit ../vanishing -ThrottleLimit 1 | ForEach-Object { [IO.File]::Delete($files[-1]); $_ } }
        $outcome.Output.Count, $outcome.Errors[0], $outcome.Records[0].CategoryInfo.Category |
            Should -Be 79, 'PathNotFound', 'ObjectNotFound'
    }

    It 'lets others write, rename and delete a file that it reads' {
        $path = New-TestFile busy.log "hit`n"
        $writer = [IO.File]::Open($path, 'Append', 'Write', 'ReadWrite, Delete')
        try {
            $result = Find-Substring hit $path | ForEach-Object {
                [IO.File]::Move($path, "$path.1")
                [IO.File]::Delete("$path.1")
                $_
            }
        } finally {
            $writer.Dispose()
        }
        $result.Line | Should -Be 'hit'
    }
}

Describe 'Links, special files and permissions on Linux' -Skip:(-not $IsLinux) {
    It 'follows links to files but not to folders, and opens no pipe' {
        $file = New-TestFile links/a.log 'hit'
        ln -s $file "$TestDrive/links/b.log"
        ln -s "$TestDrive/links" "$TestDrive/links/loop"
        ln -s "$TestDrive/absent" "$TestDrive/links/broken"
        mkfifo "$TestDrive/links/pipe"
        $outcome = Get-Outcome { Find-Substring hit "$TestDrive/links" -Recurse; Get-Item "$TestDrive/links/pipe" | Find-Substring hit }
        rm "$TestDrive/links/loop"
        $outcome.Output.Filename | Should -Be 'a.log', 'b.log'
        $outcome.Errors | Should -Be 'PathNotFound'
    }

    It 'says which files and folders have names that are not UTF-8' {
        $null = New-TestFile latin/z.log 'hit'
        sh -c 'cd "$1" && mkdir "$(printf "a\\374")" && echo hit > "$(printf "b\\374")"' sh "$TestDrive/latin"
        $outcome = Get-Outcome { Find-Substring hit "$TestDrive/latin" -Recurse }
        rm -r "$TestDrive/latin"
        $outcome.Output.Filename | Should -Be 'z.log'
        $outcome.Errors | Should -Be 'PathNotFound', 'PathNotFound'
        "$($outcome.Records[0])" | Should -BeLike '*not valid UTF-8, so nothing in this folder is read*'
        "$($outcome.Records[1])" | Should -BeLike '*not valid UTF-8, so it is not read*'
    }

    It 'reads a pipe that is named, and a file that claims to be empty' {
        mkfifo "$TestDrive/named"
        $null = [Diagnostics.Process]::Start('sh', [string[]] @('-c', "echo hit > '$TestDrive/named'"))
        (Find-Substring hit "$TestDrive/named").Line | Should -Be 'hit'
        Find-Substring VmRSS /proc/self/status -Quiet | Should -BeTrue
    }

    It 'reports an unreadable file and folder to a user who is not root, and goes on' {
        $files = 'a.log', 'b/b.log', 'c.log' | ForEach-Object { New-TestFile "locked/$_" 'hit' }
        chmod 000 $files[0] "$TestDrive/locked/b"
        $outcome = Invoke-Unprivileged { Get-Outcome { Find-Substring hit "$TestDrive/locked" -Recurse } }
        chmod 700 "$TestDrive/locked/b"
        $outcome.Errors | Should -Be 'AccessDenied', 'AccessDenied'
        $outcome.Records.TargetObject | Should -Be $files[0], "$TestDrive/locked/b"
        $outcome.Records[0].CategoryInfo.Category | Should -Be 'PermissionDenied'
        $outcome.Output.Filename | Should -Be 'c.log'
    }
}

Describe 'Links, special files and locks on Windows' -Skip:(-not $IsWindows) {
    It 'enters a junction only if it is named' {
        if (Test-Wine) {
            Set-ItResult -Skipped -Because 'Wine cannot make a junction'
        }

        $null = New-TestFile links/a.log 'hit'
        $junction = New-Item -ItemType Junction -Path "$TestDrive/links/loop" -Target "$TestDrive/links"
        try {
            (Find-Substring hit "$TestDrive/links" -Recurse).Filename | Should -Be 'a.log'
            (Find-Substring hit $junction.FullName).Filename | Should -Be 'a.log'
        } finally {
            $junction.Delete()
        }
    }

    It 'reads a pipe that is named' {
        $name = "stringmatch-$([guid]::NewGuid())"
        $pipe = [IO.Pipes.NamedPipeServerStream]::new($name, 'Out', 1, 'Byte', 'Asynchronous', 0, 4096)
        try {
            $search = Start-Runspace { Find-Substring hit -LiteralPath $args[0] } "\\.\pipe\$name"
            $connection = $pipe.WaitForConnectionAsync()
            Wait-Until { $connection.IsCompleted -or $search.Run.IsCompleted }
            $search.Shell.Streams.Error.ReadAll() | Should -BeNullOrEmpty
            $pipe.Write((Get-Bytes "a`nhit`n"), 0, 6)
        } finally {
            $pipe.Dispose()
        }
        Wait-Until { $search.Run.IsCompleted }
        $search.Shell.Streams.Error.ReadAll() | Should -BeNullOrEmpty
        $search.Output.LineNumber | Should -Be 2
    }

    It 'reports a file that its writer does not share, and goes on' {
        $files = 'a.log', 'b.log' | ForEach-Object { New-TestFile "locked/$_" 'hit' }
        $writer = [IO.File]::Open($files[0], 'Open', 'Write', 'None')
        try {
            $outcome = Get-Outcome { Find-Substring hit "$TestDrive/locked" }
        } finally {
            $writer.Dispose()
        }
        $outcome.Errors | Should -Be 'ReadFailed'
        $outcome.Records.TargetObject | Should -Be $files[0]
        $outcome.Output.Filename | Should -Be 'b.log'
    }
}

Describe 'The pipeline' {
    It 'takes a string as one record, and counts $null as one' {
        $results = "a`nhit", $null, @('x', 'hit') | Find-Substring hit
        $results.LineNumber | Should -Be 1, 4
        $results[0].Line, $results[0].Index, $results[0].Path, $results[0].ByteOffset |
            Should -BeExactly "a`nhit", 2, 'InputStream', $null
        (Find-Substring hit -InputObject 'x', $null, 'hit').LineNumber | Should -Be 3
        Find-Substring hit -InputObject $null | Should -BeNullOrEmpty
    }

    It 'reads a stream that cannot seek, and leaves it open' {
        $stream = [IO.Compression.GZipStream]::new([IO.MemoryStream]::new((Get-Gzip (Get-Bytes "a`nhit" utf-16 -Mark))), [IO.Compression.CompressionMode]::Decompress)
        $result = $stream | Find-Substring hit
        $result.LineNumber, $result.ByteOffset, $stream.CanRead | Should -Be 2, 6, $true
    }

    It 'chains on its own results and on those of Select-String' {
        $path = New-TestFile chain.log "cat`ndog`ncat dog"
        foreach ($first in { Find-Substring cat $path }, { Select-String cat $path }) {
            "$(& $first | Find-Substring dog)" | Should -Be "${path}:3:cat dog"
        }
    }

    It 'searches the values of objects, never across two' {
        $row = [pscustomobject] @{ User = 'svc'; Note = 'backup failed'; Tags = 'x', 'night' }
        $row, @{ Key = 'failed' }, 404, [version] '1.2.3' | Find-Substring failed, 404, 2.3 -Raw |
            Should -Be "svc`tbackup failed`tx`tnight", 'failed', '404', '1.2.3'
        $row | Find-Substring User, "svc`tbackup" | Should -BeNullOrEmpty
        ($row | Find-Substring night -Property T*).Line | Should -Be "x`tnight"
        $row | Find-Substring failed -Property User | Should -BeNullOrEmpty
        (Get-Outcome { $row | Find-Substring failed -Property Noet }).Errors | Should -Be 'PropertyNotFound'
    }

    It 'passes each matching object on once' {
        $rows = [pscustomobject] @{ A = 'hit hit'; B = 'hit' }, [pscustomobject] @{ A = 'no' }
        $passed = @($rows | Find-Substring hit -PassThru -AllMatches)
        $passed.Count, [object]::ReferenceEquals($passed[0], $rows[0]) | Should -Be 1, $true
        ($rows | Find-Substring hit -PassThru -NotMatch).A | Should -Be 'no'
        $files = Get-Item (New-TestFile hit.txt 'no'), (New-TestFile other.txt "hit`nhit")
        ($files | Find-Substring hit -PassThru).Name | Should -Be 'other.txt'
        ($files | Find-Substring hit -PassThru -Property Name).Name | Should -Be 'hit.txt'
        Find-Substring hit $files.FullName -PassThru | Should -BeOfType [IO.FileInfo]
    }
}
