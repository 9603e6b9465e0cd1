# Running programs side by side, each with a log and a time limit.

# Runs jobs in their order, one on each core, and gives each as it ends.
# A job is a hashtable with a Name and a CommandLine. It may have an Environment, and a Cleanup script block that
# ends what killing the process does not. It gains Log, Elapsed, and a Failure unless it exited with 0.
# One that has a Patience is started afresh, once, if it has not ended by then.
function Invoke-SideBySide([hashtable[]] $Jobs, [string] $LogFolder, [timespan] $TimeLimit) {
    $waiting = [Collections.Generic.Queue[hashtable]]::new($Jobs)
    $running = [Collections.Generic.List[hashtable]]::new()
    try {
        while ($waiting.Count -or $running.Count) {
            while ($waiting.Count -and $running.Count -lt [Environment]::ProcessorCount) {
                $running.Add((Start-Program $waiting.Dequeue() $LogFolder))
            }

            Start-Sleep -Milliseconds 100
            foreach ($job in $running.Where({ $_.Patience -and $_.Clock.Elapsed -gt $_.Patience })) {
                Restart-Program $job $LogFolder
            }
            foreach ($job in $running.Where({ $_.Process.HasExited -or $_.Clock.Elapsed -gt $TimeLimit })) {
                $null = $running.Remove($job)
                Complete-Program $job
            }
        }
    } finally {
        $running | ForEach-Object { Stop-Program $_ }
    }
}

function Get-FileNameFor([string] $Name) {
    $Name -replace '[^\w.]+', '-'
}

function Start-Program([hashtable] $Job, [string] $LogFolder) {
    [string] $program, [string[]] $arguments = $Job.CommandLine
    $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]] @($arguments))
    $start.RedirectStandardInput = $true
    $start.RedirectStandardOutput = $true
    $start.RedirectStandardError = $true
    foreach ($name in $Job.Environment.Keys) {
        $start.Environment[$name] = $Job.Environment[$name]
    }

    $Job.Clock = [Diagnostics.Stopwatch]::StartNew()
    $Job.Process = [Diagnostics.Process]::Start($start)
    $Job.Process.StandardInput.Close()

    # Unbuffered, so that the log of a job that hangs shows how far it got.
    $Job.Log = "$LogFolder/$(Get-FileNameFor $Job.Name).log"
    $Job.LogStream = [IO.Stream]::Synchronized([IO.FileStream]::new($Job.Log, 'Create', 'Write', 'Read', 0))
    $Job.Copies = [Threading.Tasks.Task[]] @(
        $Job.Process.StandardOutput.BaseStream.CopyToAsync($Job.LogStream)
        $Job.Process.StandardError.BaseStream.CopyToAsync($Job.LogStream)
    )
    $Job
}

function Stop-Program([hashtable] $Job) {
    $Job.Process.Kill($true)
    if ($Job.Cleanup) {
        & $Job.Cleanup | Out-Host
    }
}

function Restart-Program([hashtable] $Job, [string] $LogFolder) {
    $Job.Remove('Patience')
    if ($Job.Process.HasExited) {
        return
    }

    Show-Job (Complete-Program $Job)
    Write-Host "$($Job.Name) gets one more try."
    $Job.Remove('Failure')
    $null = Start-Program $Job $LogFolder
}

function Complete-Program([hashtable] $Job) {
    $Job.Elapsed = $Job.Clock.Elapsed
    if (-not $Job.Process.HasExited) {
        Stop-Program $Job
        $Job.Failure = 'It ran past its time limit.'
    } elseif ($Job.Process.ExitCode -ne 0) {
        $Job.Failure = "It exited with code $($Job.Process.ExitCode)."
    }

    # A server that the job started may hold its output open for long after.
    $null = [Threading.Tasks.Task]::WaitAll($Job.Copies, [timespan]::FromSeconds(2))
    $Job.LogStream.Dispose()
    $Job
}

function Show-Job([hashtable] $Job) {
    Write-Host "`n== $($Job.Name) ($([int] $Job.Elapsed.TotalSeconds) s)"
    Write-Host ([IO.File]::ReadAllText($Job.Log).TrimEnd())
    if ($Job.Failure) {
        Write-Host "$($Job.Name) failed. $($Job.Failure)"
    }
}
