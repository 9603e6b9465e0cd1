BeforeDiscovery {
    $searches = @(
        'Find-Substring error $log -Context 1'
        'Find-Substring error $log -AllMatches'
        'Find-Substring error $log -NotMatch'
        'Watch-Substring error $log -FromStart -First 1'
        'Measure-Substring error $log'
        'Measure-Substring error, none $log -By Pattern'
        'Measure-Substring error $log -By Total'
        'Get-Substring -From "<b>" -To "</b>" -Path $log'
        'Find-ByteSequence -Text then -Path $log -Context 4'
    )
}

BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    . "$PSScriptRoot/SshServer.ps1"

    $log = New-TestFile app.log "one`ntwo`ncafé Error, then error`nthree $([char] 27)[2J`n<b>four</b>`n"

    function Assert-SameProperties($Remote, $Local) {
        $Local | Should -Not -BeNullOrEmpty
        $names = @($Local)[0].PSObject.Properties.Name
        $Remote | Select-Object $names | ConvertTo-Json -Depth 5 |
            Should -BeExactly ($Local | Select-Object $names | ConvertTo-Json -Depth 5)
    }
}

# The protocol of remoting with no server, so this runs on every system.
Describe 'A runspace in another process' {
    BeforeAll {
        $runspace = [runspacefactory]::CreateOutOfProcessRunspace([Management.Automation.Runspaces.TypeTable]::LoadDefaultTypeFiles())
        $runspace.Open()

        function Invoke-Remotely($Script, $Argument) {
            [powershell]::Create($runspace).AddScript($Script).AddArgument($Argument).Invoke()
        }

        Invoke-Remotely { Import-Module $args[0] } $ModuleManifest
    }

    AfterAll { $runspace.Dispose() }

    It 'brings every property of: <_>' -ForEach $searches {
        $search = [scriptblock]::Create("param(`$log) $_")
        $remote = Invoke-Remotely $search $log
        $remote | ForEach-Object { $_.PSTypeNames[0] } | Should -BeLike 'Deserialized.StringMatch.*'
        Assert-SameProperties $remote (& $search $log)
    }
}

Describe 'Invoke-Command over SSH' {
    BeforeAll {
        $server = $sessions = $null
        $obstacle = if ($IsWindows) { "the test's server is the sshd of Linux or macOS" }
        elseif (-not (Find-Sshd)) { "OpenSSH's server is not installed" }
        if ($obstacle) {
            return
        }

        $server = Start-SshServer "$TestDrive/ssh"
        $connection = $server.Connection
        $sessions = New-PSSession -HostName web1, web2 @connection -ErrorAction Stop | Sort-Object ComputerName
        $web1, $web2 = $sessions
        Invoke-Command $sessions { Import-Module $using:ModuleManifest } -ErrorAction Stop
    }

    AfterAll {
        try {
            if ($sessions) { Remove-PSSession $sessions }
        } finally {
            if ($server) { Stop-SshServer $server }
        }
    }

    BeforeEach {
        if ($obstacle) {
            Set-ItResult -Skipped -Because $obstacle
        }
    }

    It 'brings a result whole, with its Matches and Context' {
        $result = Invoke-Command $web1 { Find-Substring error $using:log -Context 2, 1 }
        $result.PSTypeNames[0] | Should -BeExactly 'Deserialized.StringMatch.LineMatch'
        $result.PSComputerName, $result.Path, $result.Line, $result.Value |
            Should -BeExactly web1, $log, 'café Error, then error', Error
        $result.LineNumber | Should -BeOfType long
        $result.Matches | ForEach-Object { "$($_.Pattern) $($_.Value) $($_.Index) $($_.Length) $($_.ByteOffset)" } |
            Should -BeExactly 'error Error 5 5 14', 'error error 17 5 26'
        $result.Context.PreContext | Should -BeExactly one, two
        $result.Context.PostContext | Should -BeExactly "three $([char] 27)[2J"
    }

    It 'brings every property of: <_>' -ForEach $searches {
        $search = [scriptblock]::Create("param(`$log) $_")
        Assert-SameProperties (Invoke-Command $web1 $search -ArgumentList $log) (& $search $log)
    }

    It "shows each computer's name before its lines" {
        Invoke-Command -HostName web1, web2 @connection { Import-Module $using:ModuleManifest; Find-Substring error $using:log -Context 0, 1 } | Sort-Object PSComputerName | Get-View |
            Should -BeExactly @(foreach ($name in 'web1', 'web2') { "> [$name] ${log}:3:café Error, then error", "  [$name] ${log}:4:three ␛[2J" })
    }

    It "shows the computer's name for: <_>" -ForEach @(
        '"an error" | Find-Substring error'
        'Measure-Substring error $log'
        'Measure-Substring error $log -By Pattern'
        'Measure-Substring error $log -By Total'
        'Get-Substring -From "<b>" -To "</b>" -Path $log'
        'Find-ByteSequence -Text then -Path $log'
        'Set-Content "$log.txt" old; Edit-Substring old new "$log.txt" -PassThru'
    ) {
        $search = [scriptblock]::Create("param(`$log) $_")
        (Invoke-Command $web2 $search -ArgumentList $log | Get-View -Width 80) -join "`n" | Should -Match '\bweb2\b'
        (Invoke-Command $web2 $search -ArgumentList $log -HideComputerName | Get-View -Width 80) -join "`n" |
            Should -Not -Match 'web2'
    }

    It 'brings an error with its id, path and computer, and goes on' {
        $results = Invoke-Command $web1 { Find-Substring error "$using:log.gone", $using:log } -ErrorAction SilentlyContinue -ErrorVariable failures
        $results.LineNumber | Should -Be 3
        $failures.FullyQualifiedErrorId | Should -BeLike 'PathNotFound,*'
        $failures.TargetObject, $failures.OriginInfo.PSComputerName | Should -BeExactly "$log.gone", web1
    }

    It 'lets a local search narrow the results, keeping their places' {
        $result = Invoke-Command $web1 { Find-Substring e $using:log } | Find-Substring then
        $result.Path, $result.LineNumber | Should -Be $log, 3
        (Invoke-Command $web1 { Find-Substring e $using:log } | Find-Substring then -PassThru).PSComputerName | Should -Be web1
    }

    It 'takes a list of patterns from this side' {
        $patterns = 'two', 'four', 'five'
        Invoke-Command $sessions { Measure-Substring $using:patterns $using:log -By Pattern } |
            ForEach-Object { "$($_.PSComputerName) $($_.Pattern) $($_.Count)" } | Sort-Object |
            Should -Be 'web1 five 0', 'web1 four 1', 'web1 two 1', 'web2 five 0', 'web2 four 1', 'web2 two 1'
    }

    It 'runs a copy of the module that was sent through the session' -Tag Once {
        $session = New-PSSession -HostName web3 @connection
        try {
            $module = Get-Module StringMatch
            $folder = Invoke-Command $session {
                $modules = ($env:PSModulePath -split [IO.Path]::PathSeparator)[0]
                if ($modules -notlike "$using:TestDrive/*") { throw "$modules is not a scratch folder." }
                (New-Item "$modules/StringMatch/$($using:module.Version)" -ItemType Directory -Force).FullName
            } -ErrorAction Stop
            Copy-Item "$($module.ModuleBase)/*" $folder -Recurse -Force -ToSession $session -ProgressAction Ignore
            Invoke-Command $session { (Find-Substring error $using:log).LineNumber; (Get-Module StringMatch).ModuleBase } |
                Should -Be 3, $folder
        } finally {
            Remove-PSSession $session
        }
    }
}
