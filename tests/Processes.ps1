# Starting other programs, for the build, the tests and the benchmark.

function Invoke-Program {
    [string] $program, [string[]] $arguments = $args
    & $program @arguments
    if ($LASTEXITCODE -ne 0) {
        throw "'$program $arguments' failed with exit code $LASTEXITCODE."
    }
}

# Runs a verb of dotnet that builds, in Release and quietly.
function Invoke-Dotnet {
    Invoke-Program dotnet @args --configuration Release --nologo --verbosity quiet
}

function Get-ProjectProperty([string] $Project, [string] $Name) {
    Invoke-Program dotnet msbuild $Project "-getProperty:$Name"
}

function Get-NuGetFolder {
    (Invoke-Program dotnet nuget locals global-packages --list --force-english-output) -replace '^.*global-packages: '
}

# Leaves an empty folder for a program to write to.
function Reset-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) {
        Remove-Item -LiteralPath $Path -Recurse -Force
    }
    $null = [IO.Directory]::CreateDirectory($Path)
}

# The command line of this same PowerShell. As a .NET tool it has no program of its own.
function Get-PowerShellCommandLine {
    [string] $program = [Diagnostics.Process]::GetCurrentProcess().MainModule.FileName
    $program
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { "$PSHOME/pwsh.dll" }
    '-NoLogo', '-NoProfile', '-NonInteractive'
}

# The tests are written for PowerShell 7, so Windows PowerShell gets that from NuGet.
function Get-PowerShell7CommandLine {
    if ($PSEdition -eq 'Core') {
        return Get-PowerShellCommandLine
    }
    'dotnet', 'tool', 'exec', '-y', 'PowerShell@7.6.10', '--', '-NoLogo', '-NoProfile', '-NonInteractive'
}

function Invoke-PowerShell {
    [string[]] $commandLine = @(Get-PowerShellCommandLine) + $args
    Invoke-Program @commandLine
}

# Sets environment variables for the programs that a script block starts. $null removes one.
function Use-Environment([hashtable] $Variables, [scriptblock] $Action) {
    [hashtable] $formerValues = @{}
    try {
        foreach ($variable in $Variables.GetEnumerator()) {
            $formerValues[$variable.Key] = [Environment]::GetEnvironmentVariable($variable.Key)
            Set-EnvironmentVariable $variable.Key $variable.Value
        }
        & $Action
    } finally {
        $formerValues.GetEnumerator() | ForEach-Object { Set-EnvironmentVariable $_.Key $_.Value }
    }
}

function Set-EnvironmentVariable([string] $Name, [string] $Value) {
    if ($Value) {
        [Environment]::SetEnvironmentVariable($Name, $Value)
    } else {
        [Environment]::SetEnvironmentVariable($Name, [NullString]::Value)
    }
}
