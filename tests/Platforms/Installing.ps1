# Shared by each platform's Install.ps1.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. "$PSScriptRoot/../Processes.ps1"

function Assert-Tool([string] $Program, [string] $DebianPackage) {
    if ([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier -ne 'linux-x64') {
        throw 'This platform can be set up only on Linux, x64.'
    }
    if (-not (Get-Command $Program -CommandType Application -ErrorAction Ignore)) {
        throw "$Program is not installed. On Debian, install $DebianPackage."
    }
}

# Publishes a project, with its own copy of .NET for a system, to a subfolder. Nothing is written beside the project.
function Publish-Program([string] $Project, [string] $System, [string] $Folder, [string] $Subfolder) {
    Invoke-Dotnet publish $Project --runtime $System --self-contained `
        --artifacts-path "$Folder/build" --output "$Folder/$Subfolder"
}

# Leaves xunit/XunitHost, which runs a test assembly as xunit's console runner does.
function Install-XunitHost([string] $System, [string] $Folder) {
    Publish-Program "$PSScriptRoot/XunitHost" $System $Folder xunit
}

function Copy-Contents([string] $Folder, [string] $Destination) {
    $null = [IO.Directory]::CreateDirectory($Destination)
    Get-ChildItem -LiteralPath $Folder | Copy-Item -Destination $Destination -Recurse -Force
}
