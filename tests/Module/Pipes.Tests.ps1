# A search that ends early leaves nothing behind that would take what is written next.
BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Send-Line($Stream, $Line) {
        $bytes = Get-Bytes "$Line`n"
        $Stream.Write($bytes, 0, $bytes.Length)
        $Stream.Flush()
    }

    # What the next reader gets, or nothing if it was taken.
    function Receive-Line($Stream) {
        $reading = [IO.StreamReader]::new($Stream).ReadLineAsync()
        if ($reading.Wait(10000)) { $reading.Result }
    }

    function New-PipeServer($Name) { [IO.Pipes.NamedPipeServerStream]::new($Name, 'Out', 1, 'Byte', 'Asynchronous', 4096, 4096) }

    # Searches a path or a stream that gives one hit and then stays quiet, and ends the search.
    function Stop-SearchOf($Source, $By, [scriptblock] $OnceStarted = {}) {
        $started = Start-Runspace {
            param($Source, $By)
            $from = if ($Source -is [string]) { @{ LiteralPath = $Source } } else { @{ InputObject = $Source } }
            switch ($By) {
                '-First' { Find-Substring needle @from -First 1 }
                'Select-Object' { Find-Substring needle @from | Select-Object -First 1 }
                'Ctrl+C' { Find-Substring needle @from }
            }
        } $Source, $By
        & $OnceStarted
        Wait-Until { $started.Output.Count -eq 1 }
        if ($By -eq 'Ctrl+C') { Stop-Runspace $started } else { Wait-Until { $started.Run.IsCompleted } }
    }
}

Describe 'After <_>' -ForEach '-First', 'Select-Object', 'Ctrl+C' {
    BeforeAll { $by = $_ }

    It 'the next line in a named pipe of Linux is still there' -Skip:$IsWindows {
        $path = "$TestDrive/fifo"
        mkfifo $path
        $pipe = [IO.FileStream]::new($path, 'Open', 'ReadWrite', 'ReadWrite', 1)
        try {
            Send-Line $pipe needle
            Stop-SearchOf $path $by
            Send-Line $pipe next
            Start-Sleep -Milliseconds 50
            Send-Line $pipe last
            Receive-Line $pipe | Should -Be next
        } finally { $pipe.Dispose() }
    }

    It 'the next line in a stream is still there' {
        $name = "sm$(Get-Random)"
        $server, $client = (New-PipeServer $name), [IO.Pipes.NamedPipeClientStream]::new('.', $name, 'In', 'Asynchronous')
        try {
            $connecting = $server.WaitForConnectionAsync()
            $client.Connect()
            $connecting.Wait()
            Send-Line $server needle
            Stop-SearchOf $client $by
            Send-Line $server next
            Start-Sleep -Milliseconds 50
            Send-Line $server last
            Receive-Line $client | Should -Be next
        } finally { $client.Dispose(); $server.Dispose() }
    }

    It 'a Windows pipe is closed, so its writer learns that nobody reads' -Skip:(-not $IsWindows) {
        $name = "sm$(Get-Random)"
        $server = New-PipeServer $name
        try {
            $connecting = $server.WaitForConnectionAsync()
            Stop-SearchOf "\\.\pipe\$name" $by { Wait-Until { $connecting.IsCompleted }; Send-Line $server needle }
            { Send-Line $server next } | Should -Throw
        } finally { $server.Dispose() }
    }
}

Describe 'A named pipe of Linux with no writer yet' -Skip:$IsWindows {
    It 'has no reader left after Ctrl+C' {
        mkfifo "$TestDrive/quiet"
        $started = Start-Runspace { 'started'; Find-Substring needle $args[0] } "$TestDrive/quiet"
        Wait-Until { $started.Output.Count -eq 1 }
        Start-Sleep -Milliseconds 300
        Stop-Runspace $started

        # Opening it to write without waiting fails just when there is no reader.
        dd if=/dev/null of="$TestDrive/quiet" oflag=nonblock 2>$null
        $LASTEXITCODE | Should -Not -Be 0
    }

    It 'is waited for, and read to its end: <Name>' -ForEach @(
        @{ Name = 'late'; Writer = 'echo a; sleep 0.1; echo needle'; Count = 1 }
        @{ Name = 'empty'; Writer = 'true'; Count = 0 }
    ) {
        mkfifo "$TestDrive/$Name"
        $null = [Diagnostics.Process]::Start('sh', [string[]] @('-c', "sleep 0.2; ($Writer) > '$TestDrive/$Name'"))
        (Measure-Substring needle "$TestDrive/$Name").Count | Should -Be $Count
    }
}
