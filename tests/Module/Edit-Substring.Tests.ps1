BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    function Get-Text($Path) { [IO.File]::ReadAllText($Path) }
    function Get-Names($Folder) { (Get-ChildItem -LiteralPath "$TestDrive/$Folder" -Force).Name | Sort-Object }

    # New-TestFile handles each byte on its own.
    function New-LargeFile($Name, $Text) {
        $path = New-TestFile $Name
        [IO.File]::WriteAllText($path, $Text)
        $path
    }

    # A path that Windows takes as it is spelled.
    function Get-ExactPath($Name) { if ($IsWindows) { "\\?\$TestDrive\$($Name -replace '/', '\')" } else { "$TestDrive/$Name" } }

    if ($IsWindows) {
        Add-Type -Namespace TestWindows -Name Calls -MemberDefinition @'
[DllImport("kernel32", CharSet = CharSet.Unicode)] public static extern int GetShortPathName(string path, [Out] char[] name, int size);
[DllImport("kernel32", CharSet = CharSet.Unicode)] [return: MarshalAs(UnmanagedType.LPUTF8Str)] public static extern string wine_get_unix_file_name(string path);
[DllImport("ntdll")] public static extern int NtSuspendProcess(IntPtr process);
[DllImport("ntdll")] public static extern int NtResumeProcess(IntPtr process);
'@
    }

    function Get-ShortPath($Path) {
        $name = [char[]]::new(1000)
        [string]::new($name, 0, [TestWindows.Calls]::GetShortPathName($Path, $name, $name.Length))
    }

    function New-Link($Path, $Target) {
        $null = New-Item $Path -ItemType SymbolicLink -Target $Target -ErrorAction Ignore
        if (Test-Path $Path) { return }

        # Wine makes no links, but follows those of its host.
        try { $names = $Target, $Path | ForEach-Object { [TestWindows.Calls]::wine_get_unix_file_name($_) } }
        catch { Set-ItResult -Skipped -Because 'this user may not make symbolic links' }
        $null = [Diagnostics.Process]::Start('Z:\bin\ln', [string[]] ('-s', $names[0], $names[1]))
        Wait-Until { Test-Path $Path }
    }
}

Describe 'Edit-Substring' {
    It 'changes piped strings, literally and in one pass' {
        'a.b A.B', 'axb' | Edit-Substring a.b '$&' | Should -BeExactly '$& $&', 'axb'
        'cat dog cats' | Edit-Substring -Map @{ cat = 'dog'; dog = 'cat'; cats = 1 } | Should -BeExactly 'dog cat 1'
        'aaa a' | Edit-Substring aa '' | Should -BeExactly 'a a'
        'cat cats Cat' | Edit-Substring cat dog -WholeWord -CaseSensitive | Should -BeExactly 'dog cats Cat'
    }

    It 'changes files in place and says how much with -PassThru' {
        $path = New-TestFile wide.txt (Get-Bytes "old`r`nOLD" utf-16BE -Mark)
        $result = Edit-Substring old néw $path -PassThru
        $result.Path, $result.Count | Should -Be $path, 2
        [IO.File]::ReadAllBytes($path) | Should -Be (Get-Bytes "néw`r`nnéw" utf-16BE -Mark)
        Edit-Substring -Map @{ néw = 'x' } $path | Should -BeNullOrEmpty
        Get-Text $path | Should -BeExactly "x`r`nx"
    }

    It 'warns when paths seem to have been piped as strings' {
        (Get-Outcome { 'a.txt', 'b.txt' | Edit-Substring old new -PassThru }).Warnings | Should -HaveCount 1
    }

    It 'does not touch a file with no hit' {
        $path = New-TestFile quiet/a.txt 'text'
        [IO.File]::SetLastWriteTime($path, '2020-01-01')
        Edit-Substring old new $path -BackupExtension .bak
        [IO.File]::GetLastWriteTime($path).Year | Should -Be 2020
        Get-Names quiet | Should -Be 'a.txt'
    }

    It 'only reports the count and the first lines with -WhatIf' {
        $text = "1 old old`n$('.' * 500) old`n3 old`n4 old"
        $path = New-TestFile whatif.txt $text
        $null = Start-Transcript "$TestDrive/said.txt"
        Edit-Substring old new $path -WhatIf -Journal "$path.journal"
        $null = Stop-Transcript
        $said = Get-Text "$TestDrive/said.txt"
        $said | Should -BeLike '*Replace 5 occurrences*whatif.txt*1 {+new+} {+new+}*. {+new+}*3 {+new+}*'
        $said | Should -Not -Match '\.{100}|4 \{'
        (Get-Text $path), (Test-Path "$path.journal") | Should -Be $text, $false
    }

    It 'shows no line with -Verbose alone' {
        "$(Edit-Substring old new (New-TestFile told.txt 'old secret') -Verbose 4>&1)" | Should -Match '(?s)^(?!.*secret).*Replace 1 occurrence'
    }

    It 'previews as a diff, counts the near misses, and writes nothing' {
        $text = "a`r`nhost=db01 `e[2J db01`r`ndb01.corp.local"
        $path = New-TestFile preview/a.txt $text
        $null = New-TestFile preview/b.txt 'db01-x'
        $outcome = Get-Outcome { Edit-Substring db01 sql "$TestDrive/preview" -WholeToken -Preview -RequireMatch -BackupExtension bak -Journal "$path.journal" }
        $row = $outcome.Output[0]
        $row.Path, $row.LineNumber, $row.Before, $row.After | Should -Be $path, 2, "host=db01 `e[2J db01", "host=sql `e[2J sql"
        $outcome.Output | Get-View | Select-Object -Skip 1 | Should -BeExactly '- host=[-db01-] ␛[2J [-db01-]', '+ host={+sql+} ␛[2J {+sql+}'
        $outcome.Warnings | Should -BeLike "-WholeToken passes over 2 near misses in 2 files, such as 'db01.corp.local'*"
        $outcome.Errors | Should -BeNullOrEmpty
        @(Get-Text $path) + (Get-Names preview) | Should -Be $text, 'a.txt', 'b.txt'
    }

    It 'previews strings, and keeps the view through remoting' {
        $rows = 'none', "a cat`nb" | Edit-Substring cat cot -Preview
        $expected = 'InputStream:2', '- a [-cat-]␊', '- b', '+ a {+cot+}␊', '+ b'
        $rows | Get-View | Should -BeExactly $expected
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($rows)) | Get-View | Should -BeExactly $expected
    }

    It 'replaces the first occurrences of each file and string' {
        $paths = (New-TestFile first/a "a a`na"), (New-TestFile first/b 'a a a')
        (Edit-Substring a b $paths -First 2 -PassThru).ForEach('Count') | Should -Be 2, 2
        $paths | ForEach-Object { Get-Text $_ } | Should -Be "b b`na", 'b b a'
        'aa', 'aa' | Edit-Substring a b -First 1 | Should -Be 'ba', 'ba'
    }

    It 'gives NoMatch only if nothing at all was replaced' {
        $paths = (New-TestFile required/a 'old'), (New-TestFile required/b 'other')
        (Get-Outcome { Edit-Substring old new $paths -RequireMatch -WhatIf }).Errors | Should -BeNullOrEmpty
        (Get-Outcome { Edit-Substring old new $paths -RequireMatch }).Errors | Should -BeNullOrEmpty
        (Get-Outcome { Edit-Substring old new $paths -RequireMatch }).Errors | Should -Be 'NoMatch'
        (Get-Outcome { 'old', 'x' | Edit-Substring old new -RequireMatch }).Errors | Should -BeNullOrEmpty
        { 'x' | Edit-Substring old new -RequireMatch -ErrorAction Stop } | Should -Throw -ErrorId 'NoMatch,*'
    }

    It 'obeys the preferences of the script that calls it' {
        $path = New-TestFile preferred.txt 'old'
        & { $WhatIfPreference = $true; Edit-Substring old new $path }
        { $ConfirmPreference = 'Medium'; Edit-Substring old new $path } | Should -Throw -ExpectedMessage '*NonInteractive*'
        Get-Text $path | Should -Be 'old'
    }

    It 'keeps every backup, and edits none' {
        $path = New-TestFile kept/a.txt 'v'
        1..2 | ForEach-Object { Edit-Substring v vv "$TestDrive/kept" -Recurse -BackupExtension bak }
        Get-Names kept | ForEach-Object { "$_ $(Get-Text "$TestDrive/kept/$_")" } | Should -Be 'a.txt vvvv', 'a.txt.1.bak vv', 'a.txt.bak v'
        Get-ChildItem $path | Edit-Substring vvvv w
        Get-Text $path | Should -Be 'w'
    }

    It 'refuses a binary, a compressed and a read-only file by name, and goes on' {
        $files = (New-TestFile refused/a "old`0"), (New-TestFile refused/b (Get-Gzip 'old')), (New-TestFile refused/c 'old'), (New-TestFile refused/d 'old')
        (Get-Item $files[2]).IsReadOnly = $true
        $outcome = Get-Outcome { Edit-Substring old new "$TestDrive/refused" -PassThru }
        $outcome.Errors | Should -Be 'BinaryFile', 'CompressedFile', 'ReadOnlyFile'
        $outcome.Records.TargetObject | Should -Be $files[0..2]
        $outcome.Output.Path | Should -Be $files[3]
    }

    It 'passes over binary and compressed files with no hit in <_>' -ForEach 'a walk', 'a wildcard', 'a listing' {
        $folder = Join-Path $TestDrive $_
        $program = New-TestFile "$_/a.dll" ([byte[]] (0x4D, 0x5A, 0, 1, 0xEE, 0xF8, 0xE8, 0xE1))
        (Get-Item $program).IsReadOnly = $true
        $null = New-TestFile "$_/b.zip" (Get-Zip @{ 'db01.gz' = Get-Gzip 'other' })
        $text = New-TestFile "$_/c.conf" 'db01'
        $outcome = switch ($_) {
            'a walk' { Get-Outcome { Edit-Substring db01 ж $folder -Recurse -ErrorAction Stop } }
            'a wildcard' { Get-Outcome { Edit-Substring db01 ж "$folder/*" -ErrorAction Stop } }
            'a listing' { Get-Outcome { Get-ChildItem $folder | Edit-Substring db01 ж -ErrorAction Stop } }
        }
        $outcome.Warnings | Should -BeNullOrEmpty
        Get-Text $text | Should -Be 'ж'
    }

    It 'refuses binary and compressed files that are named, hit or no hit' {
        $files = (New-TestFile named/a "text`0"), (New-TestFile named/b (Get-Gzip 'text'))
        (Get-Outcome { Edit-Substring old new $files }).Errors | Should -Be 'BinaryFile', 'CompressedFile'
    }

    It 'gives a bare LF the line end of a file, and leaves it in a string' {
        $path = New-TestFile crlf.ini "k=1`r`nk=1"
        Edit-Substring k=1 "k=1`nj=2" $path
        Get-Text $path | Should -BeExactly "k=1`r`nj=2`r`nk=1`r`nj=2"
        "a,b`r`n" | Edit-Substring ',' "`n" | Should -BeExactly "a`nb`r`n"
    }

    It 'refuses <Id>: <Command>' -ForEach @(
        @{ Id = 'NoInput'; Command = { Edit-Substring old new } }
        @{ Id = 'EmptyPattern'; Command = { 'a' | Edit-Substring '' new } }
        @{ Id = 'EmptyPatternList'; Command = { 'a' | Edit-Substring -Map @{} } }
        @{ Id = 'InvalidPattern'; Command = { 'a' | Edit-Substring ([string] [char] 0xD83D) new } }
        @{ Id = 'InvalidBackupExtension'; Command = { 'a' | Edit-Substring a b -BackupExtension '/x' } }
        @{ Id = 'ConflictingParameters'; Command = { 'a' | Edit-Substring a b -PreserveCase -CaseSensitive } }
        @{ Id = 'JournalExists'; Command = { 'a' | Edit-Substring a b -Journal (New-TestFile taken) } }
        @{ Id = 'WriteFailed'; Command = { 'a' | Edit-Substring a b -Journal "$TestDrive/no/folder" } }
        @{ Id = 'UnsupportedInput'; Command = { 'old' | Find-Substring old | Edit-Substring old new } }
        @{ Id = 'UnsupportedInput'; Command = { 'old' | Select-String old | Edit-Substring old new } }
    ) {
        $Command | Should -Throw -ErrorId "$Id,*"
    }
}

Describe 'Edit-Substring knows a file however it is spelled' {
    It 'keeps a link a link, and edits a file once through two paths' {
        $path = New-TestFile linked/b.txt 'v'
        'a.txt', 'c.txt' | ForEach-Object { New-Link "$TestDrive/linked/$_" $path }
        @(Edit-Substring v vv "$TestDrive/linked", $path -PassThru) | Should -HaveCount 1
        Get-Text $path | Should -Be 'vv'
        [IO.File]::WriteAllText($path, 'later')
        Get-Text "$TestDrive/linked/a.txt" | Should -Be 'later'
    }

    It 'edits no backup through a link' {
        $path = New-TestFile real/q.log 'a'
        $earlier = New-TestFile real/earlier.bak 'a'
        New-Link "$TestDrive/alias" (Split-Path $path)
        New-Link "$TestDrive/real/link.txt" $earlier
        Edit-Substring a aa "$TestDrive/alias/q.log", "$TestDrive/alias/q.log.bak", "$TestDrive/real" -BackupExtension .bak
        $path, "$path.bak", $earlier | ForEach-Object { Get-Text $_ } | Should -Be 'aa', 'a', 'a'
    }

    It 'edits a file once, and not its fresh backup, by <_>' -Skip:(-not $IsWindows) -ForEach 'another case', 'its 8.3 name' {
        $path = New-TestFile "$_/a long name.log" 'a'
        $respell = if ($_ -eq 'another case') { { $args[0].ToUpperInvariant() } } else { { Get-ShortPath $args[0] } }
        & { $path; & $respell $path; & $respell "$path.bak" } | ForEach-Object { [IO.FileInfo]::new($_) } |
            Edit-Substring a aa -BackupExtension .bak
        Get-Names $_ | Should -BeExactly 'a long name.log', 'a long name.log.bak'
        (Get-Text $path), (Get-Text "$path.bak") | Should -Be 'aa', 'a'
    }

    It 'refuses to split hard links' {
        $path = New-TestFile hard.txt 'old'
        $null = New-Item "$path.twin" -ItemType HardLink -Target $path
        (Get-Outcome { Edit-Substring old new $path }).Errors | Should -Be 'HardLinkedFile'
        Get-Text $path | Should -Be 'old'
    }

    It 'searches and edits names that Windows would alter as themselves' {
        $names = 'd/x', 'd /x', 'd./x', 'n', 'n ', 'n.', 'nul'
        'd', 'd ', 'd.' | ForEach-Object { $null = [IO.Directory]::CreateDirectory((Get-ExactPath "odd/$_")) }
        $names | ForEach-Object { [IO.File]::WriteAllText((Get-ExactPath "odd/$_"), "v<$_>") }
        try {
            Find-Substring v "$TestDrive/odd" -Recurse -Raw | Should -Be $names.ForEach({ "v<$_>" })
            Find-Substring v -LiteralPath "$TestDrive/odd/n.", "$TestDrive/odd/d." -Raw | Should -Be 'v<n.>', 'v<d./x>'
            Get-ChildItem "$TestDrive/odd" -Filter n* | Find-Substring v -Raw | Sort-Object -Unique | Should -HaveCount 4
            Edit-Substring v vv "$TestDrive/odd" -Recurse -BackupExtension .bak
            $names | ForEach-Object { Get-Text (Get-ExactPath "odd/$_") } | Should -Be $names.ForEach({ "vv<$_>" })
            $names | ForEach-Object { Get-Text (Get-ExactPath "odd/$_.bak") } | Should -Be $names.ForEach({ "v<$_>" })
        } finally {
            [IO.Directory]::Delete((Get-ExactPath odd), $true)
        }
    }

    It 'leaves a hidden file hidden, also when the edit is undone' -Skip:(-not $IsWindows) {
        $path = New-TestFile hidden/a.conf 'old'
        [IO.File]::SetAttributes($path, 'Hidden')
        Edit-Substring old new $path -Journal "$TestDrive/hidden.journal"
        Get-Text $path | Should -Be new
        [IO.File]::GetAttributes($path).HasFlag([IO.FileAttributes]::Hidden) | Should -BeTrue
        Undo-SubstringEdit "$TestDrive/hidden.journal"
        Get-Text $path | Should -Be old
        [IO.File]::GetAttributes($path).HasFlag([IO.FileAttributes]::Hidden) | Should -BeTrue
    }

    It 'takes a name with a dot added for the file, if no other has it' -Skip:(-not $IsWindows) {
        Find-Substring v "$(New-TestFile dotless.txt 'v')." -Raw | Should -Be 'v'
    }

    # Under Wine, GetFinalPathNameByHandle fails on it, as it does on some volumes of Windows.
    It 'edits a file with a long path once' {
        $path = New-TestFile "long/$('d' * 150)/$('e' * 150)/a.txt" 'v'
        Edit-Substring v vv $path, "$TestDrive/long" -Recurse -BackupExtension .bak
        (Get-Text $path), (Get-Text "$path.bak") | Should -Be 'vv', 'v'
    }
}

Describe 'Edit-Substring when it is interrupted' {
    BeforeAll {
        function Suspend-Process($Process) {
            if ($IsWindows) { [TestWindows.Calls]::NtSuspendProcess($Process.Handle) | Should -Be 0 } else { /bin/sh -c "kill -STOP $($Process.Id)" }
        }

        function Resume-Process($Process) {
            if ($IsWindows) { [TestWindows.Calls]::NtResumeProcess($Process.Handle) | Should -Be 0 } else { /bin/sh -c "kill -CONT $($Process.Id)" }
        }

        # On Windows a process may be paused within a swap, where the file is locked or has no name. That gives nothing.
        # The pause may also come late, so the file is shared in every way, as the edit must be free to go on.
        function Get-PausedText($Path) {
            try { $reader = [IO.StreamReader]::new([IO.File]::Open($Path, 'Open', 'Read', 'ReadWrite, Delete')) }
            catch [IO.IOException], [UnauthorizedAccessException] { if ($IsWindows) { return } else { throw } }
            try { $reader.ReadToEnd() } finally { $reader.Dispose() }
        }

        # A swap on Windows has two steps. Between them the old text and the new are in temporary files.
        function Get-Survivor($Path) {
            if ($IsWindows -and -not (Test-Path $Path)) { $Path = [IO.Directory]::GetFiles((Split-Path $Path), '.stringmatch-*')[0] }
            Get-Text $Path
        }
    }

    It 'leaves the original and nothing else on Ctrl+C' {
        # Each hit grows so much that the write is far from done when it is stopped.
        $path = New-LargeFile stopped/a.txt ("old`n" * 1MB)
        $started = Start-Runspace { Edit-Substring old ('x' * 4000) $args[0] } $path
        Wait-Until { @(Get-Names stopped).Count -eq 2 }
        Stop-Runspace $started
        (Get-Names stopped), (Get-Item $path).Length | Should -Be 'a.txt', 4MB
    }

    It 'leaves the old file or the new one whenever the process is killed' -Tag Once {
        $versions = ("old line`n" * 100KB), ("new line`n" * 100KB)
        $program, $options = Get-PowerShellCommandLine
        foreach ($round in $(if ($IsWindows) { 0 } else { 0..3 })) {
            # Four files are edited back and forth at once, so that each kill falls at four moments.
            $paths = 0..3 | ForEach-Object { New-LargeFile "killed/$round/$_/a.txt" $versions[0] }
            $loop = "Import-Module '$ModuleManifest'; '$($paths -join "', '")' | ForEach-Object -Parallel { Import-Module '$ModuleManifest'; while (1) { Edit-Substring -Map @{ old = 'new'; new = 'old' } `$_ } }"
            $created = [IO.File]::GetLastWriteTimeUtc($paths[3])
            $process = [Diagnostics.Process]::Start($program, [string[]] ($options + '-Command', $loop))
            try {
                Wait-Until { -not ($paths | Where-Object { [IO.File]::GetLastWriteTimeUtc($_) -le $created }) }

                # A process that is paused shows on disk just what one that is killed would leave.
                foreach ($pause in 1..10) {
                    Start-Sleep -Milliseconds (3 * $pause + $round)
                    Suspend-Process $process
                    $paths | ForEach-Object { Get-PausedText $_ } | ForEach-Object { $versions.Contains($_) | Should -BeTrue }
                    Resume-Process $process
                }
            } finally {
                $process.Kill()
                $process.WaitForExit()
            }
            $paths | ForEach-Object { $versions.Contains((Get-Survivor $_)) | Should -BeTrue }
            @(Edit-Substring line row "$TestDrive/killed/$round" -Recurse -PassThru).Path | Should -Be @($paths | Where-Object { Test-Path $_ })
        }
    }
}

Describe 'Edit-Substring on Linux' -Skip:(-not $IsLinux) {
    BeforeDiscovery { $isRoot = $IsLinux -and (id -u) -eq '0' }

    It 'keeps the owner and the mode' -Skip:(-not $isRoot) {
        $path = New-TestFile owned.sh 'old'
        chown 1234:5678 $path
        chmod 4750 $path
        Edit-Substring old new $path
        (Get-Text $path), (stat -c '%u:%g %a' $path) | Should -Be 'new', '1234:5678 4750'
    }

    It 'keeps extended attributes and the access list, and takes on no list from the folder' -Skip:(-not $IsLinux) {
        Add-Type -Namespace TestLibc -Name Attributes -MemberDefinition @'
[DllImport("libc")] public static extern int setxattr(string path, string name, byte[] value, nint size, int flags);
[DllImport("libc")] public static extern nint getxattr(string path, string name, byte[] value, nint size);
'@
        function Set-Attribute($Path, $Name, $Hex) { [TestLibc.Attributes]::setxattr($Path, $Name, [Convert]::FromHexString($Hex), $Hex.Length / 2, 0) }
        function Get-Attribute($Path, $Name) {
            $value = [byte[]]::new(100)
            [Convert]::ToHexString($value, 0, [Math]::Max(0, [int] [TestLibc.Attributes]::getxattr($Path, $Name, $value, 100)))
        }

        # The kernel's form of: the owner reads and writes; user 1234, the group and the mask read; others have nothing.
        $list = '02000000' + '01000600FFFFFFFF' + '02000400D2040000' + '04000400FFFFFFFF' + '10000400FFFFFFFF' + '20000000FFFFFFFF'
        $listed, $plain = (New-TestFile acl/listed.txt 'old'), (New-TestFile acl/plain.txt 'old')
        $failures = (Set-Attribute $listed system.posix_acl_access $list), (Set-Attribute $listed user.origin C0FFEE), (Set-Attribute "$TestDrive/acl" system.posix_acl_default $list) -ne 0
        if ($failures) { Set-ItResult -Skipped -Because 'this file system has no access lists or extended attributes' }

        Edit-Substring old new $listed, $plain
        (Get-Text $listed), (Get-Attribute $listed system.posix_acl_access), (Get-Attribute $listed user.origin) | Should -Be 'new', $list, 'C0FFEE'
        (Get-Text $plain), (Get-Attribute $plain system.posix_acl_access) | Should -Be 'new', ''
    }

    It 'leaves a file whose folder or owner a user may not have' -Skip:(-not $isRoot) {
        $files = (New-TestFile shut/a.txt 'old'), (New-TestFile open/a.txt 'old')
        chmod 666 $files
        chmod 777 "$TestDrive/open"
        (Invoke-Unprivileged { Get-Outcome { Edit-Substring old new $files } }).Errors | Should -Be 'AccessDenied', 'AccessDenied'
        (Get-Text $files[0]), (Get-Text $files[1]), (Get-Names open) | Should -Be 'old', 'old', 'a.txt'
    }

    It 'leaves the original and nothing else on a full disk' -Skip:(-not $isRoot) {
        $disk = (New-Item "$TestDrive/disk" -ItemType Directory).FullName
        mount -t tmpfs -o size=1m tmpfs $disk 2>$null
        if ($LASTEXITCODE) { Set-ItResult -Skipped -Because 'no file system can be mounted here' }
        try {
            $path = New-LargeFile disk/a.txt ("old`n" * 150KB)
            $outcome = Get-Outcome { Edit-Substring old new $path -BackupExtension .bak }
            $outcome.Errors | Should -Be 'WriteFailed'
            "$($outcome.Records[0])" | Should -BeLike '*No space left*'
            (Get-Names disk), ((Get-Text $path) -ceq "old`n" * 150KB) | Should -Be 'a.txt', $true
        } finally {
            umount $disk
        }
    }
}
