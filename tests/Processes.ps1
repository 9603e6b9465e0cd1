# Starting other programs, for the build, the tests and the benchmark.

function Invoke-Program {
    [string] $program, [string[]] $arguments = $args
    & $program @arguments
    if ($LASTEXITCODE -ne 0) {
        throw "'$program $arguments' failed with exit code $LASTEXITCODE."
    }
}

# The command line of this same PowerShell. As a .NET tool it has no program of its own.
function Get-PowerShellCommandLine {
    [string] $program = [Diagnostics.Process]::GetCurrentProcess().MainModule.FileName
    $program
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { "$PSHOME/pwsh.dll" }
    '-NoLogo', '-NoProfile', '-NonInteractive'
}

function Invoke-PowerShell {
    [string[]] $commandLine = @(Get-PowerShellCommandLine) + $args
    Invoke-Program @commandLine
}
